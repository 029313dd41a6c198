using NestedIntervals.Clusters;
using NestedIntervals.Formats.Stored;
using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// What a value is as a result. This is the one list of the kinds: clusters and intervals, single places of them, and
/// the stored copies of all these. Nothing is worked out until it is asked for.
/// </summary>
internal sealed class GivenResult
{
    private const string Kinds = "a cluster, a locus, a hit or an interval";

    private readonly object? item;
    private readonly Func<WorkContext, RegionGroup> group;

    private GivenResult(object? item, Func<WorkContext, RegionGroup> group) => (this.item, this.group) = (item, group);

    /// <summary>
    /// Whether it is one place of a result: a locus, a hit, an occurrence, or the loci of one genome.
    /// </summary>
    public bool IsPart { get; private init; }

    /// <summary>An interval makes its occurrences itself, and they know nothing of the other genomes.</summary>
    public Func<WorkContext, IReadOnlyList<IntervalOccurrence>>? OwnOccurrences { get; private init; }

    private Func<WorkContext, IEnumerable<object>>? Chain { get; init; }

    /// <summary>Refuses a value that is no result.</summary>
    public static GivenResult Of(object? item) => OrNull(item) ?? throw NotAResult(item);

    public static GivenResult? OrNull(object? item) =>
        Values.Unwrap(item) switch
        {
            GeneCluster cluster => new(item, _ => cluster.ToGroup()) { Chain = cluster.GetNestingChain },
            ClusterLocus locus => new(item, _ => ResultSet.GroupOf(locus))
            {
                IsPart = true,
                Chain = locus.GetNestingChain,
            },
            GeneInterval interval => new(item, context => ResultSet.GroupOf(interval, context))
            {
                Chain = interval.GetNestingChain,
                OwnOccurrences = interval.GetOccurrences,
            },
            IntervalOccurrence occurrence => new(item, _ => ResultSet.GroupOf(occurrence)) { IsPart = true },
            GenomePresence presence => OfPresence(item, presence.Genome, presence.Loci),
            PSObject copy when Values.IsCopyOf(typeof(GenomePresence), copy) => OfPresence(
                item,
                Values.Text(Values.Property(copy, nameof(GenomePresence.Genome))),
                Values.Items(Values.Property(copy, nameof(GenomePresence.Loci)))
            ),
            PSObject copy when ResultCopies.StoredForms(copy).Any() => new(item, _ => Restore(copy))
            {
                IsPart =
                    Values.IsCopyOf(typeof(ClusterLocus), copy) || Values.IsCopyOf(typeof(IntervalOccurrence), copy),
            },
            _ => null,
        };

    /// <summary>The result with its places. One place is a group of one region.</summary>
    public RegionGroup ToGroup(WorkContext context) => group(context);

    public IEnumerable<object> NestingChain(WorkContext context) =>
        Chain?.Invoke(context)
        ?? throw new GeneOrderException(
            ErrorCode.InvalidInterval,
            $"A chain needs an interval, a cluster or a locus with its search, and got {Values.Describe(item)}. "
                + "A copy from a file or a job has only its places: "
                + "send the genomes, and run the search where they arrive."
        );

    public void AddTo(ResultGatherer results, WorkContext context)
    {
        var places = ToGroup(context);
        if (!IsPart)
            results.Add(places);
        else if (places.Regions.Count > 0)
            results.AddPart(places);
    }

    /// <summary>How a genome stands to a cluster means its loci there, of which it may have none.</summary>
    private static GivenResult OfPresence(object? item, string genome, IEnumerable<object?> loci)
    {
        RegionGroup Gather(WorkContext context) =>
            loci.Select(locus => Of(locus).ToGroup(context)).ToList() is [_, ..] parts
                ? Joined(parts)
                : new RegionGroup("", [], [], [genome]);
        return new(item, Gather) { IsPart = true };
    }

    /// <summary>A cluster travels in its loci, so its copy has a form for each.</summary>
    private static RegionGroup Restore(PSObject copy) =>
        Joined([.. ResultCopies.StoredForms(copy).Select(SerializedRegions.Read)]);

    private static RegionGroup Joined(List<RegionGroup> parts) =>
        parts[0] with
        {
            Regions = [.. parts.SelectMany(part => part.Regions)],
        };

    private static GeneOrderException NotAResult(object? item)
    {
        string advice = Values.Unwrap(item) switch
        {
            string or FileSystemInfo =>
                "Files go through Import-GeneOrder first, and gene orders as text through ConvertTo-GeneOrder.",
            GeneOrder or IntervalTree => "Get-GeneCluster, Find-GeneCluster and Get-CommonInterval find those in it.",
            PSObject when !Values.IsOfModule(item) || Values.IsCopyOf(typeof(GeneInterval), item) =>
                "A copy from Select-Object -Property, CSV or JSON has lost its genomes: "
                    + "filter with Where-Object, store with Export-Clixml, or run the search again.",
            _ => "",
        };
        return new(
            ErrorCode.InvalidInterval,
            $"This needs {Kinds} as the cmdlets give it, and got {Values.Describe(item)}. {advice}".TrimEnd()
        );
    }
}
