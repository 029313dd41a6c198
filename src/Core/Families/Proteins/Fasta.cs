using NestedIntervals.Families.Proteins.Records;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>Reads and writes sequences in FASTA.</summary>
internal static class Fasta
{
    private const int LineWidth = 60;

    /// <summary>Each header without its mark, and its letters, which are valid until the next record is read.</summary>
    public static IEnumerable<(string Header, Slice Letters)> Read(TextSource source)
    {
        var letters = new SliceBuilder();
        string? header = null;
        while (source.Peek() is >= 0 and var first)
        {
            if (header is not null && first is not ('>' or '#' or ';'))
            {
                AppendLine(source, letters);
                continue;
            }

            string line = source.ReadLine()!.Trim();
            if (line is "" or ['#' or ';', ..])
                continue;
            if (header is not null)
                yield return (header, letters.Text);
            header =
                line[0] == '>'
                    ? line.Substring(1).Trim()
                    : throw source.Malformed($"A FASTA file starts with '>', not with {Wording.Quote(line)}.", line);
            letters.Clear();
        }

        if (header is not null)
            yield return (header, letters.Text);
    }

    public static string IdOf(string header) => Fields.Words(header, 2) is [var id, ..] ? id : "";

    /// <summary>The id and the protein of each record that has one, as <see cref="Proteome.Tidy"/> gives it.</summary>
    public static IEnumerable<(string Id, string Header, string Protein)> ReadProteins(TextSource source)
    {
        foreach (var (header, letters) in new ProteinRecords(source).Read())
        {
            if (Proteome.Tidy(letters) is { } protein)
                yield return (ProteinHeader.IdInAnnotation(header), header, protein);
        }
    }

    /// <summary>Whether nine letters in ten are A, C, G, T, U or N. Of a real protein, about three are.</summary>
    public static bool AreBases(string letters) =>
        letters.Length > 0 && 10L * letters.Count(letter => "ACGTUNacgtun".Contains(letter)) >= 9L * letters.Length;

    public static void Write(TextWriter writer, string header, string letters)
    {
        writer.Write($">{header}\n");
        char[] all = letters.ToCharArray();
        for (int at = 0; at < all.Length; at += LineWidth)
        {
            writer.Write(all, at, Math.Min(LineWidth, all.Length - at));
            writer.Write('\n');
        }
    }

    /// <summary>
    /// A line may hold a whole chromosome, so it is taken buffer by buffer. Where files were joined without a line end,
    /// it stops before the next header.
    /// </summary>
    private static void AppendLine(TextSource source, SliceBuilder letters)
    {
        source.Line++;
        for (bool isWhole = false; !isWhole && source.Peek() >= 0; )
        {
            var unread = new Slice(source.Buffer, source.Position, source.End - source.Position);
            var line = unread.Cut('\n', out var rest);
            int mark = line.Find('>');
            letters.AppendLetters(line.Before(mark));
            if (mark < line.Length)
            {
                source.Position += mark;
                source.Line--;
                return;
            }

            isWhole = rest.Length > 0 || unread is [.., '\n'];
            source.Position = source.End - rest.Length;
        }
    }
}
