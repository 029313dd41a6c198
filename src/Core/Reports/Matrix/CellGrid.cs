using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Matrix;

/// <summary>Where the cells of the presence picture are, and what their size leaves room for.</summary>
internal sealed record CellGrid(int RowCount, int ColumnCount, double RowHeight, double ColumnWidth)
{
    private const double RoomyCell = 14;
    private const double LeastNamedRow = 7;

    /// <summary>More genomes go without names, as on a printed tree, so that the picture still fits a page.</summary>
    private const int MostNamedByDefault = 150;
    private const double PageHeight = 1100;
    private const double PageWidth = 900;

    /// <summary>Columns keep their headings however many they are.</summary>
    private const double LeastColumn = 10;
    private const double NumberedColumn = 26;
    private const double NarrowNumberedColumn = 19;
    private const int MostWideColumns = 40;

    public double Left { get; init; }

    public double Top { get; init; }

    public double Right => X(ColumnCount);

    public double Bottom => Y(RowCount);

    /// <summary>Whether a row is high enough for its name, and a cell for a mark.</summary>
    public bool IsRoomy => RowHeight >= LeastNamedRow;

    public Font NumberFont => new(Math.Min(ColumnWidth < NumberedColumn ? 9 : 10, CellHeight - 1));

    public Font RowFont => new(Math.Min(11, RowHeight - 1));

    public Font ColumnFont => new(Math.Min(11, ColumnWidth - 1));

    /// <summary>Without the white line between rows, which would swamp low ones.</summary>
    public double CellHeight => IsRoomy ? RowHeight - 1 : RowHeight;

    public double CellWidth => ColumnWidth - 1;

    public static CellGrid For(int rows, int columns, double? rowHeight, bool hasNumbers)
    {
        double fittingRow = PageHeight / Math.Max(1, rows);
        double height =
            rows <= MostNamedByDefault
                ? Math.Floor(Within(fittingRow, 9, hasNumbers ? 18 : RoomyCell))
                : Math.Round(Within(fittingRow, PresenceLayoutOptions.LeastRowHeight, 5));
        double numbered = columns <= MostWideColumns ? NumberedColumn : NarrowNumberedColumn;
        double width = hasNumbers
            ? numbered
            : Math.Floor(Within(PageWidth / Math.Max(1, columns), LeastColumn, RoomyCell));
        return new(rows, columns, rowHeight ?? height, width);
    }

    public double X(int column) => Left + (column * ColumnWidth);

    public double Y(int row) => Top + (row * RowHeight);

    public double MiddleOf(int row) => Y(row) + (CellHeight / 2);

    private static double Within(double value, double least, double most) => Math.Max(least, Math.Min(most, value));
}
