using NestedIntervals.Clusters;
using NestedIntervals.Comparison;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Compare, "GeneOrder", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GenomeComparison))]
public sealed class CompareGeneOrderCommand : GenomeCmdlet
{
    [Parameter]
    public DistanceMetric Metric { get; set; }

    [Parameter]
    public IntervalKind Kind { get; set; }

    [Parameter]
    public int? B { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public object[] Reference { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] ExcludeGene { get; set; } = [];

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Begin()
    {
        IntervalTree.CheckB(B ?? 1);
        Work.MaximumThreads = ThrottleLimit;
    }

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = given.AllGenomes();
        var references = new ReferenceGenomes(Reference, genomes);
        var options = new ComparisonOptions
        {
            Metric = Metric,
            Kind =
                IsGiven(nameof(Kind)) || given.Trees.Count == 0 || Metric != DistanceMetric.Interval
                    ? Kind
                    : given.Trees[0].Kind,
            B = B,
            Topology = Topology,
            ExcludeGene = GeneExclusion.Of(ExcludeGene, genomes, Work),
            Strict = Strict,
            OnFault = WriteFault,
        };
        var comparer = new GenomeComparer(genomes, options, Work);
        WriteEach(
            Reference.Length == 0 ? comparer.CompareAll() : comparer.Compare(references.IndexesIn(comparer.Names))
        );
    }
}
