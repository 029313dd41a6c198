using NestedIntervals.Nesting;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "GeneCluster", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GeneCluster))]
public sealed class GetGeneClusterCommand : GenomeCmdlet
{
    private readonly ClusterOptions options = new();
    private Quorum quorum;

    [Parameter]
    public string Quorum { get; set; } = "2";

    [Parameter]
    public int B
    {
        get => options.B;
        set => options.B = value;
    }

    [Parameter]
    public int MaximumGap
    {
        get => options.MaximumGap;
        set => options.MaximumGap = value;
    }

    [Parameter]
    public SwitchParameter SameStrand
    {
        get => options.SameStrand;
        set => options.SameStrand = value;
    }

    [Parameter]
    public int MinimumSize { get; set; } = SizeRange.Default.Minimum;

    [Parameter]
    public int MaximumSize { get; set; } = SizeRange.Default.Maximum;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] Gene { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] Reference { get; set; } = [];

    [Parameter]
    public SwitchParameter All
    {
        get => options.All;
        set => options.All = value;
    }

    [Parameter]
    public int ResultLimit
    {
        get => options.ResultLimit;
        set => options.ResultLimit = value;
    }

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit
    {
        get => Work.MaximumThreads;
        set => Work.MaximumThreads = value;
    }

    private protected override void Begin()
    {
        quorum = Input.Quorum.Parse(Quorum);
        (options.Sizes, options.Topology, options.Strict) = (new SizeRange(MinimumSize, MaximumSize), Topology, Strict);
        options.Check();
    }

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = given.AllGenomes();
        string[] names = Genomes.DistinctNames.Of(genomes);
        options.Quorum = quorum.Of(genomes.Count);
        options.References =
            Reference.Length == 0 ? null : [.. Reference.SelectMany(pattern => NameFilter.Find(pattern, names))];
        options.Genes = Gene.Length == 0 ? null : new FamilyFilter(genomes, Work).Find(Gene, int.MaxValue, Strict);
        WriteEach(ClusterSearch.Run(genomes, options, Work));
    }
}
