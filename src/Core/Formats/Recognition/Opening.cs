using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Recognition;

/// <summary>A line that may be a header, with its cells as <see cref="Fields.Key"/> spells them.</summary>
internal sealed record PossibleHeader(int Line, char Delimiter, string[] Keys);

/// <summary>The first lines of a text, by which its kind is told. Looking at them does not use them up.</summary>
internal sealed class Opening
{
    /// <summary>How far down a header may be, under a title, and how many rows are judged.</summary>
    public const int Depth = 50;

    private const int MostLines = 5000;
    private const int LongestLine = 1 << 16;

    private readonly TextSource source;

    public Opening(TextSource source, ReadOptions options)
    {
        (this.source, Options) = (source, options);
        Top = source.Preview(Depth, LongestLine);
        foreach (
            string line in Top.Count < Depth || 2 * Top.Count(Fields.IsBlankOrComment) < Depth
                ? Top
                : source.Preview(MostLines, LongestLine)
        )
        {
            if (Content.Count < Depth && !Fields.IsBlankOrComment(line))
                Content.Add(line.Trim());
        }
    }

    public ReadOptions Options { get; }

    /// <summary>The lines that may hold a header, as they are. The last may be cut short.</summary>
    public List<string> Top { get; }

    /// <summary>Many more, for a clue that needs them.</summary>
    public List<string> Lines => field ??= source.Preview(MostLines, LongestLine);

    /// <summary>The first lines that are neither blank nor comments, trimmed.</summary>
    public List<string> Content { get; } = [];

    public string First => this[0];

    public string Second => this[1];

    /// <summary>Whether the text starts as FASTA and most gene-order text do.</summary>
    public bool StartsWithName => First is ['>', ..];

    public RowShapes Rows => field ??= new RowShapes(Content);

    /// <summary>
    /// The lines that are wider than all rows above them, and those of two or three words. Below a row as wide as
    /// itself, a line is one more row.
    /// </summary>
    public List<PossibleHeader> Headers => field ??= FindHeaders();

    /// <summary>A line of <see cref="Content"/>, or an empty one.</summary>
    public string this[int index] => index < Content.Count ? Content[index] : "";

    public bool StartsWith(string text) => First.StartsWith(text, StringComparison.Ordinal);

    /// <summary>Whether any line at the top starts so, comments included.</summary>
    public bool HasLine(string start) => Top.Exists(line => line.StartsWith(start, StringComparison.Ordinal));

    /// <summary>A fault that points at the first line of <see cref="Content"/>.</summary>
    public GeneOrderException Fault(ErrorCode code, string cause) => new(code, cause, source.Path, LineOf(First));

    public long LineOf(string content) => Math.Max(0, Lines.FindIndex(line => line.Trim() == content)) + 1;

    private List<PossibleHeader> FindHeaders()
    {
        const string Delimiters = "\t,;";
        List<PossibleHeader> headers = [];
        int[] widest = new int[Delimiters.Length];
        for (int line = 0; line < Top.Count; line++)
        {
            string text = Top[line];
            for (int kind = 0; kind < Delimiters.Length; kind++)
            {
                string[] cells = text.Split(Delimiters[kind]);
                int width = cells.Count(cell => cell.Length > 0);
                if (cells.Length > 1 && width > widest[kind])
                    headers.Add(new PossibleHeader(line, Delimiters[kind], Array.ConvertAll(cells, Fields.Key)));
                widest[kind] = Fields.IsBlankOrComment(text) ? widest[kind] : Math.Max(widest[kind], width);
            }

            if (!text.Contains('\t') && Fields.Words(text, 4) is { Length: 2 or 3 } words)
                headers.Add(new PossibleHeader(line, ' ', Array.ConvertAll(words, Fields.Key)));
        }

        return headers;
    }
}
