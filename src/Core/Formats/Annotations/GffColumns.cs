using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>The nine columns of the row being read.</summary>
internal sealed class GffColumns(TextSource source, OddRows oddRows)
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

    /// <summary>Converters from GenBank keep its marks for a partial gene, as in &lt;1 and &gt;900.</summary>
    public bool IsStartOpen => cells[3] is ['<' or '>', ..];

    public bool IsEndOpen => cells[4] is ['<' or '>', ..];

    public bool? IsReversed => cells[6] is ['+' or '-'] ? cells[6][0] == '-' : OtherStrand();

    public int Phase => cells[7] is ['1' or '2', ..] ? cells[7][0] - '0' : 0;

    public Slice Attributes => cells[8];

    /// <summary>What stands between the columns: a tab, or a space if an editor has replaced those.</summary>
    public char Delimiter { get; private set; } = '\t';

    public static string WithoutPartialMark(string position) => position.TrimStart('<', '>');

    /// <summary>Splits a trimmed line.</summary>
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
        Delimiter = count == 0 ? ' ' : '\t';
        if (count < Count - 1)
            SplitOddLine(line.ToString());
    }

    private void SplitOddLine(string line)
    {
        string[] columns = Fields.Columns(line, Count - 1, Count);

        // A row without attributes ends in its phase.
        if (columns is [_, _, _, _, _, _, _, [_]] && !source.IsAtUnendedLine)
            columns = [.. columns, ""];
        if (columns.Length < Count)
            throw source.Incomplete(
                $"A GFF row has {Wording.Digits(Count)} columns, and this has {Wording.Digits(columns.Length)}",
                line
            );
        for (int index = 0; index < Count; index++)
            cells[index] = Slice.Of(columns[index]);
    }

    private bool? OtherStrand()
    {
        try
        {
            return Fields.IsReversed(cells[6].ToString(), source);
        }
        catch (GeneOrderException fault)
        {
            oddRows.Add(fault, "read without a strand");
            return null;
        }
    }

    private long Position(Slice cell) =>
        cell.IsNumber(out long position) ? position : Fields.Position(WithoutPartialMark(cell.ToString()), source);
}
