using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Says what each colour stands for, in columns: a family's names and product, or the user's label for one or several
/// families. Where it would only repeat the arrows' labels, it is left out.
/// </summary>
internal sealed class FamilyLegend
{
    public const int MostEntries = 120;

    private const double LinePitch = 16;
    private const double SwatchWidth = 20;
    private const double SwatchHeight = 12;
    private const double SlimSwatchHeight = 9;
    private const double Indent = SwatchWidth + 6;
    private const double Gap = 7;
    private const double ColumnGap = 22;
    private const double MostNames = 240;
    private const double MostWords = 440;
    private const int LeastLines = 3;

    /// <summary>Products line up after names that are no wider than this.</summary>
    private const double MostAligned = 48;

    private static readonly Font WordsFont = new(10.5);
    private static readonly Font KeyFont = new(9);

    private readonly List<Entry[]> columns = [];
    private readonly Dictionary<(string, string), int> numbers = [];

    public FamilyLegend(RowPlan plan, GeneStyles styles, double width)
    {
        var classes = plan
            .Rows.SelectMany(row => row.Genes)
            .Where(gene => gene.Family is not null || !styles[gene].IsQuiet)
            .Where(gene => gene.Family is not { SharesColour: true, Block: null } || styles[gene].Meaning is not null)
            .OrderBy(gene => styles[gene].Meaning is null)
            .ThenBy(gene => styles[gene].IsQuiet)
            .GroupBy(gene => ClassOf(gene, styles[gene]))
            .ToList();
        foreach (var genes in classes)
            numbers.Add(genes.Key, numbers.Count);
        Entry[] entries =
        [
            .. classes.Take(MostEntries).Select(genes => EntryOf([.. genes], numbers[genes.Key], styles)),
        ];
        entries = Array.FindAll(entries, entry =>
            entry.Names.Length + entry.Words.Length > 0 || entry.Style.Key is not null || plan is ClusterPlan
        );
        if (!Array.Exists(entries, entry => entry.TellsMore))
            return;

        LeftOut = Math.Max(0, classes.Count - MostEntries);
        int lines = Math.Min(entries.Length, LeastLines);
        do
        {
            columns = InColumns(entries, lines++);
        } while (columns.Count > 1 && Width > width);
    }

    public int LeftOut { get; }

    public double Width => columns.Sum(column => WidthOf(column) + ColumnGap) - ColumnGap;

    public double Height => columns.Count == 0 ? 0 : (columns[0].Length * LinePitch) + 8;

    /// <summary>The number of the entry that covers a gene, by which a page edits the two together.</summary>
    public int? NumberOf(Arrow arrow) =>
        numbers.TryGetValue(ClassOf(arrow.Gene, arrow.Style), out int number) ? number : null;

    /// <summary>Each column is a group, so that a page can move them apart after a renaming.</summary>
    public void Paint(SvgCanvas canvas, double x, double top, bool isEditable)
    {
        foreach (var column in columns)
        {
            canvas.At(x, top).Group(null, () => PaintColumn(canvas, column, isEditable));
            x += WidthOf(column) + ColumnGap;
        }
    }

    private static (string, string) ClassOf(DrawnGene gene, GeneStyle style) =>
        (
            style.Meaning is null
                ? "family " + (gene.Family?.Block ?? gene.Name).ToUpperInvariant()
                : "label " + style.Meaning,
            style.Fill
        );

    private static Entry EntryOf(DrawnGene[] genes, int number, GeneStyles styles)
    {
        var style = styles[genes[0]];
        bool isOptional = Array.TrueForAll(genes, gene => gene.Family?.Role == FamilyRole.Optional);
        var (names, words) = style.Meaning is null ? LegendWords.Of(genes, styles) : ([], style.Meaning);
        words = WordsFont.Fit(words, MostWords);
        return new Entry(
            number,
            style,
            RowLayout.LabelFont.Fit(string.Join(", ", names), MostNames),
            isOptional ? $"{words} (optional)".Trim() : words
        )
        {
            IsOptional = isOptional,
            IsItalic = !genes.Any(gene => styles[gene] is { Name: not null, IsItalic: false }),
            TellsMore = words.Length > 0 || names.Length > 1 || style.Key is not null,
        };
    }

    private static List<Entry[]> InColumns(Entry[] entries, int lines) =>
        [
            .. Enumerable
                .Range(0, (entries.Length + lines - 1) / lines)
                .Select(column => entries.Skip(column * lines).Take(lines).ToArray()),
        ];

    private static double WidthOf(Entry[] column)
    {
        double aligned = AlignedWidth(column);
        return column.Max(entry => entry.WordsLeft(aligned) + WordsFont.WidthOf(entry.Words));
    }

    private static double AlignedWidth(Entry[] column) =>
        column.Select(entry => entry.NamesWidth).Where(width => width <= MostAligned).DefaultIfEmpty().Max();

    private static void PaintColumn(SvgCanvas canvas, Entry[] column, bool isEditable)
    {
        double aligned = AlignedWidth(column);
        for (int line = 0; line < column.Length; line++)
        {
            var entry = column[line];
            double middle = (line * LinePitch) + (SwatchHeight / 2);
            canvas
                .With("data-entry", isEditable ? Wording.Digits(entry.Number) : null)
                .With("class", "entry")
                .Group(null, () => PaintEntry(canvas, entry, middle, aligned));
        }
    }

    private static void PaintEntry(SvgCanvas canvas, Entry entry, double middle, double aligned)
    {
        var style = entry.Style;
        double height = entry.IsOptional ? SlimSwatchHeight : SwatchHeight;
        canvas.Rectangle(0, middle - (height / 2), SwatchWidth, height, style.Fill, GenePainter.OutlineOf(style));
        if (style.Key is { } key)
        {
            canvas.With("class", "key");
            canvas.Text(key, SwatchWidth / 2, middle + KeyFont.Drop, KeyFont, Palette.InkOn(style.Fill), "middle");
        }

        double baseline = middle + WordsFont.Drop;
        if (entry.Names.Length > 0)
            canvas.Text(entry.Names, Indent, baseline, WordsFont with { IsItalic = entry.IsItalic }, Palette.Ink);
        if (entry.Words.Length > 0)
            canvas.Text(entry.Words, entry.WordsLeft(aligned), baseline, WordsFont, Palette.Ink);
    }

    private sealed record Entry(int Number, GeneStyle Style, string Names, string Words)
    {
        public bool IsOptional { get; init; }

        public bool IsItalic { get; init; }

        /// <summary>Whether it says anything that the arrows do not.</summary>
        public bool TellsMore { get; init; }

        public double NamesWidth => WordsFont.WidthOf(Names);

        public double WordsLeft(double aligned) =>
            Indent + (Names.Length == 0 ? 0 : Math.Max(aligned, NamesWidth) + Gap);
    }
}
