using System.Text.RegularExpressions;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// The FASTA files that belong to a genome's file: those in its folder with the same name but for the ending. Other
/// names count only if the folder holds no other genome, as in NCBI's downloads, because drafts call their contigs and
/// genes alike.
/// </summary>
internal sealed class FilesBeside(GeneOrder genome, WorkContext context)
{
    private const int LinesToJudge = 20;

    private List<(InputFile File, string Header, bool HasBases)> Files => field ??= Find();

    /// <summary>The files of bases, each with its first header.</summary>
    public IEnumerable<(InputFile File, string Header)> OfBases() =>
        Files.Where(entry => entry.HasBases).Select(entry => (entry.File, entry.Header));

    public List<InputFile> OfProteins() => [.. Files.Where(entry => !entry.HasBases).Select(entry => entry.File)];

    private static string EndingOf(string name) =>
        Regex.Match(name, @"\.([^.]+?)(?:\.b?gz)?$", RegexOptions.RightToLeft).Groups[1].Value.ToLowerInvariant();

    private static string BareName(string name) => FileStem.Bare(FileStem.Of(name));

    private List<(InputFile File, string Header, bool HasBases)> Find()
    {
        if (GenomeSource.FormatOf(genome) is null)
            return [];
        string own = Path.GetFileName(genome.Source!);
        var others = GenomeSource.Beside(genome);
        var fastas = others.FindAll(file =>
            EndingOf(file.Name) is "fna" or "fa" or "fasta" or "fas" or "fsa" or "faa" or "pep" or "aa"
        );
        var namesakes = fastas.FindAll(file =>
            BareName(file.Name).Equals(BareName(own), StringComparison.OrdinalIgnoreCase)
        );
        bool isAlone = !others.Exists(file => EndingOf(file.Name) == EndingOf(own));
        return [.. (namesakes.Count > 0 || !isAlone ? namesakes : fastas).SelectMany(Glance)];
    }

    private IEnumerable<(InputFile File, string Header, bool HasBases)> Glance(InputFile file)
    {
        var lines = file.Read(context, source => source.Preview(LinesToJudge, Limits.NameLength))
            .FindAll(line => !Fields.IsBlankOrComment(line));
        string letters = string.Concat(lines.Where(line => line[0] != '>')).ToUpperInvariant();
        if (lines is [['>', ..] header, ..])
            yield return (
                file,
                header.Substring(1).Trim(),
                10 * letters.Count(letter => letter is 'A' or 'C' or 'G' or 'T' or 'N') >= 9 * letters.Length
            );
    }
}
