using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// The rows of a GFF file that break its rules. A few among many sound ones draw a warning. More show that the file
/// is not what it seems, and the first is then its error.
/// </summary>
internal sealed class OddRows(TextSource source)
{
    /// <summary>One odd row needs so many sound ones beside it.</summary>
    private const int SoundRowsForOne = 3;

    private const int SoundRowsForEachMore = 20;

    private (GeneOrderException Fault, string Outcome)? first;
    private long count;

    public long SoundRows { get; set; }

    /// <param name="fault">What is wrong. A file that is cut short is never let pass.</param>
    /// <param name="outcome">Completes 'The row was'.</param>
    public void Add(GeneOrderException fault, string outcome)
    {
        if (fault.Code is not (ErrorCode.MalformedInput or ErrorCode.AmbiguousInput))
            throw fault;
        first ??= (fault, outcome);

        // A file of nothing else is not worth reading to its end.
        if (++count > 1000 + SoundRows)
            throw first.Value.Fault;
    }

    public void Report()
    {
        if (first is not var (fault, outcome))
            return;
        if (SoundRows < SoundRowsForOne + (SoundRowsForEachMore * (count - 1)))
            throw fault;
        string others = count == 1 ? "" : $" {Wording.Count(count, "row")} in all break the rules of GFF.";
        source.Context.Warn($"{fault.Message} The row was {outcome}.{others}");
    }
}
