using NestedIntervals.Comparison;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Compare, "GeneOrder", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GenomeComparison))]
public sealed class CompareGeneOrderCommand : GenomeCmdlet, IComparisonParameters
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

    private protected override void Begin() => ComparisonParameters.Prepare(this);

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = given.AllGenomes();
        var references = new ReferenceGenomes(Reference, genomes);
        var options = ComparisonParameters.Options(this, genomes, given.Trees);
        options.OnFault = WriteFault;
        var comparer = new GenomeComparer(genomes, options, Work);
        WriteEach(
            Reference.Length == 0 ? comparer.CompareAll() : comparer.Compare(references.IndexesIn(comparer.Names))
        );
    }
}
