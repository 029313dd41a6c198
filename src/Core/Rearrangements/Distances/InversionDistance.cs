using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Distances;

/// <summary>
/// The fewest inversions that sort one chromosome, which may be read from either strand. O(n), on reused buffers.
/// </summary>
internal sealed class InversionDistance
{
    private readonly BreakpointGraph graph = new();
    private int[] line = [];

    public int Of(int[] order, int length, bool isCircular)
    {
        Buffers.Reserve(ref line, length);
        if (isCircular)
        {
            // Inverting an arc or the rest gives the same circle, so one gene can stay as it is.
            SignedOrder.Open(order, length, length - 1, line);
            return graph.Load(line, length - 1).InversionDistance();
        }

        for (int position = 0; position < length; position++)
            line[length - 1 - position] = Flipped(order[position]);
        return Math.Min(graph.Load(order, length).InversionDistance(), graph.Load(line, length).InversionDistance());
    }
}
