using NestedIntervals.Families.Proteins.Records;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>A FASTA file, and whether it holds bases or proteins. Threads may share it.</summary>
internal sealed class FastaFile(InputFile file)
{
    private const int LinesToJudge = 40;

    /// <summary>Fewer letters may be a peptide of A, C, G, T and N, so the file's ending decides.</summary>
    private const int LettersToJudge = 60;

    private Contents? contents;
    private Dictionary<string, long>? lengths;

    public InputFile File => file;

    public string Name => file.Name;

    public bool HasBases(WorkContext context) => (contents ??= file.Read(context, Judge)).AreBases;

    /// <summary>Whether the records are genes that are known only by their places, as in MITOS's files.</summary>
    public bool HasPlaces(WorkContext context) => (contents ??= file.Read(context, Judge)).ArePlaced;

    /// <summary>The length of each sequence, by its header. The first call reads the whole file.</summary>
    public Dictionary<string, long> Lengths(WorkContext context) => lengths ??= file.Read(context, Measure);

    private static Dictionary<string, long> Measure(TextSource source)
    {
        var lengths = new Dictionary<string, long>(StringComparer.Ordinal);
        foreach (var (header, letters) in Fasta.Read(source))
            lengths[header] = letters.Length;
        return lengths;
    }

    private Contents Judge(TextSource source)
    {
        var lines = source.Preview(LinesToJudge, Limits.NameLength).FindAll(line => !Fields.IsBlankOrComment(line));
        string letters = string.Concat(
            lines.Where(line => line[0] != '>').SelectMany(line => line.Where(char.IsLetter))
        );
        bool isShortPeptide = letters.Length < LettersToJudge && FileKinship.EndingOf(Name) is "faa" or "pep" or "aa";
        return lines is [['>', ..] header, ..]
            ? new(!isShortPeptide && Fasta.AreBases(letters), ProteinHeader.PlaceOf(header) is not null)
            : new(AreBases: false, ArePlaced: false);
    }

    private sealed record Contents(bool AreBases, bool ArePlaced);
}
