using System.Text;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>
/// Draws genomes by clusters. From left to right: the tree, the genomes' names, the strips and the cells. Headings
/// stand above, and the legend and notes below. O(cells), with one path for each fill of a column.
/// </summary>
internal sealed class PresenceFigure
{
    public const int MostColumns = 500;
    public const double Edge = 14;
    public const double LongestHeading = 170;

    private const double Gap = 6;

    private const double LeastWidth = 420;
    private const double MostFooterWidth = 900;
    private const double NamedTreeWidth = 170;
    private const double UnnamedTreeWidth = 260;
    private const double NotePitch = 15;

    private static readonly Font TitleFont = new(15, IsBold: true);
    private static readonly Font NoteFont = new(10);

    private readonly PresenceMatrix matrix;
    private readonly PresenceLayoutOptions options;
    private readonly WorkContext context;
    private readonly bool showsIdentities;
    private readonly bool usesDescent;
    private readonly List<FigureColumn> columns;

    /// <summary>Each row's genome, by its number in the matrix.</summary>
    private readonly int[] rowGenomes;
    private readonly MarginPainter side;
    private readonly HashSet<CellLook> drawn;

    public PresenceFigure(
        PresenceMatrix matrix,
        GenomeMargin margin,
        PresenceLayoutOptions options,
        WorkContext context
    )
    {
        (this.matrix, this.options, this.context) = (matrix, options, context);
        showsIdentities = matrix.ShowsIdentities(options.Format);
        if (margin.Tree is null && matrix.Genomes.Names.Count > 1 && matrix.Descent is { } descent)
            (margin, usesDescent) = (margin.WithTree(descent), true);
        Rows = OrderRows(margin);
        rowGenomes = [.. Rows.Select(matrix.Genomes.NumberOf)];
        columns = OrderColumns();
        drawn = [.. columns.SelectMany(column => rowGenomes.Select(column.LookOf))];

        Cells = CellGrid.For(Rows.Count, columns.Count, options.RowHeight, showsIdentities);
        side = new MarginPainter(margin, Rows, Cells.IsRoomy ? NamedTreeWidth : UnnamedTreeWidth)
        {
            IsEditable = options.IsForPage,
        };
        TagsHeight = columns.Max(column => column.Tag.Length == 0 ? null : (double?)TagFont.WidthOf(column.Tag) + Gap)
            ?? 0;
        double headings = columns.Select(column => Cells.ColumnFont.WidthOf(LabelOf(column))).DefaultIfEmpty().Max();
        double titleHeight = options.Title is null ? 0 : 2 * TitleFont.Size;
        Cells = Cells with
        {
            Left = Math.Ceiling(Edge + side.Width + NamesWidth),
            Top = Math.Ceiling(Edge + titleHeight + Math.Max(side.HeightAbove, Gap + TagsHeight + headings)),
        };
    }

    /// <summary>The genomes, from the top.</summary>
    public IReadOnlyList<string> Rows { get; }

    /// <summary>The index of each column's result, from the left.</summary>
    public IReadOnlyList<int> Columns => columns.ConvertAll(column => column.Result);

    /// <summary>The columns, if they show identities.</summary>
    public IReadOnlyList<ProteinColumn> Proteins => showsIdentities ? matrix.Proteins : [];

    public CellGrid Cells { get; }

    private double TagsHeight { get; }

    private Font TagFont => Cells.ColumnFont with { IsBold = true };

    private double NamesWidth =>
        Cells.IsRoomy
            ? Rows.Select(genome => GenomeNames.WidthOf(options.NameOf(genome), Cells.RowFont) + Gap)
                .DefaultIfEmpty()
                .Max()
            : 0;

    private string? LeftOutNote =>
        matrix.ResultCount > matrix.Columns.Count
            ? $"The first {Wording.Number(matrix.Columns.Count)} "
                + $"of {Wording.Count(matrix.ResultCount, "cluster")} are drawn."
            : null;

    /// <summary>A protein's cells in words, from the top.</summary>
    public IEnumerable<string> Describe(ProteinColumn protein) =>
        rowGenomes.Select(genome => FigureColumn.Describe(protein.MatchOf(genome)));

    /// <summary>Tells the caller what the picture chose or left out, and how to have it otherwise.</summary>
    public void Explain()
    {
        if (usesDescent)
            context.Inform($"{GenomeMargin.DescentNote(hasScale: false)} ClusterMatrixOptions.Tree draws your own.");
        if (!Cells.IsRoomy && options.RowHeight is null)
            context.Inform(
                $"{Wording.Number(Rows.Count)} genomes fit a page only without names. "
                    + "ClusterMatrixOptions.RowHeight = 9 names them."
            );
        if (LeftOutNote is { } note)
            context.Warn(
                $"{note} Choose with Enumerable.Where or Enumerable.Take, or write a table, which can hold "
                    + "them all."
            );
    }

