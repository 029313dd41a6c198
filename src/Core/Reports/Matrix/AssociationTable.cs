using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.Matrix;

/// <summary>Writes a row of 1 and 0 for each result, for the programs that test clusters against a trait.</summary>
/// <param name="matrix">The results.</param>
/// <param name="genomes">The genomes, in the order of their columns.</param>
/// <param name="options">The format, and which states are written as 1.</param>
/// <param name="context">Cancellation, warnings and progress.</param>
internal sealed class AssociationTable(
    PresenceMatrix matrix,
    List<string> genomes,
    ClusterMatrixOptions options,
    WorkContext context
)
{
    /// <summary>Well below what Python's reader of CSV, or a spreadsheet, takes in one cell.</summary>
    private const int LongestAnnotation = 10_000;

    /// <summary>Scoary knows Roary's table by the first three, and expects genomes from the 15th column.</summary>
    private static readonly string[] RoaryHeadings =
    [
        "Gene",
        "Non-unique Gene name",
        "Annotation",
        "No. isolates",
        "No. sequences",
        "Avg sequences per isolate",
        "Genome Fragment",
        "Order within Fragment",
        "Accessory Fragment",
        "Accessory Order with Fragment",
        "QC",
        "Min group size nuc",
        "Max group size nuc",
        "Avg group size nuc",
    ];

    private readonly int[] numbers = [.. genomes.Select(matrix.Genomes.NumberOf)];

    /// <summary>Both programs keep one row of each name.</summary>
    private readonly DistinctNames rowNames = new(StringComparer.Ordinal, areWords: true);

    public void Write(TextWriter output)
    {
        if (options.Format == ClusterMatrixFormat.Scoary)
            WriteScoary(new DelimitedWriter(output, options.Delimiter));
        else
            WritePyseer(new DelimitedWriter(output, '\t'));
    }

    /// <summary>pyseer splits its header at any blank, and knows no quotes.</summary>
    private static string OneWord(string text) =>
        string.Concat(text.Select(letter => char.IsWhiteSpace(letter) || char.IsControl(letter) ? '_' : letter));

    private static string ClaimWord(DistinctNames names, string text) => names.Claim(Spreadsheet.Guard(OneWord(text)));

    private void WriteScoary(DelimitedWriter lines)
    {
        if (matrix.Columns.Any(column => numbers.Any(genome => column.StateOf(genome) is null)))
            context.Warn(
                "Some clusters were not searched for in every genome. Scoary has no value for 'unknown', "
                    + "so those cells are written as 0."
            );
        WarnOfChangedNames([.. genomes.Select(Spreadsheet.Guard)]);
        lines.Line([.. RoaryHeadings.Concat(genomes).Select(lines.Text)]);
        foreach (var column in Reported())
        {
            string[] cells = CellsOf(column, unknown: "0");
            string[] known =
            [
                lines.Text(ClaimWord(rowNames, column.Tag)),
                "",
                lines.Text(column.Label.Length <= LongestAnnotation ? column.Label : column.ShortLabel),
                Wording.Digits(cells.Count(cell => cell == "1")),
            ];
            lines.Line([.. known, .. Enumerable.Repeat("", RoaryHeadings.Length - known.Length), .. cells]);
        }
    }

    private void WritePyseer(DelimitedWriter lines)
    {
        var distinct = new DistinctNames(StringComparer.Ordinal, areWords: true);
        string[] names = [.. genomes.Select(genome => ClaimWord(distinct, genome))];
        WarnOfChangedNames(names);
        lines.Line(["Gene", .. names]);
        foreach (var column in Reported())
        {
            string name = ClaimWord(rowNames, $"{column.Tag}:{column.ShortLabel.Replace(' ', ',')}");
            lines.Line([name, .. CellsOf(column, unknown: ".")]);
        }
    }

    private string[] CellsOf(ResultColumn column, string unknown) =>
        Array.ConvertAll(numbers, genome => column.StateOf(genome) switch
            {
                null => unknown,
                { } state when options.IsPresent(state) => "1",
                _ => column.IsUncertain(genome) && !options.UncertainAsAbsent ? unknown : "0",
            });

    private IEnumerable<ResultColumn> Reported()
    {
        for (int index = 0; index < matrix.Columns.Count; index++)
        {
            context.Report("Writing the matrix", index, matrix.Columns.Count);
            yield return matrix.Columns[index];
        }
    }

    private void WarnOfChangedNames(string[] written)
    {
        var changed = written.Where((name, index) => name != genomes[index]).ToList();
        if (changed.Count > 0)
        {
            context.Warn(
                $"{Wording.Count(changed.Count, "genome name")} had to change. Use the same spellings in "
                    + $"the file of traits: {Wording.Examples(changed)}."
            );
        }
    }
}
