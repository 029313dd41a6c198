using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins.Records;

/// <summary>A protein as a file has it.</summary>
/// <param name="Header">As in FASTA, without the mark.</param>
/// <param name="Letters">Without blanks, numbers and gaps.</param>
internal readonly record struct ProteinRecord(string Header, string Letters)
{
    /// <summary>Whether the letters are those of a remark, such as 'Sequence unavailable'.</summary>
    public bool IsRemark { get; init; }
}

/// <summary>
/// Reads proteins in FASTA, PIR, GenPept and UniProt's text, in any mix, and also where files were joined without a
/// line end. Nearly any word spells a peptide, so text that is no sequence is never taken for one.
/// </summary>
internal sealed class ProteinRecords(TextSource source)
{
    /// <summary>PIR's header starts with the kind of sequence, and a line of description follows it.</summary>
    private static readonly Regex PirHeader = new(@"^(?:P1|F1|D[1LC]|R[LC]|N[13]|XX);(?<id>\S+)");

    /// <summary>The start of a record, read with the end of the one before.</summary>
    private string? pending;
    private readonly SliceBuilder plainLetters = new();

    public static bool StartsRecord(string line) => line is ['>', ..] || ProteinEntry.StartsAt(line) == 0;

    /// <summary>Whether a line of description follows a header, as in PIR.</summary>
    public static bool HasDescription(string header) => PirHeader.IsMatch(header);

    /// <summary>What comes before the next record, if one starts within a line of a sequence.</summary>
    public static string BeforeNextRecord(string line) =>
        line.IndexOf('>') is >= 0 and var mark ? line.Substring(0, mark)
        : ProteinEntry.StartsAt(line) is >= 0 and var start ? line.Substring(0, start)
        : line;

    public IEnumerable<ProteinRecord> Read()
    {
        while (NextLine() is { } line)
        {
            if (!StartsRecord(line))
                throw source.Malformed($"A protein's record starts with '>', not with {Wording.Quote(line)}.", line);
            yield return line[0] == '>' ? ReadFasta(line.Substring(1).Trim()) : ReadEntry(line);
        }
    }

    /// <summary>Letters, stops and gaps, as one word or in numbered blocks.</summary>
    private static bool IsSequence(string line)
    {
        bool hasSmallLetter = false;
        bool hasBlank = false;
        char last = ' ';
        foreach (char letter in line)
        {
            if (letter is >= 'a' and <= 'z')
                hasSmallLetter = true;
            else if (letter is ' ' or '\t')
                hasBlank = true;
            else if (letter is not ((>= 'A' and <= 'Z') or (>= '0' and <= '9') or '*' or '-' or '.' or '~' or '?'))
                return false;

            // Numbers count residues, and stand apart from them.
            if (char.IsLetter(last) && char.IsDigit(letter))
                return false;
            last = letter;
        }

        return !hasSmallLetter || !hasBlank || AreBlocks(line);
    }

    private static bool AreBlocks(string line)
    {
        var words = Fields.Words(line).Where(word => !word.All(char.IsDigit)).ToList();
        return words.Take(words.Count - 1).All(word => word.Length % 10 == 0);
    }

    /// <summary>
    /// The last word of a header that was wrapped is shorter than the sequence's lines, and in other case.
    /// </summary>
    private static bool IsWordBefore(string first, string second) =>
        first.Length < second.Length && first.Any(char.IsLower) && !second.Any(char.IsLower);

    private static string LettersOf(List<string> lines)
    {
        var letters = new StringBuilder(lines.Sum(line => line.Length));
        foreach (string line in lines)
        {
            foreach (char letter in line)
            {
                if (letter is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or '*' or '?')
                    letters.Append(letter == '?' ? 'X' : letter);
            }
        }

        return letters.ToString();
    }

    private ProteinRecord ReadFasta(string header)
    {
        if (PirHeader.Match(header) is { Success: true } pir)
            header = $"{pir.Groups["id"].Value} {ReadDescription()}".Trim();
        if (pending is null && ReadPlainLines() is { } plain)
            return new ProteinRecord(header, plain);
        List<string> lines = [];
        (string Text, long Line)? remark = null;
        long firstLine = 0;
        long length = 0;
        while (NextLine() is { } whole)
        {
            string line = BeforeNextRecord(whole);
            if (line.Trim() is [_, ..] text)
            {
                firstLine = lines.Count == 0 ? source.Line : firstLine;
                remark ??= IsSequence(text) ? null : (text, source.Line);
                Limits.Check(length += text.Length, Limits.SequenceLength, "letters in a sequence");
                lines.Add(text);
            }

            if (line.Length == whole.Length)
                continue;
            pending = whole.Substring(line.Length);
            break;
        }

        if (lines is [var first, var second, ..] && IsWordBefore(first, second))
            remark = (first, firstLine);
        return remark is var (words, number) && lines.Count > 1
            ? throw new GeneOrderException(
                ErrorCode.MalformedInput,
                $"{Wording.Quote(words)} appears in the sequence of {Wording.Quote(Fasta.IdOf(header))}, "
                    + "but cannot be part of a protein. If it belongs to the header, join it to that line. "
                    + "Otherwise remove it.",
                source.Path,
                number,
                words
            )
            : new ProteinRecord(header, LettersOf(lines)) { IsRemark = remark is not null };
    }

    /// <summary>
    /// Nearly every sequence is lines of capitals up to the next header, and is taken straight from the buffer. For any
    /// other this gives null, and reads nothing.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private string? ReadPlainLines()
    {
        char[] buffer = source.Buffer;
        var (at, end, lines) = (source.Position, source.End, 0);
        for (; at < end && buffer[at] is (>= 'A' and <= 'Z') or '*' or '\n'; at++)
            lines += buffer[at] == '\n' ? 1 : 0;
        if (lines == 0 || at == end || buffer[at] != '>' || buffer[at - 1] != '\n')
            return null;
        plainLetters.Clear();
        plainLetters.AppendLetters(new Slice(buffer, source.Position, at - source.Position));
        source.Position = at;
        source.Line += lines;
        return plainLetters.Text.ToString();
    }

    /// <summary>Some programs write PIR's header on FASTA, and go straight on to the sequence.</summary>
    private string ReadDescription()
    {
        string line = source.ReadLine()?.Trim() ?? "";
        if (!Regex.IsMatch(line, @"^>|^[A-Z*-]{30,}$"))
            return line;
        pending = line;
        return "";
    }

    private ProteinRecord ReadEntry(string firstLine)
    {
        var entry = new ProteinEntry(firstLine);
        List<string> lines = [];
        while (source.ReadLine() is { } line)
        {
            if (line.StartsWith("//", StringComparison.Ordinal))
            {
                pending = line.Substring(2).Trim() is [_, ..] next ? next : null;
                return new ProteinRecord(entry.Header, LettersOf(lines));
            }

            if (ProteinEntry.StartsAt(line) >= 0)
                break;
            if (entry.IsAtSequence)
                lines.Add(line);
            else
                entry.Take(line);
        }

        throw source.Fault(
            ErrorCode.TruncatedInput,
            $"The record {Wording.Quote(Fasta.IdOf(entry.Header))} does not end with '//'. It is cut short."
        );
    }

    /// <summary>Trimmed, and neither empty nor a comment. Grep writes two dashes between its matches.</summary>
    private string? NextLine()
    {
        (string? line, pending) = (pending, null);
        while (line is null or "" or "--" or ['#' or ';' or '!', ..])
        {
            if ((line = source.ReadLine()?.Trim()) is null)
                return null;
        }

        return line;
    }
}
