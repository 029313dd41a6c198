using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Comparison;

/// <summary>What a matrix holds.</summary>
public enum MatrixValue
{
    /// <summary>The distance as the metric counts it.</summary>
    Distance,

    /// <summary>1 - similarity: a distance from 0 to 1, fairer when pairs share different numbers of genes.</summary>
    NormalizedDistance,

    /// <summary>The similarity, from 0 to 1.</summary>
    Similarity,
}

/// <summary>
/// A symmetric matrix, filled pair by pair in any order. Genomes keep the order in which they first appear.
/// </summary>
internal sealed class DistanceMatrix(MatrixValue value)
{
    private readonly Dictionary<string, int> indexes = new(StringComparer.Ordinal);
    private readonly List<string> names = [];

    /// <summary>The lower triangle, with NaN where no pair has come yet.</summary>
    private readonly List<double[]> rows = [];

    public IReadOnlyList<string> Names => names;

    /// <summary>How many genes the pairs share, as far as that is known.</summary>
    public SharedGeneCounts GeneCounts { get; } = new();

    public double this[int row, int column] =>
        row == column ? (value == MatrixValue.Similarity ? 1 : 0) : rows[Math.Max(row, column)][Math.Min(row, column)];

    public static DistanceMatrix Of(GenomeComparer comparer, MatrixValue value, WorkContext context)
    {
        GenomeLimit.Matrix.Check(comparer.Names.Count);
        var matrix = new DistanceMatrix(value);
        foreach (string name in comparer.Names)
        {
            context.Poll();
            matrix.IndexOf(name);
        }

        foreach (var pair in comparer.Score([.. Enumerable.Range(0, comparer.Names.Count)]))
        {
            matrix.rows[pair.Second][pair.First] = matrix.Choose(pair.Score.Distance, pair.Score.Similarity);
            matrix.GeneCounts.Add(pair.Score.GeneCount);
        }

        return matrix;
    }

    /// <summary>A pair may come twice, as when jobs overlap, if it has the same value.</summary>
    public void Add(string first, string second, long distance, double similarity)
    {
        int one = IndexOf(first),
            other = IndexOf(second);
        double known = this[one, other],
            given = Choose(distance, similarity);
        if (Math.Abs(known - given) > 1e-9)
            throw new GeneOrderException(
                ErrorCode.IncompleteMatrix,
                $"{Wording.Quote(first)} and {Wording.Quote(second)} have two different values. "
                    + "Do the comparisons come from runs with different settings or names?"
            );
        if (one != other)
            rows[Math.Max(one, other)][Math.Min(one, other)] = given;
    }

    public void RequireComplete()
    {
        if (names.Count < 2)
            throw new GeneOrderException(
                ErrorCode.TooFewGenomes,
                "A matrix needs at least one pair of genomes, but none was given."
            );
        for (int row = 0; row < rows.Count; row++)
        {
            int column = Array.FindIndex(rows[row], double.IsNaN);
            if (column >= 0)
                throw new GeneOrderException(
                    ErrorCode.IncompleteMatrix,
                    $"The matrix needs every pair, and there is no comparison "
                        + $"of {Wording.Quote(names[column])} with {Wording.Quote(names[row])}."
                );
        }
    }

    public void WarnOfRawDistances(WorkContext context)
    {
        if (value == MatrixValue.Distance)
            GeneCounts.WarnIfUnequal(
                "Use ComparisonOptions.Metric = Breakpoint and MatrixValue.NormalizedDistance, "
                    + "which give the share of adjacencies that each pair has lost.",
                context
            );
    }

    private double Choose(long distance, double similarity) =>
        value switch
        {
            MatrixValue.Distance => distance,
            MatrixValue.NormalizedDistance => 1 - similarity,
            _ => similarity,
        };

    private int IndexOf(string name)
    {
        string key = NamePattern.Composed(name);
        if (indexes.TryGetValue(key, out int index))
            return index;
        GenomeLimit.Matrix.Check(names.Count + 1);
        rows.Add([.. Enumerable.Repeat(double.NaN, names.Count)]);
        names.Add(name);
        return indexes[key] = names.Count - 1;
    }
}
