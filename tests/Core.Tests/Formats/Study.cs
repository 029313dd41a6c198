using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

/// <summary>One import of several files, perhaps with a table of families, and all that it warned of.</summary>
internal sealed record Study(List<GeneOrder> Genomes, List<string> Warnings)
{
    public string Orders => Genomes.Orders();

    public static Study Of(string? table, params (string Name, string Text)[] files) => Of(new(), table, files);

    public static Study Of(ReadOptions options, string? table, params (string Name, string Text)[] files)
    {
        using var folder = new ScratchFolder([.. files, ("table", table ?? "")]);
        options.OrthogroupPath = table is null ? null : folder["table"];
        List<string> warnings = [];
        var reader = new GeneOrderReader(options, new() { OnWarning = warnings.Add });
        List<GeneOrder> genomes = [.. reader.ReadFiles(files.Select(file => folder[file.Name]))];
        reader.Complete();
        return new(genomes, warnings);
    }

    /// <summary>GFF with a row for each id. An id may go on with attributes, and with a length after a blank.</summary>
    public static string Gff(params IEnumerable<string> genes) =>
        string.Concat(
            genes.Select(
                (gene, index) =>
                {
                    string[] words = gene.Split(' ');
                    int start = (5000 * index) + 1;
                    int length = words is [_, var given] ? int.Parse(given, null) : 600;
                    return $"c\tt\t{(length < 100 ? "tRNA" : "CDS")}\t{start}\t{start + length - 1}\t.\t+\t0\t"
                        + $"ID={words[0]}\n";
                }
            )
        );
}
