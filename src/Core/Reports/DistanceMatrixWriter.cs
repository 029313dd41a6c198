using System.Globalization;
using NestedIntervals.Comparison;

namespace NestedIntervals.Reports;

/// <summary>The layouts of a distance matrix.</summary>
public enum MatrixFormat
{
    /// <summary>Square PHYLIP with names of any length, as most programs read it.</summary>
    Phylip,

    /// <summary>Square PHYLIP with names of exactly ten characters, as the PHYLIP programs need it.</summary>
    StrictPhylip,

    /// <summary>CSV with the names in the first row and column.</summary>
    Csv,
}

/// <summary>Writes the distances of all pairs of genomes as a square matrix.</summary>
public static class DistanceMatrixWriter
{
    private const int PhylipNameLength = 10;
    private const string NewickPunctuation = "()[]:;,'\"";

    /// <summary>Compares all pairs and writes them, without making an object for each.</summary>
    /// <param name="comparer">The genomes and the metric.</param>
    /// <param name="output">Receives the text.</param>
    /// <param name="format">The layout.</param>
    /// <param name="value">What a cell holds.</param>
    /// <param name="context">Cancellation, progress, and the warning about names that PHYLIP cannot hold.</param>
    public static void Write(
        GenomeComparer comparer,
        TextWriter output,
        MatrixFormat format = MatrixFormat.Phylip,
        MatrixValue value = MatrixValue.Distance,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        Write(DistanceMatrix.Of(comparer, value, context), format, output, context);
    }

    internal static void Write(DistanceMatrix matrix, MatrixFormat format, TextWriter output, WorkContext context)
    {
        matrix.RequireComplete();
        matrix.WarnOfRawDistances(context);
        string[] names =
            format == MatrixFormat.Csv
                ? [.. matrix.Names.Select(Spreadsheet.QuotedCell)]
                : PhylipNames(matrix.Names, format == MatrixFormat.StrictPhylip, context);
        output.Write(
            format == MatrixFormat.Csv ? $"Genome,{string.Join(",", names)}\n" : $"{Wording.Digits(names.Length)}\n"
        );
        for (int row = 0; row < names.Length; row++)
        {
            context.Report("Writing the matrix", row, names.Length);
            output.Write(names[row]);
            for (int column = 0; column < names.Length; column++)
            {
                double value = matrix[row, column];
                output.Write(format == MatrixFormat.Csv ? ',' : ' ');
                output.Write(
                    value == (long)value
                        ? Wording.Digits((long)value)
                        : value.ToString("F9", CultureInfo.InvariantCulture)
                );
            }

            output.Write('\n');
        }
    }

    /// <summary>
    /// Blanks would end a name, and Newick's punctuation would break the tree that is made from the matrix.
    /// </summary>
    private static string[] PhylipNames(IReadOnlyList<string> names, bool isStrict, WorkContext context)
    {
        var used = new HashSet<string>(StringComparer.Ordinal);
        List<string> changes = [];
        string Fit(string name, string suffix)
        {
            int room = isStrict ? PhylipNameLength - suffix.Length : int.MaxValue;
            return name.Substring(0, Math.Min(name.Length, room)) + suffix;
        }

        bool IsBarred(char c) =>
            char.IsWhiteSpace(c) || char.IsControl(c) || NewickPunctuation.Contains(c) || (isStrict && c > '~');

        string[] written = new string[names.Count];
        for (int index = 0; index < written.Length; index++)
        {
            string safe = names[index].Length == 0 ? "_" : new([.. names[index].Select(c => IsBarred(c) ? '_' : c)]);
            string name = Fit(safe, "");
            for (int number = index + 1; !used.Add(name); number += names.Count)
                name = Fit(safe, "_" + Wording.Digits(number));
            if (name != names[index].Replace(' ', '_'))
                changes.Add($"{names[index]} -> {name}");
            written[index] = name.PadRight(PhylipNameLength);
        }

        if (changes.Count > 0)
            context.Warn(
                $"PHYLIP cannot hold {Wording.Count(changes.Count, "name")} as given: {Wording.Examples(changes)}. "
                    + "CSV keeps every name."
            );
        return written;
    }
}
