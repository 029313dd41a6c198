using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>The nine columns of the row being read.</summary>
internal sealed class GffColumns(TextSource source)
{
    public const int Count = 9;

    private readonly Slice[] cells = new Slice[Count];

    public Slice Sequence => cells[0];

    /// <summary>The program or database that the row comes from.</summary>
    public Slice Origin => cells[1];

    public Slice Type => cells[2];

    public long Start => Math.Max(1, Position(cells[3]));

    public long End => Position(cells[4]);

    public bool StartsAtOne => cells[3] is ['1'];

    public bool? IsReversed =>
        cells[6] is ['+' or '-'] ? cells[6][0] == '-' : Fields.IsReversed(cells[6].ToString(), source);

    public int Phase => cells[7] is ['1' or '2', ..] ? cells[7][0] - '0' : 0;

    public Slice Attributes => cells[8];

    /// <summary>Splits a trimmed line at tabs, or at spaces if an editor has replaced those.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Split(Slice line)
    {
        int count = 0,
            start = 0;
        for (int at = 0; at < line.Length && count < Count - 1; at++)
        {
            if (line[at] == '\t')
                (cells[count++], start) = (line.Before(at).From(start).Unquoted(), at + 1);
        }

        cells[Count - 1] = line.From(start).Trim();
        if (count < Count - 1)
            SplitAtSpaces(line);
    }

    private void SplitAtSpaces(Slice line)
    {
        string text = line.ToString();
        string[] columns = Fields.Columns(text, Count - 1, Count);
        if (columns.Length < Count)
            throw source.Incomplete(
                $"A GFF row has {Wording.Digits(Count)} columns, and this has {Wording.Digits(columns.Length)}",
                text
            );
        for (int index = 0; index < Count; index++)
            cells[index] = Slice.Of(columns[index]);
    }

    private long Position(Slice cell) =>
        cell.IsNumber(out long position) ? position : Fields.Position(cell.ToString(), source);
}
