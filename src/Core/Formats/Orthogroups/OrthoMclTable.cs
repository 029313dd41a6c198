using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>The groups of OrthoMCL 1.4, with counts in brackets after the name, and a genome after each gene.</summary>
internal static class OrthoMclTable
{
    private static Regex Label => field ??= new(@"^\s*(?<name>[^\s(]+) ?\((?<genes>[0-9]+) genes, ?[0-9]+ taxa\):");

    public static bool IsIn(Opening text) => text.First.Contains(" taxa):") && Label.IsMatch(text.First);

    public static void Read(FamilyTable table, TextSource source)
    {
        var names = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        while (source.ReadLine() is { } line)
        {
            if (Fields.IsBlankOrComment(line))
                continue;
            if (Label.Match(line) is not { Success: true } label)
                throw source.Incomplete("A row starts with a group's name and its counts of genes and taxa", line);
            string[] genes = Fields.Words(line.Substring(label.Length));
            if (source.IsAtUnendedLine && label.Groups["genes"].Value != Wording.Digits(genes.Length))
                throw source.Incomplete("The last group does not have the number of genes that it states", line);
            var family = new TableFamily(names.Claim(label.Groups["name"].Value));
            foreach (var (id, genome) in genes.Select(Parted))
                table.Add(table.IndexFor(genome), id, family);
        }
    }

    private static (string Id, string? Genome) Parted(string gene) =>
        gene is [.., ')'] && gene.LastIndexOf('(') is > 0 and var open
            ? (gene.Substring(0, open), gene.Substring(open + 1, gene.Length - open - 2))
            : (gene, null);
}
