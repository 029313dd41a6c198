using NestedIntervals.Comparison;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "DistanceMatrix", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportDistanceMatrixCommand : ExportCmdlet, IComparisonParameters
{
    private readonly GenomeInput genomes;
    private ComparisonRows? comparisons;
    private bool hasGenomes;

    public ExportDistanceMatrixCommand() =>
        genomes = new GenomeInput(this) { ResultUse = ResultUse.PlacesAsGenomes, Limit = GenomeLimit.Matrix };

    [Parameter(ValueFromPipeline = true)]
    [Alias("Comparison", "Genome", "Permutation", "Tree")]
    public object? InputObject { get; set; }

    [Parameter]
    public MatrixFormat Format { get; set; }

    [Parameter]
    public MatrixValue Value { get; set; }

    [Parameter]
    public DistanceMetric Metric { get; set; }

    [Parameter]
    public IntervalKind Kind { get; set; }

    [Parameter]
    public int? B { get; set; }

    [Parameter]
    public Topology? Topology { get; set; }

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] ExcludeGene { get; set; } = [];

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private ComparisonRows Comparisons => comparisons ??= new ComparisonRows(Value);

    private protected override void Begin()
    {
        ComparisonParameters.Prepare(this);
        base.Begin();
    }

    private protected override void Take(OutputFile output)
    {
        if (!IsGiven(nameof(InputObject)))
            return;
        int taken = Values.Items(InputObject).Count(Comparisons.TryAdd);
        hasGenomes |= taken == 0 || taken < Values.Items(InputObject).Count();
        if (taken == 0)
            genomes.Add(InputObject);
    }

    private protected override void Finish(OutputFile output)
    {
        var settings = ComparisonParameters.Given(this);
        if (Comparisons.HasAny && (hasGenomes || settings.Count > 0))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "The input has finished comparisons, which cannot be combined with "
                    + $"{(hasGenomes ? "genomes" : "-" + settings[0])}."
            );
        var matrix = hasGenomes ? Compare(genomes.Complete()) : Comparisons.Matrix;
        bool isCsv = !IsGiven(nameof(Format)) && OutFile.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        output.Write(writer => DistanceMatrixWriter.Write(matrix, isCsv ? MatrixFormat.Csv : Format, writer, Work));
    }

    private DistanceMatrix Compare(GenomeInput given)
    {
        var all = given.AllGenomes();
        var options = ComparisonParameters.Options(this, all, given.Trees);
        return DistanceMatrix.Of(new GenomeComparer(all, options, Work), Value, Work);
    }
}
