using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Checks;

/// <summary>
/// Looks at what any reader made of a file for the marks of a misreading. It samples, so its cost does not grow with
/// the file.
/// </summary>
internal sealed class FileCheck(TextSource source, GeneOrderFormat format, ReadOptions options)
{
    private const int GenomesToCheck = 20;
    private const int GenesToCheck = 200;
    private const int FewestGenes = 3;
    private const int ManyGenomes = 10;
    private const int ManyChromosomes = 50;

    private string Remedy =>
        format == GeneOrderFormat.Table
            ? "Name the right column with ReadOptions.Columns[Gene]."
            : $"It was read as {format}. If it is a table, give it a header, or name its columns by number "
                + "with ReadOptions.Columns[Gene], ReadOptions.Columns[Start] and the other column settings.";

    public void Run(List<RawGenome> genomes)
    {
        if (source.Path is { } path && Path.GetExtension(path) is ".part" or ".partial" or ".crdownload" or ".download")
            source.Warn($"this is the name of a download that has not finished. {TextSource.GetItAgain}");
        if (UnevenSizes(genomes) is { } uneven)
            source.Warn(uneven);
        if (format == GeneOrderFormat.Table && NamesThatAreOrders(genomes) is { } order)
        {
            source.Warn(
                $"each cell of the genes' column seems to hold a whole order, such as {Wording.Quote(order)}, and was "
                    + "read "
                    + "as one gene. Name that column with ReadOptions.Columns[Order], and not with "
                    + "ReadOptions.Columns[Gene]."
            );
            return;
        }

        if (genomes.Count >= ManyGenomes && 10 * genomes.Count(raw => raw.Order.GeneCount == 1) >= 9 * genomes.Count)
        {
            source.Warn(
                $"this gave {Wording.Count(genomes.Count, "genome")} of one gene each, such as "
                    + $"{Wording.Quote(genomes[0].Order.Name)}. "
                    + (
                        format == GeneOrderFormat.Table
                            ? "Does the genomes' column hold something else? Name the right one with "
                                + "ReadOptions.Columns[Genome]."
                            : "Is it a set of single genes, and not of genomes? If they are the sequences "
                                + "of one genome, use ReadOptions.GroupBy = File."
                    )
            );
            return;
        }

        if (
            genomes.Take(GenomesToCheck).Select(raw => Doubt(raw.Order)).FirstOrDefault(doubt => doubt is not null) is
            { } first
        )
            source.Warn(first);
    }

    /// <summary>
    /// Products repeat one another's words too, but they are short, and keep those words in one order.
    /// </summary>
    private static string? NamesThatAreOrders(List<RawGenome> genomes)
    {
        const int LongerThanProducts = 10;
        List<string> names =
        [
            .. genomes.SelectMany(raw => raw.Order.Genes).Take(GenomesToCheck).Select(gene => gene.Name),
        ];
        var lists = names.ConvertAll(name => Array.ConvertAll(RowShapes.Split(name), RowShapes.Unsigned));
        string[] first = lists[0];
        bool areOrders =
            lists.Count > 1
            && lists.TrueForAll(list => list.Length >= FewestGenes && RowShapes.Repeat(first, list))
            && lists.Exists(list =>
                list.Length >= LongerThanProducts || !list.Intersect(first).SequenceEqual(first.Intersect(list))
            );
        return areOrders ? names[0] : null;
    }

    /// <summary>A plasmid or a contig that was taken for a genome. Only flat files leave that to the reader.</summary>
    private string? UnevenSizes(List<RawGenome> genomes)
    {
        if (options.GroupBy != RecordGrouping.Auto || format is not (GeneOrderFormat.GenBank or GeneOrderFormat.Embl))
            return null;
        var bySize = genomes.Select(raw => raw.Order).OrderBy(genome => genome.GeneCount).ToList();
        return bySize is [var small, .., var large] && OrganismCheck.DifferInSize(small.GeneCount, large.GeneCount)
            ? $"this gave {Wording.Count(genomes.Count, "genome")} of very different sizes: "
                + $"{Wording.Quote(large.Name)} has {Wording.Count(large.GeneCount, "gene")}, and "
                + $"{Wording.Quote(small.Name)} has {Wording.Number(small.GeneCount)}. If the small one is a "
                + "plasmid or a contig of another, put each genome in a file of its own and use "
                + "ReadOptions.GroupBy = File."
            : null;
    }

    private static bool AreMost(int some, int all) => all >= FewestGenes && 5 * some >= 4 * all;

    private static bool IsCoordinate(GeneTable genes, int position) =>
        genes.NameAt(position) is var name
        && (
            Fields.IsPosition(name, out long number)
                ? genes.HasCoordinatesAt(position)
                    && (Math.Abs(number - genes.Starts![position]) <= 1 || number == genes.Ends![position])
                    && genes.Starts[position] != genes.Ends![position]
                : name is [.., >= '0' and <= '9' or ')']
                    && (name.Contains(':') || name.Contains("..") || char.IsDigit(name[0]))
                    && Regex.IsMatch(name, @"(?:^|:)[0-9]+(?:-|\.\.)[0-9]+(?:\([-+]\))?$")
        );

