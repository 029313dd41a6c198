using System.Runtime.CompilerServices;
using NestedIntervals.Trees;

namespace NestedIntervals.Nesting;

/// <summary>A forest with the MinimumB of every link and every strong interval.</summary>
/// <remarks>
/// Idea: a strong interval gets its MinimumB from its links, by the rule of <see cref="RunSummary"/>, and a link from
/// the best strong interval in it. So one pass goes bottom-up. On a circle the outside link of a chain holds the rest
/// of its parent's ring, so a second pass goes top-down.
/// Cost: O(n). Once computed it is only read, so threads may share it.
/// </remarks>
internal sealed class NestedForest
{
    /// <summary>
    /// For each slot, the MinimumB of its link, unless that weighs 1. Most do, so most pages are never touched.
    /// </summary>
    private int[] linkB = [];

    /// <summary>The buffer that serves as <see cref="withoutB"/> on a circle.</summary>
    private int[] ringB = [];

    /// <summary>For each slot, the MinimumB of its chain without it. On a line only last slots have one.</summary>
    private int[] withoutB = [];
    private LargestInside? inside;

    public ChainForest Forest { get; private set; } = new();

    /// <summary>The MinimumB of the whole circle, or 0 if that is no interval of two genes or more.</summary>
    public int WholeCircleB { get; private set; }

    /// <summary>The link without which its ring is the best arc to grow the whole circle from.</summary>
    public int WholeCircleGap { get; private set; }

    /// <summary>The whole circle is counted apart, so a run may hold at most this many genes.</summary>
    public int LargestRun => Forest.IsCircular ? Forest.GeneCount - 1 : Forest.GeneCount;

    public FoundInterval WholeCircle =>
        new(0, Forest.GeneCount, WholeCircleB, IsStrong: true, FoundInterval.WholeCircle, 0, 0);

    public NestedForest Compute(ChainForest forest, WorkContext context)
    {
        Forest = forest;
        WholeCircleB = 0;
        Buffers.ReserveZeros(ref linkB, forest.SlotCount);

        // On a line a last slot is no link, so one array serves both purposes.
        withoutB = forest.IsCircular ? Buffers.Reserve(ref ringB, forest.SlotCount) : linkB;
        BottomUp(context);
        if (forest.IsCircular)
            TopDown(context);
        return this;
    }

    public bool IsWholeCircleNested(int b) => WholeCircleB > 0 && WholeCircleB <= b;

    [MethodImpl(Compile.Inline)]
    public int LinkB(in Chain chain, int link) => Link(chain, link).MinimumB;

    [MethodImpl(Compile.Inline)]
    public RunSummary Link(in Chain chain, int link)
    {
        int weight = chain.Weight(link);
        return new RunSummary(weight, weight == 1 ? 1 : linkB[chain.Slot(link)]);
    }

    /// <summary>The MinimumB of the strong interval that ends before link <paramref name="to"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public int StrongB(in Chain chain, int to) => withoutB[chain.Slot(to)];

    public FoundInterval SingleGene(int rank) =>
        new(rank, 1, 1, IsStrong: Forest.Kind == IntervalKind.Common, FoundInterval.SingleGene, 0, 0);

    /// <summary>
    /// The interval of a node. The root of a circle is not conserved unless two of its frontiers are neighbours, and
    /// then it is b-nested for no b.
    /// </summary>
    public FoundInterval Node(int index)
    {
        var chain = Forest[index];
        if (!Forest.IsCircular || index < Forest.Count - 1)
            return Run(chain, 0, chain.MostLinks, default);
        return WholeCircleB > 0 ? WholeCircle : WholeCircle with { MinimumB = int.MaxValue, IsStrong = false };
    }

    /// <summary>The interval of a run, given the summary of its links unless it is strong.</summary>
    [MethodImpl(Compile.Inline)]
    public FoundInterval Run(in Chain chain, int from, int to, RunSummary links)
    {
        bool isStrong = to - from == chain.MostLinks;
        return new FoundInterval(
            chain.Start(from),
            chain.Size(from, to),
            isStrong ? StrongB(chain, to) : links.MinimumB,
            isStrong,
            chain.Index,
            from,
            to
        );
    }

