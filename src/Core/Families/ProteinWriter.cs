using System.Text.RegularExpressions;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// Writes a genome's proteins for other programs, which name the columns of their tables after the files.
/// </summary>
public static class ProteinWriter
{
    private const int LongestStem = 120;

    /// <summary>Writes a FASTA file for each genome, once the proteins of all are found.</summary>
    /// <param name="genomes">Genomes whose files are still as they were read.</param>
    /// <param name="create">Opens the file of a given name. The writer is disposed of.</param>
    /// <param name="options">The genetic code, and files of proteins if the genomes have none.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static void Write(
        IReadOnlyList<GeneOrder> genomes,
        Func<string, TextWriter> create,
        FamilyOptions? options = null,
        WorkContext? context = null
    )
    {
        options ??= new FamilyOptions();
        options.Check();
        foreach (var (name, write) in Files(genomes, options, context ?? WorkContext.Silent))
        {
            using var writer = create(name);
            write(writer);
        }
    }

    internal static List<(string Name, Action<TextWriter> Write)> Files(
        IReadOnlyList<GeneOrder> genomes,
        FamilyOptions options,
        WorkContext context
    )
    {
        Action<TextWriter> WriterOf(Proteome proteome) => writer => Write(proteome, writer, context);
        var proteomes = ProteinFinder.Find(genomes, options, context);
        return [.. FileNames(genomes).Zip(proteomes, (name, proteome) => (name, WriterOf(proteome)))];
    }

    /// <summary>
    /// A name for each genome's file that any system and any program takes, and that differs from the others in more
    /// than case.
    /// </summary>
    internal static string[] FileNames(IEnumerable<GeneOrder> genomes)
    {
        var stems = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        return [.. genomes.Select(genome => Claim(StemFor(genome.Name), stems) + ".faa")];
    }

    /// <summary>A name as the stem of a file.</summary>
    internal static string StemFor(string name) =>
        Plain(name.Length > LongestStem ? name.Substring(0, LongestStem) : name);

    /// <summary>The stem, or with _2, _3 and so on if it is taken.</summary>
    internal static string Claim(string stem, DistinctNames stems) =>
        stems.Claim(stem) is var claimed && claimed == stem ? stem : Claim(Plain(claimed), stems);

    private static void Write(Proteome proteome, TextWriter writer, WorkContext context)
    {
        string[] ids = PortableIds.Of(proteome.Genome, context);
        for (int position = 0; position < ids.Length; position++)
        {
            context.Poll();
            if (proteome.Proteins[position] is { } protein)
                Fasta.Write(writer, ids[position], protein);
        }
    }

    /// <summary>Windows keeps names such as CON for devices.</summary>
    private static string Plain(string name) =>
        Regex.Replace(name, @"\.?[^\p{L}\p{N}.-]+", "_").Trim('_', '.', '-') switch
        {
            "" => "genome",
            var stem => Regex.Replace(
                stem,
                @"^(?:CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(?=$|\.)",
                "$0_",
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
            ),
        };
}
