using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// Finds all clusters, size by size: spans grow by one family, and a set of families whose spans lie in a quorum of
/// genomes is a cluster. The time is linear in the spans visited, and the memory in the genes.
/// </summary>
/// <remarks>
/// Each worker grows and counts the spans of its own genomes. Their tables are then merged, a range of hashes to a
/// worker.
/// Two of d sets of one size get the same hash with a chance below d² / 2⁶⁵.
/// </remarks>
internal sealed class SpanSearch
{
    public const int UsualSetsToSieve = 60_000;

    /// <summary>Below this many spans, waking a thread costs more than it saves.</summary>
    private const int FewestSpansToShare = 8_000;

    private readonly SpanFront[] fronts;
    private readonly SetTable[] merged;
    private readonly int quorum;
    private readonly WorkContext context;
    private readonly long seeds;

    public SpanSearch(PieceLayout layout, int quorum, int b, WorkContext context)
    {
        (this.quorum, this.context) = (quorum, context);
        fronts = Array.ConvertAll(layout.Shares, share => new SpanFront(layout, share, quorum, b));
        merged = Array.ConvertAll(fronts, _ => new SetTable());
        seeds = Spans;
    }

    /// <summary>The tallies of fewer sets stay in the cache anyway.</summary>
    public int FewestSetsToSieve { get; init; } = UsualSetsToSieve;

    /// <summary>How many families the present spans have.</summary>
    public int Size { get; private set; } = 1;

    public long SpansVisited { get; private set; }

    /// <summary>A bound on the chance that two different sets were taken for one.</summary>
    public double ChanceOfFalseMatch { get; private set; }

    private long Spans => fronts.Sum(front => (long)front.Count);

    private int WorkerCount => Spans < FewestSpansToShare ? 1 : fronts.Length;

    /// <summary>The loci of the clusters of the present size.</summary>
    public IEnumerable<(Extent Span, int Genomes)> Loci() => fronts.SelectMany(front => front.Loci());

    /// <summary>Moves to the next size.</summary>
    /// <param name="collect">
    /// Takes the size that is left behind, and its clusters that no cluster of one more family covers.
    /// </param>
    /// <returns>False once no span is left.</returns>
    public bool Advance(Action<int, List<(ArraySegment<Extent> Loci, int Genomes)>>? collect)
    {
        context.Report("Growing clusters", seeds - Spans, seeds);
        int? nextSize = Spans > 0 ? Size + 1 : fronts.Min(front => front.NextLanding);
        if (nextSize is null)
            return false;

        List<(int First, int Count, int Genomes)> wanted = [];
        int total = 0;
        foreach (var table in merged)
            total = PlaceLoci(table, collect is not null, total, wanted);
        var loci = new Extent[total];
        Grow(nextSize.Value, loci);
        collect?.Invoke(
            Size,
            wanted.ConvertAll(cluster =>
                (new ArraySegment<Extent>(loci, cluster.First, cluster.Count), cluster.Genomes)
            )
        );

        Size = nextSize.Value;
        SpansVisited += Spans;
        Workers.ForEach(merged.Length, WorkerCount, context, (_, part, own) => Merge(part, own));
        ChanceOfFalseMatch += Math.Pow(merged.Sum(table => (double)table.Count), 2) / Math.Pow(2, 65);
        return true;
    }

    private void Grow(int nextSize, Extent[] loci)
    {
        // The sets of this size tell how many the next will have.
        long sets =
            Size == 1 ? seeds / 4 : merged.Sum(table => (long)table.Count) + fronts.Sum(front => (long)front.SievedOut);
        bool sieves = quorum > 1 && sets >= FewestSetsToSieve;
        Workers.ForEach(fronts.Length, WorkerCount, context, (_, front, own) =>
        {
            PassOnCursors(fronts[front].Sets);
            if (sieves)
                fronts[front].Sieve.Clear(sets);
            fronts[front].Advance(Size, nextSize, loci, sieves, own);
        });
        if (!sieves)
            return;
        foreach (var front in fronts.Skip(1))
            fronts[0].Sieve.Add(front.Sieve);
        Workers.ForEach(fronts.Length, WorkerCount, context, (_, front, own) =>
            fronts[front].TallyThrough(fronts[0].Sieve, own)
        );
    }

    [MethodImpl(Compile.Inline)]
    private int PartOf(ulong hash) => (int)(((hash >> 32) * (ulong)merged.Length) >> 32);

    /// <summary>
    /// Adds up the tallies of a range of hashes. Each learns its place in the sum, and where its loci start among the
    /// set's.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private void Merge(int part, WorkContext own)
    {
        var table = merged[part];
        table.Clear(fronts.Max(front => front.Sets.Count) / merged.Length);
        foreach (var front in fronts)
        {
            var tallies = front.Sets.Tallies;
            for (int index = 0, count = front.Sets.Count; index < count; index++)
            {
                own.PollAt(index);
                ref var tally = ref tallies[index];
                if (PartOf(tally.Hash) != part)
                    continue;
                tally.Mark = table.Find(tally.Hash);
                ref var sum = ref table.Tallies[tally.Mark];
                if (sum.Spans == 0)
                    (sum.Neighbour, sum.OtherNeighbour) = (tally.Neighbour, tally.OtherNeighbour);
                sum.KeepNeighbours(tally.Neighbour, tally.OtherNeighbour);
                sum.Genomes += tally.Genomes;
                tally.Cursor = sum.Spans;
                sum.Spans += tally.Spans;
            }
        }
    }

    [MethodImpl(Compile.Optimized)]
    private int PlaceLoci(SetTable table, bool collects, int total, List<(int, int, int)> wanted)
    {
        var sums = table.Tallies;
        for (int index = 0; index < table.Count; index++)
        {
            ref var sum = ref sums[index];
            sum.Cursor = collects && sum.Genomes >= quorum && !sum.IsCovered ? total : -1;
            if (sum.Cursor < 0)
                continue;
            wanted.Add((total, sum.Spans, sum.Genomes));
            total += sum.Spans;
        }

        return total;
    }

    [MethodImpl(Compile.Optimized)]
    private void PassOnCursors(SetTable table)
    {
        var tallies = table.Tallies;
        for (int index = 0; index < table.Count; index++)
        {
            ref var tally = ref tallies[index];
            ref var sum = ref merged[PartOf(tally.Hash)].Tallies[tally.Mark];
            tally.Genomes = sum.Genomes;
            tally.Cursor = sum.Cursor < 0 ? -1 : sum.Cursor + tally.Cursor;
        }
    }
}
