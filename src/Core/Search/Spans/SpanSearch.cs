namespace NestedIntervals.Search.Spans;

/// <summary>Finds all clusters, size by size.</summary>
/// <remarks>
/// Idea: all spans grow together by one family, and a set of families whose spans lie in a quorum of genomes is a
/// cluster. Each worker grows and tallies the spans of its own genomes, and the tallies are then added up.
/// <para>
/// Invariant: between two calls of <see cref="Advance"/>, the fronts hold the spans of <see cref="Size"/> families
/// that are at most b steps past a locus, and the totals know the support of each one's set.
/// </para>
/// Cost: time linear in the spans visited, and memory in the genes. Sets are known by their hashes alone: two of d
/// sets of one size get the same with a chance below d² / 2⁶⁵.
/// </remarks>
internal sealed class SpanSearch
{
    /// <summary>A guess at how many spans of two families there are to each different set.</summary>
    private const int SpansToAPair = 4;

    private readonly SpanFront[] fronts;
    private readonly SetTotals totals;
    private readonly int quorum;
    private readonly WorkContext context;
    private readonly long seeds;

    public SpanSearch(PieceLayout layout, int quorum, int b, WorkContext context)
    {
        (this.quorum, this.context) = (quorum, context);
        fronts = Array.ConvertAll(layout.Shares, share => new SpanFront(layout, share, quorum, b));
        totals = new SetTotals(fronts);
        seeds = Spans;
    }

    /// <summary>How many families the present spans have.</summary>
    public int Size { get; private set; } = 1;

    public long SpansVisited { get; private set; }

    /// <summary>A bound on the chance that two different sets were taken for one.</summary>
    public double ChanceOfFalseMatch { get; private set; }

    /// <summary>The number of spans of the present size.</summary>
    public long Spans => fronts.Sum(front => (long)front.Count);

    private int WorkerCount => Spans < context.Thresholds.SpansToShare ? 1 : fronts.Length;

    /// <summary>The loci of the clusters of the present size, from size 2 on.</summary>
    public IEnumerable<(Extent Span, int Support)> Loci() =>
        from front in Enumerable.Range(0, fronts.Length)
        from span in fronts[front].TalliedSpans()
        let support = totals.SupportOf(front, span.Set)
        where support >= quorum
        select (new Extent(span.Left, span.Right), support);

    /// <summary>Moves to the next size.</summary>
    /// <param name="collect">Takes the size that is left behind, and its candidates.</param>
    /// <returns>False once no span is left.</returns>
    public bool Advance(Action<int, List<Candidate>>? collect)
    {
        context.Report("Growing clusters", seeds - Spans, seeds);

        // When all spans are in mid-jump, the sizes up to the first landing are passed over.
        int? next = Spans > 0 ? Size + 1 : fronts.Min(front => front.NextLanding);
        if (next is not { } nextSize)
            return false;

        var (candidates, loci) = totals.PlaceLoci(collect is null ? int.MaxValue : quorum);
        Grow(nextSize, loci);
        collect?.Invoke(Size, candidates);

        Size = nextSize;
        SpansVisited += Spans;
        totals.AddUp(WorkerCount, context);
        ChanceOfFalseMatch += Math.Pow(totals.Count, 2) / Math.Pow(2, 65);
        return true;
    }

    private void Grow(int nextSize, Extent[] loci)
    {
        // The sets of this size tell how many the next will have.
        long sets = Size == 1 ? seeds / SpansToAPair : totals.Count + fronts.Sum(front => (long)front.SievedOut);
        bool sieves = quorum > 1 && sets >= context.Thresholds.SetsToSieve;
        Workers.ForEach(fronts.Length, WorkerCount, context, (_, front, own) =>
        {
            if (sieves)
                fronts[front].Sieve.Clear(sets);
            fronts[front].Advance(Size, nextSize, totals.VerdictsFor(front), loci, sieves, own);
        });
        if (sieves)
            TallyThroughSieves();
    }

    private void TallyThroughSieves()
    {
        var sum = fronts[0].Sieve;
        foreach (var front in fronts.Skip(1))
            sum.Add(front.Sieve);
        Workers.ForEach(fronts.Length, WorkerCount, context, (_, front, own) => fronts[front].TallyThrough(sum, own));
    }
}
