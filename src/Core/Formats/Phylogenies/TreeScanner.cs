using System.Text;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Phylogenies;

/// <summary>A place in a text. Both numbers count from 1.</summary>
internal readonly record struct TextPlace(long Line, long Column);

/// <summary>
/// The marks and words that Newick and NEXUS share. It passes blanks and [comments], and knows where it is.
/// </summary>
internal sealed class TreeScanner(TextSource source)
{
    public const int End = -1;

    private readonly StringBuilder word = new();

    /// <summary>Where the next character is.</summary>
    public TextPlace Place { get; private set; } = new(1, 1);

    /// <summary>The next character that means something, or <see cref="End"/>. It stays unread.</summary>
    public int Peek()
    {
        while (true)
        {
            int next = source.Peek();
            if (next == '[')
                SkipComment();
            else if (next is ' ' or '\t' or '\n')
                Advance();
            else
                return next;
        }
    }

    /// <summary>Reads a mark if it comes next.</summary>
    public bool Take(char mark)
    {
        if (Peek() != mark)
            return false;
        Advance();
        return true;
    }

    /// <summary>A word in quotes, or one that runs to a comment, a line end or a stop. Null if there is none.</summary>
    /// <param name="stops">The characters that end a word without quotes.</param>
    public string? Word(string stops)
    {
        word.Clear();
        if (Peek() is '\'' or '"')
            return Quoted();
        while (source.Peek() is not (End or '[' or '\n' or '\t') and var next && stops.IndexOf((char)next) < 0)
            Append(Advance());
        return word.Length == 0 ? null : word.ToString().TrimEnd();
    }

    /// <summary>Passes the next word or mark, whatever its length.</summary>
    public void SkipToken(string stops)
    {
        if (Peek() is '\'' or '"')
        {
            Word(stops);
            return;
        }

        bool isMark = stops.IndexOf(Advance()) >= 0;
        while (!isMark && source.Peek() is not (End or '[' or '\n' or '\t') and var next)
        {
            if (stops.IndexOf((char)next) >= 0)
                return;
            Advance();
        }
    }

    public GeneOrderException Fault(TextPlace place, string cause, string? token = null) =>
        new(
            ErrorCode.InvalidTree,
            $"At column {Wording.Digits(place.Column)}, {cause}",
            source.Path,
            place.Line,
            token
        );

    /// <summary>Within quotes, two of them stand for one.</summary>
    private string Quoted()
    {
        var opening = Place;
        char quote = Advance();
        while (true)
        {
            if (source.Peek() == End || word.Length == Limits.NameLength)
                throw Fault(opening, "a quote opens that is never closed.");
            char next = Advance();
            if (next == quote && source.Peek() != quote)
                return word.ToString();
            Append(next == quote ? Advance() : next);
        }
    }

    /// <summary>Comments may hold comments.</summary>
    private void SkipComment()
    {
        var opening = Place;
        int depth = 0;
        do
        {
            if (source.Peek() == End)
                throw Fault(opening, "a comment opens with '[' and is never closed.");
            depth += Advance() switch
            {
                '[' => 1,
                ']' => -1,
                _ => 0,
            };
        } while (depth > 0);
    }

    private void Append(char next)
    {
        Limits.CheckName(word.Length + 1, source.Path, Place.Line);
        word.Append(next);
    }

    private char Advance()
    {
        char next = (char)source.Read();
        Place = next == '\n' ? new(Place.Line + 1, 1) : new(Place.Line, Place.Column + 1);
        return next;
    }
}
