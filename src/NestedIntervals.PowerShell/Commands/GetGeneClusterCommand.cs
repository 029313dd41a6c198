using NestedIntervals.Nesting;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Commands;

/// <summary>
/// Each way to give genomes has an exact and a tolerant parameter set, so those three are declared anew.
/// </summary>
[Cmdlet(VerbsCommon.Get, "GeneCluster", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GeneCluster))]
public sealed class GetGeneClusterCommand : GenomeCmdlet
{
    private const string TolerantSet = "Tolerant";
    private const string TolerantPathSet = "TolerantPath";
    private const string TolerantLiteralPathSet = "TolerantLiteralPath";

    /// <summary>Chooses the table that shows E-values.</summary>
    private const string ViewWithEValue = "NestedIntervals.Search.GeneCluster#EValue";

    private readonly ClusterOptions options = new();
    private Quorum quorum;
    private Quorum? backbone;

    [Parameter(ParameterSetName = GenomeSet, Position = 0, ValueFromPipeline = true)]
    [Parameter(ParameterSetName = TolerantSet, Position = 0, ValueFromPipeline = true)]
    [Alias("Permutation", "Tree", "InputObject")]
    public new object? Genome
    {
        get => base.Genome;
        set => base.Genome = value;
    }

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true)]
    [Parameter(ParameterSetName = TolerantPathSet, Mandatory = true)]
    [SupportsWildcards]
    [FileAsPath(IsPattern = true)]
    public new string[] Path
    {
        get => base.Path;
        set => base.Path = value;
    }

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true)]
    [Parameter(ParameterSetName = TolerantLiteralPathSet, Mandatory = true)]
    [Alias("PSPath")]
    [FileAsPath]
    public new string[] LiteralPath
    {
        get => base.LiteralPath;
        set => base.LiteralPath = value;
    }

    [Parameter(ParameterSetName = TolerantSet, Mandatory = true)]
    [Parameter(ParameterSetName = TolerantPathSet, Mandatory = true)]
    [Parameter(ParameterSetName = TolerantLiteralPathSet, Mandatory = true)]
    public SwitchParameter Tolerant
    {
        get => options.Tolerant;
        set => options.Tolerant = value;
    }

    [Parameter]
    public SwitchParameter Accessory
    {
        get => options.Accessory;
        set => options.Accessory = value;
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Backbone { get; set; }

    [Parameter]
    public double? MaximumEValue
    {
        get => options.MaximumEValue;
        set => options.MaximumEValue = value;
    }

    [Parameter]
    public string Quorum { get; set; } = "2";

    [Parameter(ParameterSetName = GenomeSet)]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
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
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] ExcludeGene { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] Reference { get; set; } = [];

    [Parameter(ParameterSetName = GenomeSet)]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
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

    private protected override GenomeLimit Limit =>
        Tolerant || Accessory || MaximumEValue is not null ? GenomeLimit.EValues : GenomeLimit.Search;

    private protected override void Begin()
    {
        quorum = Input.Quorum.Parse(Quorum);
        backbone = Input.Quorum.ParseBackbone(Backbone);
        options.Sizes = new SizeRange(MinimumSize, MaximumSize);
        (options.Topology, options.Strict) = (Topology, Strict);
        options.Check();
    }

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = given.AllGenomes();
        var references = new ReferenceGenomes([.. Reference], genomes);
        options.Quorum = quorum.Of(genomes.Count, Work);
        options.Backbone = backbone?.Of(genomes.Count);
        options.References = Reference.Length == 0 ? null : references.IndexesIn(Genomes.DistinctNames.Of(genomes));
        options.Genes =
            Gene.Length == 0 ? null : Genomes.Naming.GeneLookup.For(Gene, genomes, Work).FindAll(Gene, Strict);
        options.ExcludeGene = GeneExclusion.Of(ExcludeGene, genomes, Work);
        var clusters = ClusterSearch.Run(genomes, options, Work);
        WriteEach(clusters.Select(cluster => Typed(cluster, genomes.Count)));
    }

    private PSObject Typed(GeneCluster cluster, int genomes)
    {
        bool showsEValue = (options.Tolerant && !Accessory) || MaximumEValue is not null;
        var typed = showsEValue ? Values.Typed(cluster, ViewWithEValue) : PSObject.AsPSObject(cluster);
        if (genomes <= CompactCluster.MostGenomesWithLoci)
            typed.TypeNames.Add(CompactCluster.WithLoci);
        return typed;
    }
}
