using NestedIntervals.Genomes;

namespace NestedIntervals.Clusters;

/// <summary>Where an interval or a cluster lies in one genome.</summary>
public sealed class IntervalOccurrence : ComparableValue
{
    private readonly Lazy<Result> heading;

    internal IntervalOccurrence(Region region, Result result)
        : this(region, result.Tag, new(() => result)) { }

    internal IntervalOccurrence(Region region, string interval, Lazy<Result> heading)
    {
        (Region, Interval, this.heading, Size) = (region, interval, heading, region.Members.Count());
        Orientation = (region.Direction ?? DirectionOf(region, heading.Value.Families)) switch
        {
            > 0 => Orientation.Forward,
            < 0 => Orientation.Reverse,
            _ => Orientation.Rearranged,
        };
        if (region.BasePairs() is { } span)
            (StartPosition, EndPosition) = span;
    }

    /// <summary>The interval, by its ranks in the reference, as in 4..9; or the cluster, as in 'cluster 3'.</summary>
    public string Interval { get; }

    /// <summary>The genome's name.</summary>
    public string Genome => Region.Genome;

    /// <summary>The chromosome's name.</summary>
    public string Chromosome => Region.Chromosome.Name;

    /// <summary>The first base, counted from 1, where known.</summary>
    public long? StartPosition { get; }

    /// <summary>
    /// The last base, where known. It is less than <see cref="StartPosition"/> for a span over the origin.
    /// </summary>
    public long? EndPosition { get; }

    /// <summary>The number of genes in the interval.</summary>
    public int Size { get; }

    /// <summary>
    /// How this genome reads the interval, compared with the reference; or the cluster, compared with its own order.
    /// </summary>
    public Orientation Orientation { get; }

    /// <summary>How many set-aside genes lie among the interval's genes here.</summary>
    public int Interruptions => Region.Length - Size;

    /// <summary>The genes in this genome's order, under their own ids.</summary>
    public LazyList<string> Genes => new(Size, index => Region.Table.IdAt(Positions[index]));

    /// <summary>The same genes under the names that genomes share, with a minus sign where reversed.</summary>
    public LazyList<string> SignedNames =>
        new(Size, index => Region.Table.GeneAt(Positions[index]).ToString()) { GuardsSign = GuardsSign };

    internal Region Region { get; }

    /// <summary>Set for rows that may go to Export-Csv, which writes <see cref="SignedNames"/> as its text.</summary>
    internal bool GuardsSign { get; set; }

    internal Selection Selection => new(heading.Value, [Region]);

    private int[] Positions => field ??= [.. Region.Members.Select(Region.Position)];

    /// <summary>The genome and the interval.</summary>
    public override string ToString() => TextWatch.Report(this, $"{Interval} in {Genome}");

    private protected override IEnumerable<object?> ComparedParts() =>
        new object?[] { Interval, Genome, Region.Number(0), Size, Chromosome, StartPosition, EndPosition }
            .Concat(InOneCase(SignedNames))
            .Concat(InOneCase(Genes));

    /// <summary>
    /// Whether the families come in the given order, or backwards. Missing ones and later copies do not count, nor
    /// where a whole circle starts.
    /// </summary>
    private static int DirectionOf(Region region, IReadOnlyList<string> families)
    {
        var ranks = families
            .Select((family, rank) => (family, rank))
            .ToLookup(one => one.family, one => one.rank, StringComparer.OrdinalIgnoreCase);
        int[] order =
        [
            .. region.Members.SelectMany(index => ranks[region.Table.NameAt(region.Position(index))].Take(1)),
        ];
        bool Rises(IEnumerable<int> genes)
        {
            int[] firsts = [.. genes.Distinct()];
            int falls = firsts.Zip(firsts.Skip(1), (one, next) => next < one).Count(fell => fell);
            bool isWholeCircle = region.Chromosome.IsCircular && region.Length == region.Chromosome.GeneCount;
            return falls == 0 || (falls == 1 && isWholeCircle && firsts[firsts.Length - 1] < firsts[0]);
        }

        return (Rises(order), Rises(Enumerable.Reverse(order))) switch
        {
            (true, true) => region.Table.IsReversedAt(region.Position(0)) ? -1 : 1,
            (true, false) => 1,
            (false, var isBackward) => isBackward ? -1 : 0,
        };
    }
}
