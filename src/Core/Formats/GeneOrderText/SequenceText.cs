using NestedIntervals.Formats.ClusterTools;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>Tells DNA and protein from gene names. FASTA has the same headers as gene-order text.</summary>
internal static class SequenceText
{
    private const string Bases = "ACGTUNacgtun";
    private const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /// <summary>FASTA would pass for gene orders whose genomes have a few long names.</summary>
    public static bool IsFasta(Opening text) =>
        (text.StartsWithName && !CsbFinderReader.HasRows(text) && IsSequenceLine(FirstData(text)))
        || (text.First is ['@', ..] && IsSequenceLine(text.Second));

    public static bool IsBare(Opening text) => !text.StartsWithName && IsLongSequence(FirstData(text));

    public static void Refuse(Opening text, TextSource source)
    {
        if (
            (IsBare(text) || IsFasta(text)) && (text.First is ['@', ..] ? text.Second : FirstData(text)) is var sequence
        )
            throw Fault(source.Path, text.LineOf(sequence), sequence);
    }

    /// <summary>A line of bases, perhaps in blocks or with gaps, or a long word of letters.</summary>
    public static bool IsSequenceLine(string line) =>
        IsLongSequence(line.Trim())
        || (HasOnly(line, Bases + "- \t") && Fields.Words(line.TrimStart(' ', '\t', '-'), 2) is [{ Length: >= 4 }, ..]);

    public static bool IsLongSequence(string word) =>
        (word.Length >= 8 && HasOnly(word, Bases))
        || (word.Length >= 15 && HasOnly(word, Capitals + "*-"))
        || (word.Length >= 30 && HasOnly(word.ToUpperInvariant(), Capitals));

    public static GeneOrderException Fault(string? path, long? line, string text) =>
        new(
            ErrorCode.SequenceData,
            $"This is DNA or protein sequence ({Wording.Quote(text)}), as in a FASTA file, and not a gene order. "
                + "Annotate it first, and read the GenBank or GFF3 file.",
            path,
            line,
            text.Substring(0, Math.Min(60, text.Length))
        );

    private static string FirstData(Opening text) => text.Content.Find(line => line is not ['>' or ';', ..]) ?? "";

    private static bool HasOnly(string text, string letters) => text.TrimStart(letters.ToCharArray()).Length == 0;
}
