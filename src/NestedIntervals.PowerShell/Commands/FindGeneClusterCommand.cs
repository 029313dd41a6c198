using NestedIntervals.Clusters;
using NestedIntervals.Families;
using NestedIntervals.Families.Query;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Views;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Find, "GeneCluster", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(ClusterHit), typeof(GenomePresence))]
public sealed class FindGeneClusterCommand : GenomeCmdlet, IAlignmentParameters
{
    private static readonly string[] OnlyForQueries =
    [
        .. typeof(IAlignmentParameters).GetProperties().Select(parameter => parameter.Name),
        nameof(AnnotatedOnly),
    ];

    private readonly GenomeInput input;
    private readonly List<object?> clusters = [];
    private readonly HitOptions options = new();
    private FamilyOptions alignment = new();
    private List<ProteinQuery> queries = [];

    /// <summary>Whether the command line has the genomes, so that what is piped is what to look for.</summary>
    private bool namesGenomes;

    public FindGeneClusterCommand() => input = new GenomeInput(this);

    /// <summary>Declared again, since here -InputObject is a parameter of its own.</summary>
    [Parameter(ParameterSetName = GenomeSet, Position = 0, ValueFromPipeline = true)]
    [Alias("Permutation", "Tree")]
    public override object? Genome { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] Gene { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] Cluster { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public object[] Query { get; set; } = [];

    [Parameter]
    public int? MinimumSize { get; set; }

    [Parameter]
    public int MaximumGap { get; set; } = KnownClusterSearch.DefaultGap;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[] RequiredGene { get; set; } = [];

    [Parameter]
    [ValidateRange(0, Limits.GenesPerGenome)]
    public int Flank { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    [Parameter]
    public SwitchParameter Presence { get; set; }

    [Parameter]
    [ValidateRange(0.0, 100.0)]
    public double MinimumIdentity { get; set; } = new FamilyOptions().MinimumIdentity;

    [Parameter]
    [ValidateRange(0.0, 100.0)]
    public double MinimumCoverage { get; set; } = new FamilyOptions().MinimumCoverage;

    [Parameter]
    public AlignmentSensitivity Sensitivity { get; set; } = new FamilyOptions().Sensitivity;

    [Parameter]
    public SwitchParameter AnnotatedOnly { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [FileAsPath(IsPattern = true)]
    public string[] ProteinPath { get; set; } = [];

    [Parameter]
    public int? GeneticCode { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [FileAsPath]
    public string? DiamondPath { get; set; }

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Begin()
    {
        Work.MaximumThreads = ThrottleLimit;
        (options.MinimumSize, options.MaximumGap) = (MinimumSize, MaximumGap);
        (options.Flank, options.AnnotatedOnly) = (Flank, AnnotatedOnly);
        Array.ForEach(RequiredGene, options.RequiredGenes.Add);
        options.Check();
        namesGenomes = IsGiven(nameof(Genome)) || Path.Length + LiteralPath.Length > 0;
        CheckWhatIsSought();

        clusters.AddRange(Cluster);
        if (Query.Length > 0)
        {
            alignment = AlignmentInput.Options(this, this);
            queries = new QueryInput(this, alignment).ReadAll(Query);
        }

        input.Limit = IsGiven(nameof(GenomeName)) ? GenomeLimit.Any : GenomeLimit.Query;
        if (namesGenomes)
            input.AddBound(Genome, Path, LiteralPath);
    }

    private protected override void Process()
    {
        if (!IsGiven(nameof(InputObject)))
            return;
        if (namesGenomes)
            clusters.AddRange(Values.Items(InputObject));
        else
            input.Add(InputObject);
    }

    private protected override void End() => Analyse(input.Complete());

    private protected override void Analyse(GenomeInput given)
    {
        var chosen = NameFilter.Choose(given.AllGenomes(), genome => genome.Name, GenomeName);
        List<GeneOrder> genomes = [.. new TreeOptions { Topology = Topology }.Shape([.. chosen])];
        foreach (var found in Search(genomes))
            WriteEach(Presence ? found.Presence.Select(Shown) : found.Hits.Select(Shown));
    }

    private IEnumerable<HitSet> Search(List<GeneOrder> genomes)
    {
        if (Query.Length > 0)
            return QuerySearch.FindEach(genomes, queries, options, alignment, Work);
        var search = new KnownClusterSearch(genomes, Work);
        return Gene.Length > 0
            ? [search.SearchGenes(Gene, options, Strict)]
            : search.SearchEach(new LazyList<Result>(clusters.Count, index => Sought(clusters[index])), options);
    }

    /// <summary>A cluster's loci cost more than its search, and are not needed.</summary>
    private Result Sought(object? item) =>
        (Values.Unwrap(item) as GeneCluster)?.Heading ?? GivenResult.Of(item).ToResult(Work);

    private object Shown(GenomePresence row) => queries.Count > 0 ? Values.Typed(row, HitDisplay.RowOfQuery) : row;

    private object Shown(ClusterHit hit) => queries.Count > 1 ? Values.Typed(hit, HitDisplay.OneOfQueries) : hit;

    private void CheckWhatIsSought()
    {
        bool pipesClusters = namesGenomes && (MyInvocation.ExpectingInput || IsGiven(nameof(InputObject)));
        if (new[] { Gene.Length > 0, Cluster.Length > 0, Query.Length > 0, pipesClusters }.Count(one => one) != 1)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "Say what to look for with one of -Gene, -Cluster and -Query. "
                    + "If you pipe the clusters, give the genomes to search as -Genome."
            );
        if (Query.Length == 0 && Array.Find(OnlyForQueries, IsGiven) is { } parameter)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"-{parameter} can be used only with -Query. -Gene and -Cluster match genes by their "
                    + "names, and do not align any sequences."
            );
    }
}
