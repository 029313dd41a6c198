global using NestedIntervals.Formats.Drafts;
using System.IO.Compression;
using System.Text;
using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

/// <summary>Reads the test files and made-up input, and puts genomes on one line for comparing.</summary>
internal static class Input
{
    public static readonly string[] GenomeFiles =
    [
        "two.grimm",
        "two.unimog",
        "two.crex",
        "plain.txt",
        "mitochondrion.gb",
        "plastid.gb",
        "species.gb",
        "contigs.gb",
        "plasmid.embl",
        "augustus.gtf",
        "ncbi.gff3",
        "ensembl.gff3",
        "prokka.gff",
        "mitos.gff",
        "cds-only.gff3",
        "isoforms.gtf",
        "genes.bed",
        "mcscanx.gff",
        "genes.csv",
        "two.cog",
        "csbfinder.fasta",
        "blocks.infercars",
    ];

    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "Files", name);

    public static string TextOf(string name) => File.ReadAllText(PathOf(name)).ReplaceLineEndings("\n");

    public static IReadOnlyList<GeneOrder> Read(string name, ReadOptions? options = null) =>
        new GeneOrderReader(options).ReadFile(PathOf(name));

    public static IReadOnlyList<GeneOrder> Parse(string text, ReadOptions? options = null) =>
        new GeneOrderReader(options).ReadText(text);

    public static IReadOnlyList<GeneOrder> Parse(byte[] bytes, ReadOptions? options = null, WorkContext? context = null)
    {
        using var file = new ScratchFile("genome.txt", bytes);
        return new GeneOrderReader(options, context).ReadFile(file.Path);
    }

    public static List<string> Warnings(params string[] texts)
    {
        List<string> warnings = [];
        var reader = new GeneOrderReader(context: new WorkContext { OnWarning = warnings.Add });
        Array.ForEach(texts, text => reader.ReadText(text));
        reader.Complete();
        return warnings;
    }

    /// <summary>As in 'a -b $ c @ / d $'.</summary>
    public static string Orders(this IEnumerable<GeneOrder> genomes) =>
        string.Join(
            " / ",
            genomes.Select(genome =>
                string.Join(
                    " ",
                    genome.Chromosomes.Select(chromosome =>
                        $"{string.Join(" ", chromosome.Genes)} {(chromosome.IsCircular ? '@' : '$')}"
                    )
                )
            )
        );

    /// <summary>As in 'Human: chr1 chr2 / Mouse: 1'.</summary>
    public static string Names(this IEnumerable<GeneOrder> genomes) =>
        string.Join(" / ", genomes.Select(genome => $"{genome.Name}: {string.Join(" ", genome.Chromosomes)}"));

    /// <summary>As in 'B_1:301-900 B_2:1001-1900'.</summary>
    public static string Places(this IEnumerable<GeneOrder> genomes) =>
        string.Join(
            " ",
            genomes
                .SelectMany(genome => genome.Genes)
                .Select(gene => FormattableString.Invariant($"{gene.Id}:{gene.Start}-{gene.End}"))
        );

    public static string Everything(this IReadOnlyList<GeneOrder> genomes) =>
        $"{genomes.Names()}\n{genomes.Orders()}\n{genomes.Places()}\n"
        + $"{string.Join(" ", genomes.Select(genome => genome.HasStrands))}";

    public static byte[] Gzip(string text) => Gzip(Encoding.UTF8.GetBytes(text));

    /// <summary>As bgzip writes it, with blocks of 100 bytes.</summary>
    public static byte[] BlockGzip(string text)
    {
        static byte[] Block(byte[] data)
        {
            byte[] body = data.Length > 0 ? Gzip(data)[10..] : [3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
            return [0x1F, 0x8B, 8, 4, 0, 0, 0, 0, 0, 0, 6, 0, .. "BC"u8, 2, 0, (byte)(body.Length + 17), 0, .. body];
        }

        return [.. Encoding.UTF8.GetBytes(text).Chunk(100).Append([]).SelectMany(Block)];
    }

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }
}