    [MethodImpl(Compile.Optimized)]
    private void BottomUp(WorkContext context)
    {
        var forest = Forest;
        int[] bounds = forest.Bounds,
            parents = forest.ParentSlots,
            ofLinks = linkB;
        for (int chain = 0; chain < forest.Count; chain++)
        {
            context.PollAt(chain);
            int first = forest.Offsets[chain],
                last = forest.Offsets[chain + 1] - 1;
            RunSummary links = default;
            for (int slot = first; slot < last; slot++)
            {
                // A link that no child has spoken for grows from one gene, in one step.
                int weight = bounds[slot + 1] - bounds[slot];
                if (weight > 1 && ofLinks[slot] == 0)
                    ofLinks[slot] = weight;
                links = links.With(new RunSummary(weight, weight == 1 ? 1 : ofLinks[slot]));
            }

            int span = bounds[last] - bounds[first];
            int own = withoutB[last] = links.OfStrong(forest.IsPrime[chain], span);
            int parent = parents[chain];
            if (parent < 0)
                continue;

            // The link that holds this chain can grow from it, by adding the rest in one step.
            int grown = Branchless.Max(own, bounds[parent + 1] - bounds[parent] - span);
            if (ofLinks[parent] == 0 || grown < ofLinks[parent])
                ofLinks[parent] = grown;
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void TopDown(WorkContext context)
    {
        var forest = Forest;
        bool isConserved = forest.Kind == IntervalKind.Conserved;
        if (isConserved)
            (inside ??= new LargestInside()).Compute(forest, context);

        WholeCircleB = int.MaxValue;
        bool hasAdjacency = false;
        for (int index = forest.Count - 1; index >= 0; index--)
        {
            context.PollAt(index);
            var ring = forest[index];
            if (index < forest.Count - 1)
            {
                int outside = forest.LastSlot(index);
                var (slot, size) = isConserved ? inside!.Of(index, outside) : LargestInside.RestOfParent(forest, index);
                linkB[outside] = Branchless.Max(withoutB[slot], ring.Size(ring.Links - 1, ring.Links) - size);
            }

            hasAdjacency |= LeaveOutEachLink(ring);
        }

        // A whole circle reads a..c in every genome only if they all have c next to a.
        if (!hasAdjacency)
            WholeCircleB = 0;
    }

    /// <summary>Fills <see cref="withoutB"/> for a ring, and tells whether it has a link of weight 1.</summary>
    [MethodImpl(Compile.Optimized)]
    private bool LeaveOutEachLink(in Chain ring)
    {
        // Leaving out a link changes the summary only if it is one of the two heaviest.
        var (first, second, rest) = SplitOffTwoHeaviest(ring);
        var all = rest.With(first.Summary).With(second.Summary);
        int genes = Forest.GeneCount,
            overlap = Forest.Overlap;
        bool hasAdjacency = false;
        for (int link = 0; link < ring.Links; link++)
        {
            int weight = ring.Weight(link);
            var others =
                link == first.Link ? rest.With(second.Summary)
                : link == second.Link ? rest.With(first.Summary)
                : all;
            int arcB = withoutB[ring.Slot(link)] = others.OfStrong(ring.IsPrime, genes - weight);
            int wholeB = Branchless.Max(arcB, weight - overlap);
            if (wholeB < WholeCircleB)
                (WholeCircleB, WholeCircleGap) = (wholeB, ring.Slot(link));
            hasAdjacency |= weight == 1;
        }

        return hasAdjacency;
    }

    [MethodImpl(Compile.Inline)]
    private (HeavyLink First, HeavyLink Second, RunSummary Others) SplitOffTwoHeaviest(in Chain ring)
    {
        var first = new HeavyLink(-1, default);
        var second = first;
        RunSummary rest = default;
        for (int link = 0; link < ring.Links; link++)
        {
            // Of these three, the lightest joins the rest.
            var next = new HeavyLink(link, Link(ring, link));
            bool isHeaviest = next.Summary.Heaviest > first.Summary.Heaviest;
            if (isHeaviest || next.Summary.Heaviest > second.Summary.Heaviest)
                (next, second) = (second, next);
            if (isHeaviest)
                (first, second) = (second, first);
            rest = rest.With(next.Summary);
        }

        return (first, second, rest);
    }

    private readonly record struct HeavyLink(int Link, RunSummary Summary);
}
