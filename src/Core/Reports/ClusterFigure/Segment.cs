using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>
/// A gene as it is drawn. It points right for +1 and left for -1, and 0 means that its file has no strands.
/// </summary>
/// <param name="Region">The locus that it is in or beside.</param>
/// <param name="Index">Its index there.</param>
/// <param name="Family">Null for a grey gene.</param>
/// <param name="Direction">Where it points.</param>
internal readonly record struct DrawnGene(Region Region, int Index, Family? Family, int Direction)
{
    public GeneTable Table => Region.Table;

    public int Position => Region.Position(Index);

    public bool IsFlank => Index < 0 || Index >= Region.Length;

    /// <summary>Its place on its chromosome, from 0.</summary>
    public int Offset => Region.Number(Index) - 1 - Region.Chromosome.First;
}

/// <summary>Consecutive genes of one chromosome, in the order in which they are drawn.</summary>
internal sealed class Segment
{
    private Segment(Region region, DrawnGene[] genes, bool isFlipped) =>
        (Region, Genes, IsFlipped) = (region, genes, isFlipped);

    public Region Region { get; }

    public DrawnGene[] Genes { get; }

    public bool IsFlipped { get; }

    public bool IsRing => Region.Chromosome.IsCircular && Region.Length == Region.Chromosome.GeneCount;

    public IEnumerable<DrawnGene> Coloured => Genes.Where(gene => gene.Family is not null);

    public bool HasEndOnLeft => EndsContig(Genes[0], !IsFlipped);

    public bool HasEndOnRight => EndsContig(Genes[Genes.Length - 1], IsFlipped);

    /// <summary>
    /// Equal for loci with the same genes in the same order and directions, and the same contig ends. Flanks do not
    /// count.
    /// </summary>
    public string Arrangement
    {
        get
        {
            DrawnGene[] locus = [.. Genes.Where(gene => !gene.IsFlank)];
            var genes = locus.Select(gene =>
                $"{"-=+"[gene.Direction + 1]}{(gene.Family is null ? "\t" : "")}{gene.Table.NameAt(gene.Position).ToUpperInvariant()}"
            );
            return $"{EndsContig(locus[0], !IsFlipped)}\n{string.Join("\n", genes)}\n{EndsContig(locus[locus.Length - 1], IsFlipped)}";
        }
    }

    public static Segment Of(Region region, int flank, Dictionary<string, Family> families)
    {
        int before = Math.Min(flank, region.Before),
            after = Math.Min(flank, region.After);
        DrawnGene GeneAt(int index)
        {
            int position = region.Position(index);
            var family =
                region.IsMember(index) && families.TryGetValue(region.Table.NameAt(position), out var found)
                    ? found
                    : null;
            return new DrawnGene(
                region,
                index,
                family,
                !region.Order.HasStrands ? 0
                    : region.Table.IsReversedAt(position) ? -1
                    : 1
            );
        }

        return new Segment(
            region,
            [.. Enumerable.Range(-before, before + region.Length + after).Select(GeneAt)],
            isFlipped: false
        );
    }

    public Segment Flipped() =>
        new(
            Region,
            [.. Enumerable.Reverse(Genes).Select(gene => gene with { Direction = -gene.Direction })],
            !IsFlipped
        );

    /// <summary>A ring is turned to start at a family's first gene. Anything else stays as it is.</summary>
    public Segment StartingAt(Family? family)
    {
        int first = IsRing && family is not null ? Array.FindIndex(Genes, gene => gene.Family == family) : -1;
        return first <= 0 ? this : new Segment(Region, [.. Genes.Skip(first), .. Genes.Take(first)], IsFlipped);
    }

    private bool EndsContig(DrawnGene gene, bool atStart) =>
        atStart ? Region.StartsContig(gene.Index) : Region.EndsContig(gene.Index);
}

/// <summary>
/// One locus, or all the chromosomes of a whole genome, with the genomes of the loci that were folded into it.
/// </summary>
internal sealed class Row(List<Segment> segments)
{
    public List<Segment> Segments => segments;

    public string Genome => segments[0].Region.Genome;

    public List<string> Folded { get; } = [];

    public IEnumerable<DrawnGene> Coloured => segments.SelectMany(segment => segment.Coloured);
}
