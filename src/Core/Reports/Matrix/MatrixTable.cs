using System.Globalization;
using NestedIntervals.Genomes;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>Writes a row for each genome, with its metadata and then a cell for each result or query protein.</summary>
internal sealed class MatrixTable(
    PresenceMatrix matrix,
    GenomeMargin margin,
    ClusterMatrixOptions options,
    WorkContext context
)
{
    private const string FirstHeading = "Genome";

    private readonly List<string> genomes = margin.Order(matrix.Genomes.Names);

    private IEnumerable<string> ResultHeadings => matrix.Columns.Select(column => $"{column.Tag}: {column.ShortLabel}");

    public static bool NeedsStates(ClusterMatrixFormat format) =>
        format is not (ClusterMatrixFormat.Auto or ClusterMatrixFormat.Loci or ClusterMatrixFormat.Identity);

    public void Write(TextWriter output)
    {
        TellOfUncertainCells();
        if (options.Format is ClusterMatrixFormat.Scoary or ClusterMatrixFormat.Pyseer)
        {
            if (options.Metadata is not null)
                context.Warn($"The metadata is left out: {options.Format} takes traits from a file of their own.");
            new AssociationTable(matrix, genomes, options, context).Write(output);
            return;
        }

        var lines = new DelimitedWriter(output, options.Delimiter);
        if (matrix.ShowsIdentities(options.Format))
        {
            WarnOfBrokenGenes();
            WarnOfUnsearchedGenomes();
            WriteRows(lines, ProteinHeadings(), Identities);
        }
        else
        {
            WriteRows(lines, ResultHeadings, NeedsStates(options.Format) ? States : LocusCounter());
        }
    }

    private static string MetadataCell(MetadataColumn column, string genome, DelimitedWriter lines)
    {
        // A guard against formulas would turn a negative number into text.
        string cell = column.CellOf(genome);
        bool isNumber = double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return cell.Length == 0 || (isNumber && char.IsDigit(cell[cell.Length - 1])) ? cell : lines.Text(cell);
    }

    /// <summary>Only identical proteins get 100.</summary>
    private static string Percent(double identity) =>
        (identity < 100 ? Math.Min(identity, 99.9) : identity).ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>Only pyseer has a way to write that a value is missing.</summary>
    private void TellOfUncertainCells()
    {
        int[] numbers = [.. genomes.Select(matrix.Genomes.NumberOf)];
        bool IsDoubtful(ResultColumn column, int genome) =>
            column.IsUncertain(genome) && !options.IsPresent(column.StateOf(genome)!.Value);
        long cells = matrix.Columns.Sum(column => (long)numbers.Count(genome => IsDoubtful(column, genome)));
        if (cells == 0 || options.Format == ClusterMatrixFormat.State)
            return;
        string count =
            $"{Wording.Number(cells)} of {Wording.Count((long)numbers.Length * matrix.Columns.Count, "cell")} "
            + $"{(cells == 1 ? "is" : "are")} uncertain, since the assembly could explain the absence.";
        if (options.Format == ClusterMatrixFormat.Scoary)
            context.Warn($"{count} Scoary has no missing value, so it gets 0.");
        else if (options.Format != ClusterMatrixFormat.Pyseer || options.UncertainAsAbsent)
            context.Inform($"{count} The table has 0 there.");
        else
            context.Warn(
                $"{count} The table has '.' there, which pyseer reads as missing, and it may skip those rows. "
                    + "ClusterMatrixOptions.UncertainAsAbsent writes 0 instead."
            );
    }

    private void WriteRows(DelimitedWriter lines, IEnumerable<string> headings, Func<int, IEnumerable<string>> cellsOf)
    {
        var distinct = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        string first = distinct.Claim(FirstHeading);
        var others = margin.Columns.Select(column => column.Heading).Concat(headings);
        lines.Line([first, .. others.Select(distinct.Claim).Select(lines.Text)]);
        for (int row = 0; row < genomes.Count; row++)
        {
            context.Report("Writing the matrix", row, genomes.Count);
            string genome = genomes[row];
            var facts = margin.Columns.Select(column => MetadataCell(column, genome, lines));
            lines.Line([lines.Text(genome), .. facts, .. cellsOf(matrix.Genomes.NumberOf(genome))]);
        }
    }

    private Func<int, IEnumerable<string>> LocusCounter()
    {
        var columnsOfLoci = Enumerable
            .Range(0, matrix.Columns.Count)
            .SelectMany(column => matrix.Columns[column].Loci, (column, genome) => (column, genome))
            .ToLookup(locus => locus.genome, locus => locus.column);
        return genome =>
        {
            int[] counts = new int[matrix.Columns.Count];
            foreach (int column in columnsOfLoci[genome])
                counts[column]++;
            return counts.Zip(matrix.Columns, (count, column) =>
                column.WasSearched(genome) ? Wording.Digits(count) : ""
            );
        };
    }

    private IEnumerable<string> States(int genome) =>
        matrix.Columns.Select(column =>
            column.StateOf(genome) switch
            {
                null => "",
                _ when options.Format == ClusterMatrixFormat.State => column.NameState(genome),
                { } state => options.IsPresent(state) ? "1" : "0",
            }
        );

    private IEnumerable<string> Identities(int genome) =>
        matrix.Proteins.Select(protein => protein.MatchOf(genome) is { } match ? Percent(match.Identity) : "");

    /// <summary>A name that several queries have is given with its query's.</summary>
    private IEnumerable<string> ProteinHeadings()
    {
        var namesakes = matrix.Proteins.ToLookup(protein => protein.Name, StringComparer.OrdinalIgnoreCase);
        string Heading(string name, string query) => namesakes[name].Count() == 1 ? name : $"{query}: {name}";
        return matrix.Proteins.Select(protein => Heading(protein.Name, matrix.Columns[protein.Result].Tag));
    }

    private void WarnOfUnsearchedGenomes()
    {
        bool WasSkipped(string genome) =>
            matrix.Columns.Any(column => !column.WasSearched(matrix.Genomes.NumberOf(genome)));
        if (genomes.FindAll(WasSkipped) is [_, ..] skipped)
            context.Warn(
                $"Not every query was sought in {Wording.Count(skipped.Count, "genome")}, so an empty cell there does "
                    + $"not show that the protein is missing: {Wording.Examples(skipped)}."
            );
    }

    /// <summary>A mark in the cell would make a column of numbers one of text.</summary>
    private void WarnOfBrokenGenes()
    {
        List<string> broken =
        [
            .. from protein in matrix.Proteins
            from match in protein.Matches
            where match.Value.Evidence == GeneEvidence.Broken
            select $"{protein.Name} in {matrix.Genomes.Names[match.Key]}",
        ];
        if (broken.Count > 0)
            context.Warn(
                $"The matrix has the identity of {Wording.Count(broken.Count, "broken gene")}: "
                    + $"{Wording.Examples(broken)}."
            );
    }
}
