using System.Runtime.CompilerServices;

namespace NestedIntervals.Nesting;

/// <summary>
/// Lists b-nested intervals by start, then by size, in O(n + output). It works a small batch at a time, which keeps
/// the listing lazy and its loops tight.
/// </summary>
internal sealed class IntervalLister(NestedForest nested, int b, SizeRange sizes, bool strongOnly, WorkContext context)
{
    private readonly FanSweep sweep = new(nested, b, sizes, strongOnly, context);
    private readonly FoundInterval[] batch = new FoundInterval[context.Thresholds.IntervalsInBatch];
    private readonly int genes = nested.Forest.GeneCount;
    private bool owesWholeCircle = nested.IsWholeCircleNested(b) && sizes.Admits(0, nested.Forest.GeneCount);

    /// <summary>The next single gene to list, or more than any if none is wanted.</summary>
    private int nextGene = sizes.Contains(1) && (!strongOnly || nested.SingleGene(0).IsStrong) ? 0 : int.MaxValue;
    private int nextFan;
    private int fans;

    /// <summary>An interval of the latest batch.</summary>
    public ref readonly FoundInterval this[int index] => ref batch[index];

    /// <summary>Finds the next batch, and returns its size, or 0 at the end.</summary>
    [MethodImpl(Compile.Optimized)]
    public int Fill()
    {
        context.Poll();
        int count = 0;
        while (count < batch.Length)
        {
            if (nextFan == fans)
                (fans, nextFan) = (sweep.Fill(), 0);

            // A gene comes before the runs that start at it, and the whole circle after all else from rank 0.
            int start = fans > 0 ? sweep[nextFan].Shortest.Start : genes;
            if (owesWholeCircle && start > 0 && nextGene > 0)
            {
                batch[count++] = nested.WholeCircle;
                owesWholeCircle = false;
            }
            else if (nextGene <= start && nextGene < genes)
                count = AddNextGene(count);
            else if (fans > 0)
                count = Spread(ref sweep[nextFan], count);
            else
                break;
        }

        return count;
    }

    private int AddNextGene(int count)
    {
        int rank = nextGene++;
        if (sizes.Admits(rank, 1))
            batch[count++] = nested.SingleGene(rank);
        return count;
    }

    /// <summary>Moves runs from a fan to the batch until either ends, and returns the batch's size.</summary>
    [MethodImpl(Compile.Inline)]
    private int Spread(ref Fan fan, int count)
    {
        if (fan.Shortest.To < fan.LastTo)
            count = SpreadAllButLongest(ref fan, count);
        if (count < batch.Length)
        {
            batch[count++] = fan.Shortest;
            nextFan++;
        }

        return count;
    }

    [MethodImpl(Compile.Optimized)]
    private int SpreadAllButLongest(ref Fan fan, int count)
    {
        var chain = nested.Forest[fan.Shortest.Chain];
        var (run, links) = (fan.Shortest, fan.Links);
        while (run.To < fan.LastTo && count < batch.Length)
        {
            batch[count++] = run;
            links = links.With(nested.Link(chain, run.To));
            run = nested.Run(chain, run.From, run.To + 1, links);
        }

        (fan.Shortest, fan.Links) = (run, links);
        return count;
    }
}