    public void Write(TextWriter output)
    {
        double titleWidth = options.Title is null ? 0 : TitleFont.WidthOf(options.Title);
        double width = Math.Ceiling(Math.Max(Math.Max(LeastWidth, titleWidth), Cells.Right - Edge));
        double footerWidth = Math.Min(width, MostFooterWidth);
        var legend = LegendFor(footerWidth);
        var notes = Notes().ToList() is [_, ..] all ? NoteFont.Wrap(string.Join(" ", all), footerWidth) : [];
        double legendTop = Cells.Bottom + Math.Max(Edge, side.HeightBelow + Gap);
        double notesTop = legendTop + legend.Height;

        var canvas = new SvgCanvas(output, context);
        double height = Math.Ceiling(notesTop + (notes.Count * NotePitch) + Edge);
        canvas.Open(width + (2 * Edge), height, options.Title ?? "Genomes by clusters");
        if (options.Title is { } title)
            canvas.Text(title, Edge, Edge + TitleFont.Size, TitleFont, Palette.Ink);
        PaintSide(canvas);
        Part(canvas, "headings", () => EachColumn(canvas, column => PaintHeading(canvas, column)));
        Part(canvas, "cells", () => EachColumn(canvas, column => PaintCells(canvas, column)));
        Part(canvas, "legend", () => legend.Paint(canvas, Edge, legendTop));
        Part(canvas, "notes", () =>
        {
            for (int line = 0; line < notes.Count; line++)
                canvas.Text(notes[line], Edge, notesTop + NoteFont.Size + (line * NotePitch), NoteFont, Palette.Faint);
        });
        if (options.IsForPage)
            PaintColumnTargets(canvas);
        else if (!Cells.IsRoomy)
            Part(canvas, "row-names", () => PaintRowTitles(canvas));
        canvas.Close();
    }

    /// <summary>Parts have classes and no ids, since a page shows other pictures beside this.</summary>
    private static void Part(SvgCanvas canvas, string name, Action draw) =>
        canvas.With("class", name).Group(null, draw);

    private List<string> OrderRows(GenomeMargin margin)
    {
        var names = matrix.Genomes.Names;
        return margin.Tree is not null || options.KeepsOrder
            ? margin.Order(names)
            : [.. LikeBesideLike.Genomes(matrix, context).Select(genome => names[genome])];
    }

    private List<FigureColumn> OrderColumns()
    {
        if (showsIdentities)
            return
            [
                .. matrix.Proteins.Select(protein =>
                    FigureColumn.OfIdentities(protein, matrix.Columns[protein.Result])
                ),
            ];
        var order = options.KeepsOrder
            ? Enumerable.Range(0, matrix.Columns.Count)
            : LikeBesideLike.Columns(matrix, context);
        return [.. order.Select(result => FigureColumn.OfStates(matrix.Columns[result], result))];
    }

    private string LabelOf(FigureColumn column) => column.FittedLabel(Cells.ColumnFont, LongestHeading);

    private SectionedLegend LegendFor(double width)
    {
        var legend = new SectionedLegend(width);

        if (showsIdentities)
            FigureColumn.AddIdentityKey(legend, drawn, Cells.IsRoomy);
        else if (drawn.Count > 0)
            FigureColumn.AddStateKey(legend, drawn, Cells.IsRoomy, matrix.HasOnlySites);
        side.AddTo(legend);
        return legend;
    }

    private IEnumerable<string> Notes()
    {
        if (columns.Count == 0)
            yield return "There are no clusters.";
        if (!showsIdentities && columns.Exists(column => column.ListsFamilies && LabelOf(column) != column.Label))
            yield return "In a heading, +n counts a cluster's other families.";
        if (columns.Exists(column => LabelOf(column).Split(' ').Any(FigureColumn.IsOptional)))
            yield return "Families in [brackets] are optional.";
        if (!matrix.HasOnlySites && drawn.Any(look => look.IsUncertain))
            yield return "A cell is uncertain if the assembly could explain what is missing.";
        if (usesDescent)
            yield return GenomeMargin.DescentNote(hasScale: side.HeightBelow > 0);
        if (LeftOutNote is { } note)
            yield return note;
    }

