using NestedIntervals.Genomes;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>An island, as numbers.</summary>
internal sealed class FoundIsland(int genome, Stretch stretch, int score, Border? before, Border? after)
{
    public int Genome => genome;

    public Stretch Stretch => stretch;

    public int Score => score;

    /// <summary>The nearest marker before it on its chromosome, if any.</summary>
    public Border? Before => before;

    public Border? After => after;

    public bool IsWhole => Before is not null && After is not null;

    /// <summary>The site that it was sorted into. Null if it has no border.</summary>
    public FoundSite? Site { get; set; }

    /// <summary>1 if its genome reads that site from left to right, and else -1.</summary>
    public int Direction { get; set; }

    /// <summary>Its genes with those up to each border, or up to the end of the contig where it has none.</summary>
    public Stretch WithBorders()
    {
        int count = Stretch.Chromosome.GeneCount;
        int before = (Before?.Between + 1) ?? Stretch.Offset;
        int after = (After?.Between + 1) ?? (count - Stretch.Offset - Stretch.Length);
        return Stretch with
        {
            Offset = (Stretch.Offset - before + count) % count,
            Length = Math.Min(count, before + Stretch.Length + after),
        };
    }
}
