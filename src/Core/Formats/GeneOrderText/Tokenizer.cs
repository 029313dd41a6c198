using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.GeneOrderText;

internal enum Token
{
    End,
    Gene,
    LineEnd,
    Header,
    Directive,
    LinearEnd,
    CircularEnd,
    Open,
    Close,
}

/// <summary>Cuts gene-order text into tokens, straight from the source's buffer. A line may be of any length.</summary>
internal sealed class Tokenizer(TextSource source, bool semicolonEndsChromosome)
{
    private bool isLineStart = true;
    private bool isLineEndDue;

    /// <summary>A gene's <see cref="SignedNumber"/>, which for a named gene gives only the strand.</summary>
    public int Signed { get; private set; }

    /// <summary>A named gene's name, a header's or directive's text, or a bracket.</summary>
    public string? Text { get; private set; }

    public bool HasSeenSign { get; private set; }

    /// <summary>Sequence data has no quotes, so they vouch for names that look like it.</summary>
    public bool HasSeenQuote { get; private set; }

    /// <summary>Whether a round bracket is open. If not, ')' is UniMoG's mark of a circle.</summary>
    public bool IsInBrackets { get; set; }

    public static bool IsTerminator(string word) => word is "$" or "|" or "@" or ")";

    /// <summary>Whether a name can be written without quotes.</summary>
    public static bool IsPlain(string name) =>
        name[0] is not ('(' or '/')
        && Doubt(name) is null
        && !SequenceText.IsSequenceLine(name)
        && name.All(c => c is > ' ' and < '\u007F' && ",;$@|#[]".IndexOf(c) < 0)
        && name.Aggregate(0, (depth, c) => depth < 0 ? depth
            : c == '(' ? depth + 1
            : c == ')' ? depth - 1
            : depth) == 0;

    public Token Next()
    {
        if (isLineEndDue)
            return EndLine();
        if (isLineStart)
            source.Line += source.Peek() < 0 ? 0 : 1;
        bool isFirst = isLineStart;
        isLineStart = false;
        while (source.Peek() is ' ' or '\t' or ',' || (source.Peek() == ';' && !semicolonEndsChromosome))
            source.Position++;

        int c = source.Peek();
        if (c < 0)
            return Token.End;
        if (c == '#' || (c == '/' && At(1) == '/'))
            return SkipComment(c == '#' ? 1 : 2);
        var mark = c switch
        {
            '\n' => EndLine(),
            '$' or '|' or ';' => Token.LinearEnd,
            '@' => Token.CircularEnd,
            ')' => IsInBrackets ? Token.Close : Token.CircularEnd,
            ']' => Token.Close,
            '(' or '[' => Token.Open,
            '>' when isFirst => Token.Header,
            _ => Token.Gene,
        };
        if (mark == Token.Gene)
            return ReadGene();
        source.Position++;
        Text =
            mark == Token.Header ? RestOfLine()
            : mark == Token.LineEnd ? null
            : ((char)c).ToString();
        return mark;
    }

    private static bool EndsName(char c) => c is <= ' ' or ',' or ';' or '$' or '@';

    /// <summary>Why text without quotes is more likely a slip than a name, or null.</summary>
    private static string? Doubt(string name) =>
        name switch
        {
            ['-' or '+', ..] => "has two signs",
            [.., '-' or '+'] => "ends in a sign, which belongs before the gene",
            [.., ':'] => "looks like a label. A genome's name goes on a '>name' line",
            _ when name.Contains("..") || name.Contains("…") => "looks like a range. Write out its genes",
            _ when name.IndexOfAny(['-', '+']) > 0 && name.Trim("0123456789-+".ToCharArray()).Length == 0 =>
                "looks like a range, or numbers run together. A name like this goes in double quotes",
            _ when name.IndexOfAny(['<', '>', '{', '}', QuotedName.Mark]) >= 0
                    || (name != Gene.NoFamily && Fields.Key(name).Length == 0) =>
                "is not a gene name. A header starts its line, and an unusual name goes in double quotes",
            _ => null,
        };

