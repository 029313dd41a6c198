using NestedIntervals.Formats.Metadata;

namespace NestedIntervals.Reports.Margins;

/// <summary>Gives each genome its row of a table. The column that names the most genomes is the key.</summary>
internal static class MetadataJoin
{
    /// <summary>The other columns, but for those with neither a heading nor a value.</summary>
    public static List<MetadataColumn> Columns(GenomeMetadata table, GenomeMatcher matcher, WorkContext context)
    {
        var (key, genomeOf) = FindKey(table, matcher, context);
        var rowOf = RowsOf(table, key, genomeOf);
        var lacking = matcher.Genomes.Where(genome => !rowOf.ContainsKey(genome)).ToList();
        if (matcher.Match([table.Columns[key]], context).Values.Intersect(lacking).FirstOrDefault() is { } first)
        {
            throw table.Fault(
                ErrorCode.MalformedInput,
                $"The metadata starts with the row of {Wording.Quote(first)}. "
                    + "Put a header above it, such as 'genome,host'."
            );
        }

        if (lacking.Count > 0)
            context.Warn(
                $"The metadata has no row for {Wording.Count(lacking.Count, "genome")}: {Wording.Examples(lacking)}."
            );
        context.Detail($"The metadata names the genomes in column {Wording.Quote(table.Columns[key])}.");
        return
        [
            .. from column in Enumerable.Range(0, table.Columns.Count)
            where column != key && !IsPadding(table, column)
            let heading = table.Columns[column] is [_, ..] given ? given : $"column {Wording.Digits(column + 1)}"
            let cells = rowOf.ToDictionary(row => row.Key, row => row.Value[column])
            select new MetadataColumn(heading, cells, [.. table.Rows.Select(row => row[column])]),
        ];
    }

    /// <summary>A column without a heading that is empty, or numbers the rows as R and pandas do.</summary>
    private static bool IsPadding(GenomeMetadata table, int column)
    {
        var cells = table.Rows.Select(row => row[column]);
        bool CountsFrom(int first) =>
            cells.SequenceEqual(Enumerable.Range(first, table.RowCount).Select(number => Wording.Digits(number)));
        return table.Columns[column].Length == 0
            && (cells.All(cell => cell.Length == 0) || CountsFrom(0) || CountsFrom(1));
    }

    private static (int Column, Dictionary<string, string> GenomeOf) FindKey(
        GenomeMetadata table,
        GenomeMatcher matcher,
        WorkContext context
    )
    {
        (int Column, Dictionary<string, string> GenomeOf) best = (0, []);
        int[] candidates = [.. Enumerable.Range(0, table.Columns.Count).OrderBy(column => IsPadding(table, column))];
        foreach (int column in candidates.TakeWhile(_ => best.GenomeOf.Count < matcher.Genomes.Count))
        {
            var genomeOf = matcher.Match(table.Rows.Select(row => row[column]), context);
            if (genomeOf.Count > best.GenomeOf.Count)
                best = (column, genomeOf);
        }

        return best.GenomeOf.Count > 0
            ? best
            : throw table.Fault(
                ErrorCode.NoGenomeMatch,
                "No column of the metadata has the name of a genome or of its file. "
                    + $"Its first row: {Wording.Examples(table.Rows[0])}. "
                    + $"Genomes: {Wording.Examples(matcher.Genomes, 2)}."
            );
    }

    private static Dictionary<string, string[]> RowsOf(
        GenomeMetadata table,
        int key,
        Dictionary<string, string> genomeOf
    )
    {
        Dictionary<string, string[]> rowOf = [];
        foreach (string[] row in table.Rows.Where(row => genomeOf.ContainsKey(row[key])))
        {
            string genome = genomeOf[row[key]];
            if (rowOf.TryGetValue(genome, out string[]? earlier) && !earlier.SequenceEqual(row))
            {
                string cause = $"The metadata has two different rows for {Wording.Quote(row[key])}. Keep one.";
                throw table.Fault(ErrorCode.AmbiguousInput, cause, row[key]);
            }

            rowOf[genome] = row;
        }

        return rowOf;
    }
}
