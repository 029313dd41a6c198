using NestedIntervals.Comparison;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;
using NestedIntervals.Reports;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "DistanceMatrix", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportDistanceMatrixCommand : ExportCmdlet
{
    private readonly GenomeInput genomes;
    private ComparisonRows? comparisons;
    private bool hasGenomes;

    public ExportDistanceMatrixCommand() => genomes = new GenomeInput(this);

    [Parameter(ValueFromPipeline = true)]
    [Alias("Comparison", "Genome")]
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
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private ComparisonRows Comparisons => comparisons ??= new ComparisonRows(Value);

    private protected override void Take(OutputFile output)
    {
        if (!IsGiven(nameof(InputObject)))
            return;
        if (
            Values.Items(InputObject).Count(Comparisons.TryAdd) is var taken
            && taken > 0
            && taken == Values.Items(InputObject).Count()
        )
            return;
        hasGenomes = true;
        if (taken == 0)
            genomes.Add(InputObject);
    }

    private protected override void Finish(OutputFile output)
    {
        if (
            Comparisons.HasAny
            && (
                hasGenomes
                || B is not null
                || Array.Exists([nameof(Metric), nameof(Kind), nameof(Topology), nameof(ExcludeGene)], IsGiven)
            )
        )
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "Comparisons are already made, so they go with neither genomes, -Metric, -Kind, -B, -Topology nor -ExcludeGene."
            );
        Work.MaximumThreads = ThrottleLimit;
        var matrix = hasGenomes ? Compare(genomes.Complete().AllGenomes()) : Comparisons.Matrix;
        var format =
            !IsGiven(nameof(Format)) && OutFile.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
                ? MatrixFormat.Csv
                : Format;
        output.Write(writer => MatrixWriter.Write(matrix, format, writer, Work));
    }

    private DistanceMatrix Compare(List<GeneOrder> all)
    {
        var options = new ComparisonOptions
        {
            Metric = Metric,
            Kind = Kind,
            B = B,
            Topology = Topology,
            ExcludeGene = GeneExclusion.Of(ExcludeGene, all, Work),
        };
        return DistanceMatrix.Of(new GenomeComparer(all, options, Work), Value, Work);
    }
}
