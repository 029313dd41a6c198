namespace NestedIntervals.Reports.Drawing;

/// <summary>A size and style of the one typeface, and how much room text takes in it.</summary>
internal readonly record struct Font(double Size, bool IsBold = false, bool IsItalic = false)
{
    /// <summary>All three have the same widths, and every system has one of them.</summary>
    public const string Family = "Arial, Helvetica, Liberation Sans, sans-serif";

    /// <summary>
    /// In thousandths of the size: a generous guess for a character that is not ASCII, and for one from
    /// <see cref="FirstWide"/> on.
    /// </summary>
    public const int OtherWidth = 800;
    public const int WideWidth = 1050;
    public const char FirstWide = '\u2000';
    public const string Ellipsis = "\u2026";

    /// <summary>
    /// The widths of the characters from the space to the tilde, in thousandths of the size. Italics have the same.
    /// </summary>
    public static readonly int[] Widths =
    [
        278,
        278,
        355,
        556,
        556,
        889,
        667,
        191,
        333,
        333,
        389,
        584,
        278,
        333,
        278,
        278,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        278,
        278,
        584,
        584,
        584,
        556,
        1015,
        667,
        667,
        722,
        722,
        667,
        611,
        778,
        722,
        278,
        500,
        667,
        556,
        833,
        722,
        778,
        667,
        778,
        722,
        667,
        611,
        722,
        667,
        944,
        667,
        667,
        611,
        278,
        278,
        278,
        469,
        556,
        333,
        556,
        556,
        500,
        556,
        556,
        278,
        556,
        556,
        222,
        222,
        500,
        222,
        833,
        556,
        556,
        556,
        556,
        333,
        500,
        278,
        556,
        500,
        722,
        500,
        500,
        500,
        334,
        260,
        334,
        584,
    ];

    private static readonly int[] BoldWidths =
    [
        278,
        333,
        474,
        556,
        556,
        889,
        722,
        238,
        333,
        333,
        389,
        584,
        278,
        333,
        278,
        278,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        556,
        333,
        333,
        584,
        584,
        584,
        611,
        975,
        722,
        722,
        722,
        722,
        667,
        611,
        778,
        722,
        278,
        556,
        722,
        611,
        833,
        722,
        778,
        667,
        778,
        722,
        667,
        611,
        722,
        667,
        944,
        667,
        667,
        611,
        333,
        278,
        333,
        584,
        556,
        333,
        556,
        611,
        556,
        611,
        556,
        333,
        611,
        611,
        278,
        278,
        556,
        278,
        889,
        611,
        611,
        611,
        611,
        389,
        556,
        333,
        611,
        556,
        778,
        556,
        556,
        500,
        389,
        280,
        389,
        584,
    ];

    /// <summary>How far below a line's middle its baseline is.</summary>
    public double Drop => 0.35 * Size;

    public double WidthOf(string text)
    {
        long width = 0;
        foreach (char c in text)
            width += Thousandths(c);
        return width * Size / 1000;
    }

    /// <summary>The text, or as much of it as fits with an ellipsis.</summary>
    public string Fit(string text, double width)
    {
        if (WidthOf(text) <= width + 1e-6)
            return text;
        int length = 0;
        for (double left = (1000 * width / Size) - WideWidth; (left -= Thousandths(text[length])) >= 0; )
            length++;
        return text.Substring(0, length > 0 && char.IsHighSurrogate(text[length - 1]) ? length - 1 : length).TrimEnd()
            + Ellipsis;
    }

    /// <summary>The text in lines that fit, broken at spaces. A word that is too long is shortened.</summary>
    public List<string> Wrap(string text, double width)
    {
        var font = this;
        return Wording.Wrap(text, line => font.WidthOf(line) <= width).ConvertAll(line => font.Fit(line, width));
    }

    private int Thousandths(char c) =>
        c is >= ' ' and <= '~' ? (IsBold ? BoldWidths : Widths)[c - ' ']
        : c is > '~' and < FirstWide ? OtherWidth
        : WideWidth;
}