    private Token EndLine()
    {
        (isLineStart, isLineEndDue) = (true, false);
        return Token.LineEnd;
    }

    private string RestOfLine()
    {
        isLineStart = isLineEndDue = true;
        return source.ReadRestOfLine().Trim();
    }

    private Token SkipComment(int markLength)
    {
        if (At(markLength) != ':')
        {
            source.SkipRestOfLine();
            return EndLine();
        }

        source.Position += markLength + 1;
        Text = RestOfLine();
        return Token.Directive;
    }

    /// <summary>The character some places ahead, or a line end past the end of the text.</summary>
    [MethodImpl(Compile.Inline)]
    private char At(int ahead) =>
        source.Position + ahead < source.End || FillTo(ahead) ? source.Buffer[source.Position + ahead] : '\n';

    private bool FillTo(int ahead)
    {
        while (source.Position + ahead >= source.End)
        {
            if (!source.Fill())
                return false;
        }

        return true;
    }

    private Token ReadGene()
    {
        char sign = At(0);
        bool isReversed = Typography.IsMinus(sign),
            hasSign = isReversed || sign == '+';
        source.Position += hasSign ? 1 : 0;
        HasSeenSign |= hasSign;

        string name;
        if (At(0) == QuotedName.Mark)
        {
            // A spreadsheet quotes the sign too. A name that really starts with one has it escaped.
            bool hasSignInside = !hasSign && (Typography.IsMinus(At(1)) || At(1) == '+');
            isReversed |= hasSignInside && At(1) != '+';
            HasSeenSign |= hasSignInside;
            source.Position += hasSignInside ? 2 : 1;
            HasSeenQuote = true;
            name = ReadQuotedName();
        }
        else
        {
            name = ReadPlainName(hasSign ? sign : null);
        }

        bool isNumber = SignedNumber.TryParse(name, out int number);
        Signed = SignedNumber.Of(isNumber ? number : 1, isReversed);
        Text = isNumber ? null : name;
        return Token.Gene;
    }

    private string ReadQuotedName()
    {
        string? name = QuotedName.ReadRest(source.Read);
        Limits.CheckName(name?.Length ?? 0, source.Path, source.Line);
        return name is not null && (EndsName(At(0)) || At(0) is '|' or ')' or ']' or '#')
            ? name
            : throw source.Malformed(
                "A quoted name is empty, never closed, or has text after its closing quote.",
                name
            );
    }

    /// <summary>Brackets within a name, as in trnL(CUN), are part of it, and so are the bars of gi|123|.</summary>
    private string ReadPlainName(char? sign)
    {
        int length = 0,
            depth = 0;
        bool isNumber = true,
            hasBar = false,
            isOdd = At(0) == '_';
        for (char c; !EndsName(c = At(length)); length++)
        {
            if (length > Limits.NameLength)
                break;
            if ((uint)(c - '0') <= 9)
                continue;
            if ((uint)((c | 0x20) - 'a') >= 26 && c != '_')
            {
                if (
                    (c is ')' or ']' && depth-- == 0)
                    || (c is '|' or '#' && (isNumber || (!hasBar && At(length + 1) <= ' ')))
                )
                    break;
                depth += c is '(' or '[' ? 1 : 0;
                hasBar |= c == '|';
                isOdd = true;
            }

            isNumber = false;
        }

        Limits.CheckName(length, source.Path, source.Line);
        string name = new(source.Buffer, source.Position, length);
        source.Position += length;
        return length > 0 && !isOdd ? name : Checked(Typography.WithPlainDashes(name), sign, depth);
    }

    private string Checked(string name, char? sign, int depth)
    {
        string token = sign + name;
        if (depth > 0)
            throw source.Fault(
                ErrorCode.UnbalancedBrackets,
                $"The bracket in {Wording.Quote(token)} is never closed. If a name contains a space, put "
                    + "it in double quotes.",
                token
            );
        if (name.Length == 0)
            throw source.Malformed($"The sign {Wording.Quote(token)} has no gene right after it.", token);
        return Doubt(name) is { } doubt ? throw source.Malformed($"{Wording.Quote(token)} {doubt}.", token) : name;
    }
}
