using System.Text.RegularExpressions;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// Writes a genome's proteins for other programs, which name the columns of their tables after the files.
/// </summary>
internal static class ProteinWriter
{
    private const int LongestStem = 120;

    /// <summary>
    /// A name for each genome's file that any system and any program takes, and that differs from the others in more
    /// than case.
    /// </summary>
    public static string[] FileNames(IEnumerable<GeneOrder> genomes)
    {
        var stems = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        return [.. genomes.Select(genome => Claim(StemFor(genome.Name), stems) + ".faa")];
    }

    /// <summary>A name as the stem of a file.</summary>
    public static string StemFor(string name) =>
        Plain(name.Length > LongestStem ? name.Substring(0, LongestStem) : name);

    /// <summary>The stem, or with _2, _3 and so on if it is taken.</summary>
    public static string Claim(string stem, DistinctNames stems) =>
        stems.Claim(stem) is var claimed && claimed == stem ? stem : Claim(Plain(claimed), stems);

    public static void Write(Proteome proteome, TextWriter writer, WorkContext context)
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
