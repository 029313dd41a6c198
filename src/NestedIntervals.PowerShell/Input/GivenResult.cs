using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Search;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// What a value is as a result. This is the one list of the kinds: clusters, sites and intervals, single places of
/// them, and the stored copies of all these. Nothing is worked out until it is asked for.
/// </summary>
internal sealed class GivenResult
{
    private const string Kinds = "a cluster, a locus, a hit, an island, a site or an interval";

    private readonly object? item;
    private readonly Func<WorkContext, Result>? whole;
    private readonly Func<Selection?>? part;

    private GivenResult(object? item, Func<WorkContext, Result> whole) => (this.item, this.whole) = (item, whole);

    private GivenResult(object? item, Func<Selection?> part) => (this.item, this.part) = (item, part);

    /// <summary>
    /// Whether it is one place of a result: a locus, a hit, an occurrence, or the loci of one genome.
    /// </summary>
    public bool IsPart => part is not null;

    /// <summary>An interval makes its occurrences itself, and they know nothing of the other genomes.</summary>
    public Func<WorkContext, IReadOnlyList<IntervalOccurrence>>? OwnOccurrences { get; private init; }

    private Func<WorkContext, IEnumerable<object>>? Chain { get; init; }

    /// <summary>Refuses a value that is no result.</summary>
    public static GivenResult Of(object? item) => OrNull(item) ?? throw NotAResult(item);

    public static GivenResult? OrNull(object? item) =>
        (CompactCluster.Restore(item) ?? Values.Unwrap(item)) switch
        {
            GeneCluster cluster => new(item, _ => cluster.ToResult()) { Chain = cluster.GetNestingChain },
            ClusterLocus locus => new(item, () => locus.Selection) { Chain = locus.GetNestingChain },
            GeneInterval interval => new(item, interval.ToResult)
            {
                Chain = interval.GetNestingChain,
                OwnOccurrences = interval.GetOccurrences,
            },
            TreeNode node => OrNull(node.ToInterval()),
            IntervalOccurrence occurrence => new(item, () => occurrence.Selection),
            GenomePresence presence => new(item, () => presence.Selection),
            InsertionSite site => new(item, _ => site.ToResult()),
            SiteOccupancy occupancy => new(item, () => occupancy.Selection),
            PSObject copy when ResultCopies.IsWhole(copy) => new(item, _ => ResultCopies.Read(copy)!),
            PSObject copy when ResultCopies.IsPart(copy) => new(item, () =>
                ResultCopies.Read(copy) is { } stored ? new Selection(stored, stored.Regions) : null
            ),
            _ => null,
        };

    /// <summary>
    /// The result with its places, or with just those that this value stands for. A presence row of version 2 that has
    /// no loci does not say what it is about.
    /// </summary>
    public Result ToResult(WorkContext context) =>
        whole?.Invoke(context) ?? part!()?.ToResult() ?? new Result("", [], [], []);

    /// <summary>The same, with the states as the search gave them. A filter may yet drop places.</summary>
    public Result ToStored() =>
        part?.Invoke() is { } selection
            ? selection.Heading with
            {
                Regions = selection.Places,
            }
            : ToResult(WorkContext.Silent);

    public IEnumerable<object> NestingChain(WorkContext context) =>
        Chain?.Invoke(context)
        ?? throw new GeneOrderException(
            ErrorCode.InvalidInterval,
            $"A chain needs an interval, a cluster or a locus with its search, and got {Values.Describe(item)}. "
                + StoredFacts.WhyNoChain
        );

    public void AddTo(ResultGatherer results, WorkContext context)
    {
        if (whole is not null)
            results.Add(whole(context));
        else if (part!() is { } selection)
            results.Add(selection);
    }

    private static GeneOrderException NotAResult(object? item)
    {
        string advice = Values.Unwrap(item) switch
        {
            string or FileSystemInfo =>
                "Files go through Import-GeneOrder first, and gene orders as text through ConvertTo-GeneOrder.",
            GeneOrder or IntervalTree => "Get-GeneCluster, Find-GeneCluster and Get-CommonInterval find those in it.",
            PSObject when Values.IsCopyOf(typeof(TreeNode), item) =>
                "A copy of a node has lost its genomes. Store or send the result of its method ToInterval() instead.",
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
