using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.ClusterTools;

/// <summary>
/// Reads Gecko's .cog: for each sequence a title, a line 'N proteins', and N rows of family, strand, category, symbol
/// and product.
/// </summary>
internal static class GeckoReader
{
    private static Regex Title =>
        field ??= new(
            @"^(?<genome>.+?)(?:,? (?<chromosome>(?:chromosome|plasmid)\b[^,]*?))?(?:, complete \w+\.?)?(?: - "
                + @"[0-9]+\.\.[0-9]+)?$"
        );

    /// <summary>NCBI's .ptt starts with the same two lines, and goes on as a table.</summary>
    public static bool HasCountLine(Opening text) =>
        !text.StartsWithName
        && IsCountLine(text.Second, out _)
        && !text[2].StartsWith("Location", StringComparison.Ordinal);

    public static List<RawGenome> Read(TextSource source)
    {
        var genomes = new GenomeDrafts(source);
        while (NextLine(source) is { } title)
        {
            if (title.Length > 1000 || !IsCountLine(NextLine(source) ?? "", out long genes))
                throw source.Incomplete(
                    "A line such as '564 proteins' must follow the title, and exactly that many rows must follow it",
                    title
                );
            var names = Title.Match(string.Join(" ", Fields.Words(Typography.WithPlainDashes(title)))).Groups;
            string chromosome = names["chromosome"].Value;
            var genome = genomes.ForNew(names["genome"].Value, chromosome);
            for (long gene = 0; gene < genes; gene++)
            {
                string row = NextLine(source)
                    ?? throw source.Fault(
                        ErrorCode.TruncatedInput,
                        $"{Wording.Quote(title)} should have {Wording.Count(genes, "protein")}, but the file ends "
                            + $"after {Wording.Number(gene)}."
                    );
                genome.Add(chromosome, Parse(row, source));
            }
        }

        return genomes.All.ConvertAll(genome => genome.Build(hasCoordinates: false));
    }

    private static bool IsCountLine(string line, out long count) =>
        Fields.IsPosition(Fields.Words(line, 3) is [var number, "protein" or "proteins"] ? number : "", out count);

    private static Locus Parse(string row, TextSource source) =>
        Fields.Columns(row, 2, row.Contains('\t') ? int.MaxValue : 5) is [[_, ..] family, [_] strand, ..] columns
            ? new Locus
            {
                Name = family.Trim('0').Length == 0 ? Gene.NoFamily : family,
                IsReversed = Fields.IsReversed(strand, source),
                Id = Cell(columns, 3),
                Symbol = Cell(columns, 3),
                Product = Cell(columns, 4),
                NamedBy = "column 1",
                IdentifiedBy = "column 4",
            }
            : throw source.Incomplete("A protein's row starts with its family and its strand", row);

    private static string? Cell(string[] columns, int index) =>
        index < columns.Length
        && !Fields.IsMissing(columns[index])
        && columns[index] != "unknown"
        && columns[index].Trim('-').Length > 0
            ? columns[index]
            : null;

    private static string? NextLine(TextSource source)
    {
        string? line;
        while ((line = source.ReadLine()) is not null && Fields.IsBlankOrComment(line))
            continue;
        return line?.Trim();
    }
}
