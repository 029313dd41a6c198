using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Alignment;

/// <summary>Reads the rows of DIAMOND's output. Each method gives null for a row that cannot be an alignment.</summary>
internal static class AlignmentRows
{
    public const string Table = "--outfmt 6 qseqid sseqid qstart qend sstart send nident length score";
    public const string Paf = "--outfmt paf --unal 0";

    private const string RawScore = "ZR:i:";

    public static LocalAlignment? FromTable(Slice row)
    {
        var (query, target) = (Next(ref row), Next(ref row));
        var onQuery = new Residues(Next(ref row), Next(ref row));
        var onTarget = new Residues(Next(ref row), Next(ref row));
        return Possible(query, target, onQuery, onTarget, Next(ref row), Next(ref row), Next(ref row));
    }

    /// <summary>DIAMOND's PAF counts from 0 and, unlike that of other programs, includes the end.</summary>
    public static LocalAlignment? FromPaf(Slice row)
    {
        var (query, _, low, high) = (Next(ref row), Next(ref row), Next(ref row) + 1, Next(ref row) + 1);
        var onQuery = row.Cut('\t', out row).Is("-") ? new Residues(high, low) : new Residues(low, high);
        var (target, _) = (Next(ref row), Next(ref row));
        var onTarget = new Residues(Next(ref row) + 1, Next(ref row) + 1);
        var (identical, columns) = (Next(ref row), Next(ref row));
        while (row.Length > 0 && !row.StartsWith(RawScore))
            row.Cut('\t', out row);
        row = row.From(Math.Min(row.Length, RawScore.Length));
        return Possible(query, target, onQuery, onTarget, identical, columns, Next(ref row));
    }

    /// <summary>Takes the first cell off a row. It is -1 if it is no number.</summary>
    public static int Next(ref Slice row) =>
        row.Cut('\t', out row).IsNumber(out long number) && number < int.MaxValue ? (int)number : -1;

    private static LocalAlignment? Possible(
        int query,
        int target,
        Residues onQuery,
        Residues onTarget,
        int identical,
        int columns,
        int score
    )
    {
        bool areNumbers = query >= 0 && target >= 0 && identical >= 0 && score >= 0;
        bool arePlaces = onQuery is { First: > 0, Last: > 0 } && onTarget is { First: > 0, Length: > 0 };
        return areNumbers && arePlaces && columns >= Math.Max(1, identical)
            ? new LocalAlignment(query, target, onQuery, onTarget, (float)(100.0 * identical / columns), score)
            : null;
    }
}
