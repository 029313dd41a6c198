namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// One locus, the parts of a split one, or all the chromosomes of a whole genome. Beside a tree, a genome without a
/// locus has a row without segments.
/// </summary>
internal sealed record DrawnRow(string Genome, List<Segment> Segments)
{
    /// <summary>Whether it is the example that was searched for.</summary>
    public bool IsQuery { get; init; }

    /// <summary>How much of the cluster its genome has, in words, if that needs saying.</summary>
    public RowNote? State { get; init; }

    /// <summary>Whether bands pass it although it has genes, as with an empty site between occupied ones.</summary>
    public bool IsPassed { get; init; }

    /// <summary>The genome of each other locus that it stands for.</summary>
    public List<string> Folded { get; init; } = [];

    public IEnumerable<DrawnGene> Genes => Segments.SelectMany(segment => segment.Genes);

    public IEnumerable<DrawnGene> Members => Genes.Where(gene => gene.IsMember);

    public int GeneCount => Segments.Sum(segment => segment.Genes.Length);

    /// <summary>The row from its first shared gene to its last. A ring has no ends, and stays whole.</summary>
    public DrawnRow Trimmed()
    {
        static bool IsShared(DrawnGene gene) => gene.Family is not null;

        int first = Segments.FindIndex(segment => segment.Genes.Any(IsShared));
        int last = Segments.FindLastIndex(segment => segment.Genes.Any(IsShared));
        if (first < 0)
            return this;
        var kept = Segments.GetRange(first, last - first + 1);
        kept[0] = kept[0].From(Array.FindIndex(kept[0].Genes, IsShared));
        int end = kept.Count - 1;
        kept[end] = kept[end].Through(Array.FindLastIndex(kept[end].Genes, IsShared));
        return this with { Segments = kept };
    }
}
