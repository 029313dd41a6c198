using NestedIntervals.Genomes;
using NestedIntervals.Trees;

namespace NestedIntervals.Rearrangements;

/// <summary>What stands at the two ends of a part.</summary>
internal enum PartEnds
{
    /// <summary>The frontiers of a conserved interval. Common intervals may reach from them into the part.</summary>
    Frontiers,

    /// <summary>The fixed gene of a circle.</summary>
    FixedGene,

    /// <summary>The ends of a line, so that the part may as well end up reversed.</summary>
    Telomeres,
}

/// <summary>
/// A piece of the task that is solved alone: what lies between two neighbouring frontiers of a conserved interval, or
/// outside all such intervals. No shortest scenario needs to move a frontier, so the steps of the parts add up.
/// </summary>
/// <param name="Order">The source's order of the blocks.</param>
/// <param name="Blocks">Single genes, and whole conserved intervals.</param>
/// <param name="IsInterval">For each block, whether it is such an interval. Common intervals may end inside it.</param>
/// <param name="Ends">What is beyond the blocks.</param>
internal sealed record Part(int[] Order, Blocks Blocks, bool[] IsInterval, PartEnds Ends)
{
    /// <summary>The parts of an order, inner ones first. O(n log n).</summary>
    public static IEnumerable<Part> Split(int[] order, Repertoire repertoire, WorkContext context)
    {
        var forest = repertoire.SurvivesDeletion
            ? TreeOf(order, IntervalKind.Conserved, new TreeBuilder(), context)
            : new ChainForest();
        int[] places = SignedOrder.Inverse(order),
            lastOfBlock = [.. Enumerable.Range(0, order.Length)];

        Part Between(int from, int to, PartEnds ends, bool isMirrored)
        {
            List<int> starts = [];
            for (int rank = from; rank < to; rank = lastOfBlock[rank] + 1)
                starts.Add(rank);
            int[] blocks =
            [
                .. starts
                    .Select((rank, label) => (2 * label) | (places[rank] & 1))
                    .OrderBy(code => places[starts[code >> 1]]),
            ];
            var stretches = new Blocks([.. starts, to], order.Length + (repertoire.IsCircular ? 1 : 0));
            return new Part(
                isMirrored ? SignedOrder.Mirror(blocks) : blocks,
                stretches,
                [.. starts.Select(rank => lastOfBlock[rank] > rank)],
                ends
            );
        }

        for (int chain = 0; chain < forest.Count; chain++)
        {
            for (int slot = forest.Offsets[chain]; slot < forest.LastSlot(chain); slot++)
            {
                int left = forest.Bounds[slot],
                    right = forest.Bounds[slot + 1];
                if (right > left + 1)
                    yield return Between(left + 1, right, PartEnds.Frontiers, (places[left] & 1) == 1);
            }

            lastOfBlock[forest.StartOf(chain)] = forest.Bounds[forest.LastSlot(chain)];
        }

        yield return Between(
            0,
            order.Length,
            repertoire.IsCircular ? PartEnds.FixedGene : PartEnds.Telomeres,
            isMirrored: false
        );
    }

    /// <summary>Either tree of an order and the sorted one.</summary>
    public static ChainForest TreeOf(int[] order, IntervalKind kind, TreeBuilder builder, WorkContext context) =>
        builder.Build(
            new AgainstSorted(order),
            kind,
            new WorkContext { Cancellation = context.Cancellation, MaximumThreads = 1 }
        );

    /// <summary>
    /// The readings of the part, of which one is to be sorted. The reversed one weighs a little, so that it loses ties.
    /// </summary>
    public List<Start> Readings() =>
        Ends == PartEnds.Telomeres
            ? [new(Order, Choice.Nothing), new(SignedOrder.Mirror(Order), new Choice(new Plan(null, 1, 0)))]
            : [new(Order, Choice.Nothing)];

    private sealed class AgainstSorted(int[] order) : IPermutations
    {
        public int GeneCount => order.Length;

        public int GenomeCount => 2;

        public bool IsCircular => false;

        public bool IsReferenceSplit => false;

        public int BufferLength => order.Length + 2;

        public int Read(int genome, int[] buffer, WorkContext context)
        {
            (genome == 0 ? SignedOrder.Sorted(order.Length) : order).CopyTo(buffer, 0);
            return order.Length;
        }
    }
}
