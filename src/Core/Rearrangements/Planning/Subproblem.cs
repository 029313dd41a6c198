using NestedIntervals.Genomes;
using NestedIntervals.Trees;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>What stands at the two ends of a part.</summary>
internal enum SubproblemEnds
{
    /// <summary>The frontiers of a conserved interval. Common intervals may reach from them into the part.</summary>
    Frontiers,

    /// <summary>The fixed gene of a circle.</summary>
    FixedGene,

    /// <summary>The ends of a line, so that the part may as well end up reversed.</summary>
    Telomeres,
}

/// <summary>
/// A part of the task that is solved alone: what lies between neighbouring frontiers of a conserved interval, or
/// outside all such intervals. No shortest scenario needs to move a frontier, so the steps of the parts add up.
/// </summary>
/// <param name="Order">The source's order of the blocks.</param>
/// <param name="Blocks">Single genes, and whole conserved intervals.</param>
/// <param name="IsInterval">For each block, whether it is such an interval. Common intervals may end inside it.</param>
/// <param name="Ends">What is beyond the blocks.</param>
internal sealed record Subproblem(int[] Order, Blocks Blocks, bool[] IsInterval, SubproblemEnds Ends)
{
    /// <summary>The parts of an order, inner ones first. O(n log n).</summary>
    public static IEnumerable<Subproblem> Split(int[] order, Repertoire repertoire, WorkContext context)
    {
        var forest = repertoire.SurvivesDeletion
            ? TreeOf(order, IntervalKind.Conserved, new TreeBuilder(), context)
            : new ChainForest();
        int[] places = SignedOrder.Inverse(order);

        // For the first rank of each block, its last. A conserved interval becomes one block once it is dealt with.
        int[] lastOfBlock = [.. Enumerable.Range(0, order.Length)];

        Subproblem Between(int from, int to, SubproblemEnds ends, bool isMirrored)
        {
            List<int> starts = [];
            for (int rank = from; rank < to; rank = lastOfBlock[rank] + 1)
                starts.Add(rank);
            int[] blocks =
            [
                .. starts
                    .Select((rank, label) => CodeOf(label, StrandOf(places[rank])))
                    .OrderBy(code => places[starts[RankOf(code)]]),
            ];
            var stretches = new Blocks([.. starts, to], order.Length + (repertoire.IsCircular ? 1 : 0));
            return new Subproblem(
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
                    yield return Between(left + 1, right, SubproblemEnds.Frontiers, IsReversed(places[left]));
            }

            lastOfBlock[forest.StartOf(chain)] = forest.Bounds[forest.LastSlot(chain)];
        }

        var outerEnds = repertoire.IsCircular ? SubproblemEnds.FixedGene : SubproblemEnds.Telomeres;
        yield return Between(0, order.Length, outerEnds, isMirrored: false);
    }

    /// <summary>Either tree of an order and the sorted one.</summary>
    public static ChainForest TreeOf(int[] order, IntervalKind kind, TreeBuilder builder, WorkContext context) =>
        builder.Build(new AgainstSorted(order), kind, context.ForOneThread());

    /// <summary>
    /// The readings of the part, of which one is to be sorted. The reversed one weighs a little, so that it loses ties.
    /// </summary>
    public List<Start> Readings() =>
        Ends == SubproblemEnds.Telomeres
            ?
            [
                new(Order, Choice.NoSteps),
                new(SignedOrder.Mirror(Order), new Choice(new Plan(edit: null, weight: 1, signature: 0))),
            ]
            : [new(Order, Choice.NoSteps)];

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
