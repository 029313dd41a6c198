using System.Globalization;
using NestedIntervals.Comparison;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Fills a matrix from comparisons, also those that came through a job or a CSV file.</summary>
internal sealed class ComparisonRows(MatrixValue value)
{
    private (DistanceMetric Metric, string Kind, string B)? settings;

    public DistanceMatrix Matrix { get; } = new(value);

    public bool HasAny => settings is not null;

    /// <summary>False if the item is no comparison.</summary>
    public bool TryAdd(object? item)
    {
        if (Values.Unwrap(item) is GenomeComparison pair)
        {
            CheckSettings(
                pair.Metric,
                pair.Kind == IntervalKind.Common ? nameof(IntervalKind.Common) : nameof(IntervalKind.Conserved),
                Values.Text(pair.B)
            );
            Matrix.Add(pair.Reference, pair.Genome, pair.Distance, pair.Similarity);
            Matrix.GeneCounts.Add(pair.GeneCount);
            return true;
        }

        string Cell(string name) => Values.Text(Values.Property(item, name));
        if (
            Values.Unwrap(item) is not PSObject
            || Values.Property(item, nameof(pair.Reference)) is null
            || Values.Property(item, nameof(pair.Genome)) is null
        )
            return false;

        // Export-Csv writes a decimal comma in some cultures.
        double Number(string name)
        {
            string text = Cell(name).Replace(',', '.');
            if (
                double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                && number is >= 0 and < long.MaxValue
            )
                return number;
            string both =
                $"{Wording.Quote(Cell(nameof(pair.Reference)))} with {Wording.Quote(Cell(nameof(pair.Genome)))}";
            throw new GeneOrderException(
                ErrorCode.MalformedInput,
                $"The comparison of {both} has {Wording.Quote(Cell(name))} as its {name}.",
                token: Cell(name)
            );
        }

        // A serialiser may have turned the kind into its number. Rows without a metric are of intervals.
        CheckSettings(
            Enum.TryParse(Cell(nameof(pair.Metric)), out DistanceMetric metric) ? metric : DistanceMetric.Interval,
            Enum.TryParse(Cell(nameof(pair.Kind)), out IntervalKind kind) ? kind.ToString() : "",
            Cell(nameof(pair.B))
        );
        if (int.TryParse(Cell(nameof(pair.GeneCount)), NumberStyles.None, CultureInfo.InvariantCulture, out int genes))
            Matrix.GeneCounts.Add(genes);
        bool needsDistance = value == MatrixValue.Distance;
        Matrix.Add(
            Cell(nameof(pair.Reference)),
            Cell(nameof(pair.Genome)),
            needsDistance ? (long)Number(nameof(pair.Distance)) : 0,
            needsDistance ? 0 : Number(nameof(pair.Similarity))
        );
        return true;
    }

    private void CheckSettings(DistanceMetric metric, string kind, string b)
    {
        if ((settings ??= (metric, kind, b)) != (metric, kind, b))
            throw new GeneOrderException(
                ErrorCode.IncompleteMatrix,
                "The comparisons differ in Metric, Kind or B, so their values do not belong in one matrix."
            );
    }
}