    private void PaintSide(SvgCanvas canvas)
    {
        var places = new RowPlaces([.. Enumerable.Range(0, Rows.Count).Select(Cells.MiddleOf)], Cells.CellHeight);
        double stripsLeft = Cells.Left - side.StripsWidth;
        double namesRight = stripsLeft - Gap;
        var font = Cells.RowFont;
        double NameStart(int row) => namesRight - GenomeNames.WidthOf(options.NameOf(Rows[row]), font) - 3;

        side.PaintTree(canvas, Edge, places, Cells.IsRoomy ? NameStart : null);
        side.PaintStrips(canvas, stripsLeft, places);
        if (!Cells.IsRoomy)
            return;
        Part(canvas, "row-names", () =>
        {
            for (int row = 0; row < Rows.Count; row++)
            {
                canvas.With("data-genome", options.IsForPage ? Rows[row] : null);
                canvas.GenomeName(
                    options.NameOf(Rows[row]),
                    namesRight,
                    Cells.MiddleOf(row) + font.Drop,
                    font,
                    Palette.Ink
                );
            }
        });
    }

    /// <summary>Each column is a group, so that a page or a drawing program can take it out.</summary>
    private void EachColumn(SvgCanvas canvas, Action<int> paint)
    {
        for (int column = 0; column < columns.Count; column++)
            canvas.Group(null, () => paint(column));
    }

    private void PaintHeading(SvgCanvas canvas, int column)
    {
        var font = Cells.ColumnFont;
        double tagsFoot = Cells.Top - Gap + 2;
        double x = Cells.X(column) + (Cells.CellWidth / 2) + font.Drop;
        if (columns[column].Tag.Length > 0)
            canvas.Text(columns[column].Tag, x, tagsFoot, TagFont, Palette.Ink, angle: -90);
        canvas.Text(LabelOf(columns[column]), x, tagsFoot - TagsHeight, font, Palette.Ink, angle: -90);
    }

    private void PaintCells(SvgCanvas canvas, int column)
    {
        context.Report("Drawing the matrix", column, columns.Count);
        var fills = new CellPaths();
        var doubts = new CellPaths();
        List<(CellLook Look, double X, double Y)> decorated = [];
        for (int row = 0; row < Rows.Count; row++)
        {
            var look = columns[column].LookOf(rowGenomes[row]);
            fills.Add(look.Fill, Cells.X(column), Cells.Y(row), Cells.CellWidth, Cells.CellHeight);
            if (!Cells.IsRoomy && look.IsUncertain)
                doubts.Add(
                    StateStyle.UncertainFill,
                    Cells.X(column) + (Cells.CellWidth / 2),
                    Cells.Y(row),
                    Cells.CellWidth / 2,
                    Cells.CellHeight
                );
            if (Cells.IsRoomy && (look.Mark != CellMark.None || look.Text is not null))
                decorated.Add((look, Cells.X(column), Cells.Y(row)));
        }

        fills.Paint(canvas);
        doubts.Paint(canvas);
        foreach (var same in decorated.GroupBy(cell => cell.Look, cell => (cell.X, cell.Y)))
            Decorate(canvas, same.Key, same);
    }

    private void Decorate(SvgCanvas canvas, CellLook look, IEnumerable<(double X, double Y)> corners)
    {
        var font = Cells.NumberFont;
        var marks = new StringBuilder();
        foreach (var (x, y) in corners)
        {
            marks.Append(look.MarkOutline(x, y, Cells.CellWidth, Cells.CellHeight));
            double baseline = y + (Cells.CellHeight / 2) + font.Drop;
            if (look.Text is { } text)
                canvas.Text(text, x + (Cells.CellWidth / 2), baseline, font, Palette.InkOn(look.Fill), "middle");
        }

        look.PaintMarks(canvas, marks.ToString());
    }

    /// <summary>A browser names a row that has no room for its name, when the pointer rests on it.</summary>
    private void PaintRowTitles(SvgCanvas canvas)
    {
        for (int row = 0; row < Rows.Count; row++)
        {
            canvas.Group(null, () =>
            {
                canvas.Title(Rows[row]);
                canvas
                    .With("pointer-events", "all")
                    .Rectangle(Edge, Cells.Y(row), Cells.Right - Edge, Cells.RowHeight, "none");
            });
        }
    }

    private void PaintColumnTargets(SvgCanvas canvas)
    {
        for (int index = 0; index < columns.Count; index++)
        {
            canvas.With("class", "column").With("data-column", columns[index].Result).With("pointer-events", "all");
            canvas.Rectangle(Cells.X(index) - 0.5, Edge, Cells.ColumnWidth, Cells.Bottom - Edge, "none");
        }
    }
}