    private static IEnumerable<string> Names(GeneTable genes, Chromosome chromosome) =>
        Enumerable
            .Range(chromosome.First, chromosome.GeneCount)
            .Select(genes.NameAt)
            .Where(name => name != Gene.NoFamily);

    /// <summary>Gene-order text has no columns to mix up, and its odd names stand in quotes.</summary>
    private string? Doubt(GeneOrder genome) =>
        format == GeneOrderFormat.GeneOrder
            ? null
            : OddNames(genome) ?? Doubled(genome) ?? Scattered(genome) ?? SeveralInOne(genome);

    private string? OddNames(GeneOrder genome)
    {
        var genes = genome.Table;
        List<int> named =
        [
            .. Enumerable
                .Range(0, Math.Min(genes.Count, GenesToCheck))
                .Where(position => genes.NameAt(position) != Gene.NoFamily),
        ];
        string Are(string what) =>
            $"genes of {Wording.Quote(genome.Name)} have {what} for names, such as "
            + $"{Wording.Quote(genes.NameAt(named[0]))}. {Remedy}";
        if (
            named.Count > 0
            && named.TrueForAll(position =>
                genes.NameAt(position).ToLowerInvariant() is "+" or "plus" or "minus" or "forward" or "reverse"
            )
        )
            throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                "The " + Are("strands"),
                source.Path,
                token: genes.NameAt(named[0])
            );

        // A table of families may well know genes by their places.
        return options.OrthogroupPath is not null ? null
            : AreMost(named.Count(position => IsCoordinate(genes, position)), named.Count) ? "the " + Are("coordinates")
            : AreMost(named.Count(position => RowShapes.IsFraction(genes.NameAt(position))), named.Count)
                ? "the " + Are("measurements")
            : null;
    }

    private string? Doubled(GeneOrder genome)
    {
        var genes = genome.Table;
        int count = genes.Starts is null ? 0 : Math.Min(genes.Count, GenesToCheck);
        List<int> twins =
        [
            .. Enumerable
                .Range(1, Math.Max(0, count - 1))
                .Where(position =>
                    genes.Starts![position] == genes.Starts[position - 1]
                    && genes.Ends![position] == genes.Ends[position - 1]
                ),
        ];
        return twins.Count < 2 || !AreMost(2 * twins.Count, count)
            ? null
            : $"most positions in {Wording.Quote(genome.Name)} have two genes or more, such as "
                + $"{Wording.Quote(genes.NameAt(twins[0] - 1))} and {Wording.Quote(genes.NameAt(twins[0]))}. "
                + (
                    format == GeneOrderFormat.Table
                        ? "Are genes listed beside their own transcripts, or several genomes together? "
                            + "ReadOptions.Columns[Gene] and ReadOptions.Columns[Genome] name other columns."
                        : "Are genes listed beside their own transcripts or proteins? Keep one kind."
                );
    }

    private string? Scattered(GeneOrder genome) =>
        genome.Parts.Length < ManyChromosomes || 20 * genome.Parts.Length < 19 * genome.GeneCount
            ? null
            : $"nearly every gene of {Wording.Quote(genome.Name)} is alone on its chromosome, such as "
                + $"{Wording.Quote(genome.Parts[0].Name)}, so there is no order. "
                + (
                    format == GeneOrderFormat.Table
                        ? "Name the right column with ReadOptions.Columns[Chromosome]."
                        : "Are its sequences transcripts or proteins?"
                );

    /// <summary>The other formats name their genomes, or look into this themselves.</summary>
    private string? SeveralInOne(GeneOrder genome)
    {
        if (
            format is not (GeneOrderFormat.Bed or GeneOrderFormat.Gff3 or GeneOrderFormat.MCScanX)
            || options.GroupBy != RecordGrouping.Auto
            || genome.Parts.Length < 2
        )
            return null;
        var largest = genome.Parts.OrderByDescending(chromosome => chromosome.GeneCount).Take(2).ToList();
        var names = new HashSet<string>(Names(genome.Table, largest[0]), StringComparer.OrdinalIgnoreCase);
        int shared = Names(genome.Table, largest[1]).Distinct(StringComparer.OrdinalIgnoreCase).Count(names.Contains);
        return shared < FewestGenes || 2 * shared <= names.Count
            ? null
            : $"{Wording.Quote(largest[0].Name)} and {Wording.Quote(largest[1].Name)} have mostly the same genes, and "
                + "were read as chromosomes of one genome. ReadOptions.GroupBy = Record makes each sequence a genome.";
    }
}
