using NestedIntervals.Clusters;
using NestedIntervals.Families;
using NestedIntervals.Families.Query;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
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
        if (Query.Length > 0)
            QuerySearch.FindEach(genomes, queries, options, alignment, Work).ToList().ForEach(Write);
        else if (Gene.Length > 0)
            FindGenes(genomes);
        else
            FindClusters(new KnownClusterSearch(genomes, Work));
    }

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
                $"-{parameter} goes with -Query. -Gene and -Cluster go by the genes' names, and align nothing."
            );
    }

    /// <summary>One name may stand for several families, and then any one of them is a hit.</summary>
    private void FindGenes(List<GeneOrder> genomes)
    {
        if (Gene is [var name] && !new NamePattern(name).HasWildcard && !name.Contains(' '))
            options.MinimumSize ??= 1;
        string[] families = GeneLookup.Of(genomes, Work).FindOneEach(Gene, Strict);
        Write(new KnownClusterSearch(genomes, Work).Search(families, options));
    }

    /// <summary>A cluster that is too small for a hit, or lacks a required gene, does not end the batch.</summary>
    private void FindClusters(KnownClusterSearch search)
    {
        var (skipped, cause) = (0, (GeneOrderException?)null);
        foreach (object? item in clusters)
        {
            // A cluster's loci cost more than its search, and are not needed.
            var sought = (Values.Unwrap(item) as GeneCluster)?.Heading ?? GivenResult.Of(item).ToResult(Work);
            HitSet found;
            try
            {
                found = search.Search(sought, options);
            }
            catch (GeneOrderException fault) when (fault.Code is ErrorCode.InvalidSize or ErrorCode.InvalidArgument)
            {
                (skipped, cause) = (skipped + 1, cause ?? fault);
                continue;
            }

            Write(found);
        }

        if (cause is not null && skipped == clusters.Count)
            throw cause;
        if (cause is not null)
            Work.Warn(
                $"{Wording.Number(skipped)} of the {Wording.Number(clusters.Count)} clusters can have no hit. "
                    + $"For the first of them: {cause.Message}"
            );
    }

    private void Write(HitSet found) => WriteEach(Presence ? found.Presence : found.Hits);
}
