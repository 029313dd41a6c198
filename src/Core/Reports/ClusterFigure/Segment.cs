using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>Consecutive genes of one chromosome, in the order in which they are drawn.</summary>
internal sealed class Segment
{
    private Segment(Region region, DrawnGene[] genes, bool isFlipped) =>
        (Region, Genes, IsFlipped) = (region, genes, isFlipped);

    public Region Region { get; }

    public DrawnGene[] Genes { get; }

    public bool IsFlipped { get; }

    public bool IsRing => Region.Chromosome.IsCircular && Region.Length == Region.Chromosome.GeneCount;

    public IEnumerable<DrawnGene> Members => Genes.Where(gene => gene.IsMember);

    public bool HasEndOnLeft => EndsContig(Genes[0], atStart: !IsFlipped);

    public bool HasEndOnRight => EndsContig(Genes[Genes.Length - 1], atStart: IsFlipped);

    public static Segment Of(Region region, int flank, Func<Region, int, FigureFamily?> familyOf)
    {
        DrawnGene GeneAt(int index)
        {
            int strand = region.Table.IsReversedAt(region.Position(index)) ? -1 : 1;
            return new DrawnGene(region, index, familyOf(region, index), region.Order.HasStrands ? strand : 0);
        }

        return new Segment(region, [.. region.IndexesWith(flank).Select(GeneAt)], isFlipped: false);
    }

    public Segment Flipped() =>
        new(
            Region,
            [.. Enumerable.Reverse(Genes).Select(gene => gene with { Direction = -gene.Direction })],
            !IsFlipped
        );

    /// <summary>A ring is turned to start at a family's first gene. Anything else stays as it is.</summary>
    public Segment StartingAt(FigureFamily? family)
    {
        int first = IsRing && family is not null ? Array.FindIndex(Genes, gene => gene.Family == family) : -1;
        return first <= 0 ? this : new Segment(Region, [.. Genes.Skip(first), .. Genes.Take(first)], IsFlipped);
    }

    /// <summary>Without the genes before a place, unless it is a ring.</summary>
    public Segment From(int first) => IsRing ? this : new(Region, [.. Genes.Skip(first)], IsFlipped);

    /// <summary>Without the genes after a place, unless it is a ring.</summary>
    public Segment Through(int last) => IsRing ? this : new(Region, [.. Genes.Take(last + 1)], IsFlipped);

    public Segment With(Func<DrawnGene, DrawnGene> change) => new(Region, [.. Genes.Select(change)], IsFlipped);

    /// <summary>The same genes, of which those of some families have none.</summary>
    public Segment Without(HashSet<FigureFamily> families) =>
        With(gene => gene.Family is { } family && families.Contains(family) ? gene with { Family = null } : gene);

    /// <summary>Whether the origin of a circle lies just left of the gene at a place.</summary>
    public bool HasOriginBefore(int place) => place > 0 && !IsRing && Genes[IsFlipped ? place - 1 : place].Offset == 0;

    private bool EndsContig(DrawnGene gene, bool atStart) =>
        atStart ? Region.StartsContig(gene.Index) : Region.EndsContig(gene.Index);
}
