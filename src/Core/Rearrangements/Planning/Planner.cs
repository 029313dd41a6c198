using NestedIntervals.Trees;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// Plans a short scenario that keeps the common intervals, part by part. Each node of a part's PQ-tree is solved for
/// both strands, children first, after Bérard, Bergeron, Chauve and Paul (2007) and Hartmann, Bernt and Middendorf
/// (2018).
/// </summary>
/// <remarks>
/// One kind of step escapes the tree: an inverse transposition can do the work of two inversions in different nodes, if
/// they share a cut. So a part with several nodes is searched again as a whole, and is called shortest only if that
/// search or a bound says so.
/// </remarks>
internal sealed class Planner
{
    private readonly Repertoire repertoire;
    private readonly WorkContext context;
    private readonly TreeBuilder builder = new();
    private readonly ExactSearch search;
    private readonly PrimeSolver primes;

    public Planner(Repertoire repertoire, WorkContext context)
    {
        (this.repertoire, this.context) = (repertoire, context);
        search = new ExactSearch(repertoire, context);
        primes = new PrimeSolver(repertoire, search, context);
    }

    /// <summary>An outcome for each part that is not sorted yet.</summary>
    public IEnumerable<Outcome> Sort(int[] order) =>
        Part.Split(order, repertoire, context)
            .Where(part => !part.Readings().Exists(start => SignedOrder.IsSorted(start.Order)))
            .Select(Solve);

    private Outcome Solve(Part part)
    {
        if (part.Order.Length == 1)
            return repertoire.Inverts
                ? new Outcome(new Choice(part.Blocks.PlanOf(Move.Inversion(0, 1), part.Order)), 1)
                : new Outcome(default, Choice.Impossible);

        var tree = Part.TreeOf(part.Order, IntervalKind.Common, builder, context);
        var (best, areNodesProven) = SolveNodes(part, tree);
        bool isTreeEnough = !repertoire.InverseTransposes || (tree.Count == 1 && repertoire.SurvivesDeletion);
        if (isTreeEnough && areNodesProven)
            return new Outcome(best, best.Steps);

        var outcome = new Outcome(best, 1);
        if (
            !outcome.IsProven
            && (tree.Count > 1 || !repertoire.SurvivesDeletion)
            && part.Order.Length <= ExactSearch.MostBlocks
        )
            outcome = outcome.With(search.Run(part.Readings(), part.Blocks, new KeptIntervals(part), best.Steps));
        return outcome.IsProven
            ? outcome
            : outcome with
            {
                Bound = Math.Max(
                    outcome.Bound,
                    part.Readings().Min(start => LowerBound(start.Order, part, tree, outcome.Choice.Steps))
                ),
            };
    }

    /// <summary>A bound that holds even if intervals may break.</summary>
    private int LowerBound(int[] order, Part part, ChainForest tree, int stepsFound)
    {
        // A deal that is no transposition keeps the intervals only within a prime node.
        var usable = repertoire with
        {
            Duplicates = repertoire.Duplicates && Enumerable.Range(0, tree.Count).Any(node => IsPrime(tree[node])),
            Transposes = repertoire.Allows(MoveKind.Swap),
        };
        int byCuts = usable.Duplicates ? 0 : new BreakpointGraph().Load(order, order.Length).ThreeCutBound;
        return byCuts >= Math.Min(3, stepsFound) ? byCuts : ShortSearch.Run(order, part.Blocks, usable, context).Bound;
    }

    private static bool IsPrime(Chain node) => node.IsPrime && node.Links > 2;

    private (Choice Best, bool IsProven) SolveNodes(Part part, ChainForest tree)
    {
        // By first block, the plans of the largest node so far that starts there. A block alone is on the strand that
        // it has.
        int[] places = SignedOrder.Inverse(part.Order);
        var solved = Array.ConvertAll(places, place =>
            (place & 1) == 0 ? new[] { Choice.Nothing, default } : [default, Choice.Nothing]
        );
        bool isProven = true;
        for (int index = 0; index < tree.Count; index++)
        {
            context.Poll();
            var node = tree[index];
            int[] firsts = [.. Enumerable.Range(0, node.Links).Select(node.Bound)];
            var children = Array.ConvertAll(firsts, first => solved[first]);
            var blocks = part.Blocks.Joined([.. firsts, node.Bound(node.Links)]);
            bool isRoot = index == tree.Count - 1;
            if (IsPrime(node))
            {
                int[] labels = [.. Enumerable.Range(0, node.Links).OrderBy(child => places[firsts[child]])];
                var forward = primes.Solve(labels, children, blocks, isMirrored: false);
                var reversed =
                    isRoot && part.Ends != PartEnds.Telomeres
                        ? (default, true)
                        : primes.Solve(labels, children, blocks, isMirrored: true);
                solved[firsts[0]] = [forward.Choice, reversed.Choice];
                isProven &= forward.IsProven && reversed.IsProven;
                continue;
            }

            int strand = places[firsts[0]] < places[firsts[1]] ? 0 : 1;
            bool[] isPinned =
            [
                .. firsts.Select(
                    (first, child) => node.Weight(child) == 1 && part.IsInterval[first] && (places[first] & 1) == strand
                ),
            ];
            solved[firsts[0]] = new LinearSolver(children, isPinned, blocks, repertoire).Solve(
                strand,
                mayTurn: !(isRoot && strand == 0 && part.Ends == PartEnds.Frontiers)
            );
        }

        return (
            part.Readings()
                .Select((reading, strand) => reading.Before.Then(solved[0][strand]))
                .Aggregate((one, other) => one.Or(other)),
            isProven
        );
    }
}
