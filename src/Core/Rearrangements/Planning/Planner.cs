using NestedIntervals.Rearrangements.Distances;
using NestedIntervals.Trees;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>Plans a short scenario that keeps the common intervals, one <see cref="Subproblem"/> at a time.</summary>
/// <remarks>
/// Idea: a step that keeps the common intervals acts on the children of one node of the PQ-tree. So each node is solved
/// for both strands, children first, after Bérard, Bergeron, Chauve and Paul (2007) and Hartmann, Bernt and Middendorf
/// (2018). Linear nodes cost O(children), and prime nodes what <see cref="PrimeSolver"/> spends on them.
/// <para>
/// One kind of step escapes the tree: an inverse transposition can do the work of two inversions in different nodes, if
/// they share a cut. So a part with several nodes is searched again as a whole, and is called shortest only if that
/// search or a bound says so.
/// </para>
/// </remarks>
internal sealed class Planner
{
    private readonly Repertoire repertoire;
    private readonly WorkContext context;
    private readonly TreeBuilder builder = new();
    private readonly TwoWaySearch search;
    private readonly PrimeSolver primes;

    public Planner(Repertoire repertoire, WorkContext context)
    {
        (this.repertoire, this.context) = (repertoire, context);
        search = new TwoWaySearch(repertoire, context);
        primes = new PrimeSolver(repertoire, search, context);
    }

    /// <summary>An outcome for each part that is not sorted yet.</summary>
    public IEnumerable<Outcome> Sort(int[] order) =>
        Subproblem
            .Split(order, repertoire, context)
            .Where(part => !part.Readings().Exists(start => SignedOrder.IsSorted(start.Order)))
            .Select(Solve);

    private Outcome Solve(Subproblem part)
    {
        if (part.Order.Length == 1)
            return repertoire.Inverts
                ? new Outcome(new Choice(part.Blocks.PlanOf(Move.Inversion(0, 1), part.Order)), 1)
                : Outcome.Impossible;

        var tree = Subproblem.TreeOf(part.Order, IntervalKind.Common, builder, context);
        var (best, areNodesProven) = SolveNodes(part, tree);
        bool isTreeEnough = !repertoire.InverseTransposes || (tree.Count == 1 && repertoire.SurvivesDeletion);
        if (isTreeEnough && areNodesProven)
            return new Outcome(best, best.Steps);

        var outcome = new Outcome(best, 1);
        bool wholeMayDoBetter = tree.Count > 1 || !repertoire.SurvivesDeletion;
        if (!outcome.IsProven && wholeMayDoBetter && search.Takes(part.Blocks))
            outcome = outcome.With(search.Run(part.Readings(), part.Blocks, new KeptIntervals(part), best.Steps));
        if (outcome.IsProven)
            return outcome;
        int bound = part.Readings().Min(start => LowerBound(start.Order, part, tree, outcome.Choice.Steps));
        return outcome.With(Outcome.AtLeast(bound));
    }

    /// <summary>A bound that holds even if intervals may break.</summary>
    private int LowerBound(int[] order, Subproblem part, ChainForest tree, int stepsFound)
    {
        // A deal that is no transposition keeps the intervals only within a prime node.
        var usable = repertoire with
        {
            Duplicates = repertoire.Duplicates && Enumerable.Range(0, tree.Count).Any(node => IsPrime(tree[node])),
            Transposes = repertoire.Allows(MoveKind.Swap),
        };
        int byCuts = usable.Duplicates ? 0 : new BreakpointGraph().Load(order, order.Length).ThreeCutBound;

        // The short search proves at most 3.
        return byCuts >= Math.Min(3, stepsFound) ? byCuts : ShortSearch.Run(order, part.Blocks, usable, context).Bound;
    }

    private static bool IsPrime(Chain node) => node.IsPrime && node.Links > 2;

    private (Choice Best, bool IsProven) SolveNodes(Subproblem part, ChainForest tree)
    {
        // By first block, the plans for each strand of the largest node so far that starts there. A block alone is on
        // the strand that it has.
        int[] places = SignedOrder.Inverse(part.Order);
        var solved = Array.ConvertAll<int, Choice[]>(places, place =>
            IsReversed(place) ? [Choice.Unknown, Choice.NoSteps] : [Choice.NoSteps, Choice.Unknown]
        );
        bool isProven = true;
        for (int index = 0; index < tree.Count; index++)
        {
            context.Poll();
            var chain = tree[index];
            int[] firsts = [.. Enumerable.Range(0, chain.Links).Select(chain.Bound)];
            var node = new Node(
                chain,
                Array.ConvertAll(firsts, first => places[first]),
                Array.ConvertAll(firsts, first => solved[first]),
                part.Blocks.Joined([.. firsts, chain.Bound(chain.Links)]),
                IsRoot: index == tree.Count - 1
            );
            solved[firsts[0]] = IsPrime(chain) ? SolvePrime(node, part, ref isProven) : SolveLinear(node, part);
        }

        var ways = part.Readings().Select((reading, strand) => reading.Before.Then(solved[0][strand]));
        return (ways.Aggregate((one, other) => one.Or(other)), isProven);
    }

    private Choice[] SolvePrime(Node node, Subproblem part, ref bool isProven)
    {
        int[] labels = [.. Enumerable.Range(0, node.Children.Length).OrderBy(child => node.Places[child])];
        var forward = primes.Solve(labels, node.Children, node.Blocks, isMirrored: false);
        isProven &= forward.IsProven;
        if (node.IsRoot && part.Ends != SubproblemEnds.Telomeres)
            return [forward.Choice, Choice.Unknown];
        var reversed = primes.Solve(labels, node.Children, node.Blocks, isMirrored: true);
        isProven &= reversed.IsProven;
        return [forward.Choice, reversed.Choice];
    }

    private Choice[] SolveLinear(Node node, Subproblem part)
    {
        int strand = node.Places[0] < node.Places[1] ? 0 : 1;

        // A conserved interval on the node's strand shares common intervals with its neighbours, as do the frontiers.
        bool IsPinned(int child) =>
            node.Chain.Weight(child) == 1
            && part.IsInterval[node.Chain.Bound(child)]
            && StrandOf(node.Places[child]) == strand;
        bool isWholePinned = node.IsRoot && strand == 0 && part.Ends == SubproblemEnds.Frontiers;
        bool[] isPinned = [.. Enumerable.Range(0, node.Children.Length).Select(IsPinned)];
        return new LinearSolver(node.Children, isPinned, isWholePinned, node.Blocks, repertoire).Solve(strand);
    }

    /// <summary>A node whose children are solved.</summary>
    /// <param name="Chain">The node in its tree.</param>
    /// <param name="Places">For each child, where the source has its first block.</param>
    /// <param name="Children">For each child, its plans for each strand.</param>
    /// <param name="Blocks">What the children stand for.</param>
    /// <param name="IsRoot">Whether it is the whole subproblem.</param>
    private sealed record Node(Chain Chain, int[] Places, Choice[][] Children, Blocks Blocks, bool IsRoot);
}
