using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Text;

/// <summary>Makes decoded text plain, block by block and in place, and refuses what no text holds.</summary>
internal sealed class TextTidier(string? path)
{
    /// <summary>
    /// Western words have up to two letters beyond ASCII in a row. Other scripts, read as Windows-1252, have more.
    /// </summary>
    private const int LongestWesternRun = 2;

    private bool endsInReturn;

    /// <summary>Whoever passes a block by as tidy already adds its line ends here.</summary>
    public long LineEnds { get; set; }

    /// <summary>The first line that does not look Western, or 0.</summary>
    public long ForeignLine { get; private set; }

    /// <summary>Returns where the tidied block ends.</summary>
    public int Tidy(char[] buffer, int from, int to)
    {
        int kept = from,
            run = 0,
            lastOdd = 0;
        int afterReturn = endsInReturn ? from : -1;
        for (int at = from; at < to; at++)
        {
            char c = buffer[at];
            if ((uint)(c - ' ') < 0x5F || c == '\t')
            {
                buffer[kept++] = c;
            }
            else if (c is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029')
            {
                if (c == '\n' && at == afterReturn)
                    continue;
                afterReturn = c == '\r' ? at + 1 : -1;
                buffer[kept++] = '\n';
                LineEnds++;
            }
            else if (!Typography.IsInvisible(c))
            {
                buffer[kept++] = Plain(c);
                run =
                    char.IsWhiteSpace(c) ? 0
                    : at == lastOdd + 1 ? run + 1
                    : 1;
                lastOdd = at;
                if (run > LongestWesternRun && ForeignLine == 0)
                    ForeignLine = LineEnds + 1;
            }
        }

        endsInReturn = afterReturn == to;
        return kept;
    }

    /// <summary>
    /// The controls above 127 pass, because Windows-1252 gives them for the bytes that it leaves undefined.
    /// </summary>
    private char Plain(char c) =>
        c switch
        {
            _ when char.IsWhiteSpace(c) => ' ',
            '\0' => throw new GeneOrderException(
                ErrorCode.UnknownFormat,
                "This is binary data, not text: it holds a zero byte.",
                path,
                LineEnds + 1
            ),
            < ' ' or '\u007F' => throw new GeneOrderException(
                ErrorCode.MalformedInput,
                $"The text holds the control character {QuotedName.Quote(c.ToString())}, as binary data and a "
                    + "terminal's colour codes do.",
                path,
                LineEnds + 1,
                c.ToString()
            ),
            _ => c,
        };
}
