using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>What a worker must know of one of its sets, once the genomes of all workers are counted.</summary>
internal struct SetVerdict
{
    public const int Unwanted = -1;

    /// <summary>The set's genomes among all.</summary>
    public int Support;

    /// <summary>Where the worker is to write the set's next locus, or <see cref="Unwanted"/>.</summary>
    public int NextLocus;
}

/// <summary>A cluster of the present size that no cluster of one more family covers.</summary>
/// <param name="Loci">Its loci. Those of one size share an array.</param>
/// <param name="Support">The number of its genomes.</param>
internal readonly record struct Candidate(ArraySegment<Extent> Loci, int Support);

/// <summary>
/// The sum of the workers' tallies for one size. The hashes are cut into as many ranges as there are workers, and each
/// range is added up by itself, so no lock is needed. O(tallies) for each range.
/// </summary>
internal sealed class SetTotals
{
    private readonly SpanFront[] fronts;

    /// <summary>For each range, the totals of its sets.</summary>
    private readonly SetTable[] totals;

    /// <summary>For each range and total, where the set's loci start, or <see cref="SetVerdict.Unwanted"/>.</summary>
    private readonly int[][] firstLoci;

    /// <summary>For each front and tally, the index of its total, and the set's spans in earlier fronts.</summary>
    private readonly (int Total, int SpansBefore)[][] places;
    private readonly SetVerdict[][] verdicts;

    public SetTotals(SpanFront[] fronts)
    {
        this.fronts = fronts;
        totals = Array.ConvertAll(fronts, _ => new SetTable());
        firstLoci = Array.ConvertAll(fronts, _ => Array.Empty<int>());
        places = Array.ConvertAll(fronts, _ => Array.Empty<(int, int)>());
        verdicts = Array.ConvertAll(fronts, _ => Array.Empty<SetVerdict>());
    }

    /// <summary>The number of different sets.</summary>
    public long Count => totals.Sum(table => (long)table.Count);

    public void AddUp(int workers, WorkContext context)
    {
        for (int front = 0; front < fronts.Length; front++)
            Buffers.Reserve(ref places[front], fronts[front].Sets.Tallies.Length);
        Workers.ForEach(totals.Length, workers, context, (_, range, own) => AddUpRange(range, own));
    }

    /// <summary>The genomes, among all, of one of a front's sets.</summary>
    public int SupportOf(int front, int set)
    {
        int range = SetTable.RangeOf(fronts[front].Sets.Tallies[set].Hash, totals.Length);
        return totals[range].Tallies[places[front][set].Total].Genomes;
    }

    /// <summary>Makes room for the loci of the sets that reach a quorum and have no common neighbour.</summary>
    /// <returns>Those sets, and the array that the fronts are to fill.</returns>
    [MethodImpl(Compile.Optimized)]
    public (List<Candidate> Candidates, Extent[] Loci) PlaceLoci(int quorum)
    {
        List<(int First, int Count, int Support)> wanted = [];
        int placed = 0;
        for (int range = 0; range < totals.Length; range++)
        {
            var sums = totals[range].Tallies;
            int[] firsts = Buffers.Reserve(ref firstLoci[range], sums.Length);
            for (int index = 0, count = totals[range].Count; index < count; index++)
            {
                ref var sum = ref sums[index];
                firsts[index] = SetVerdict.Unwanted;
                if (sum.Genomes < quorum || sum.HasNeighbour)
                    continue;
                firsts[index] = placed;
                wanted.Add((placed, sum.Spans, sum.Genomes));
                placed += sum.Spans;
            }
        }

        var loci = new Extent[placed];
        return (wanted.ConvertAll(set => new Candidate(new(loci, set.First, set.Count), set.Support)), loci);
    }

    /// <summary>A verdict for each of a front's sets. It comes after <see cref="PlaceLoci"/>, on any thread.</summary>
    [MethodImpl(Compile.Optimized)]
    public SetVerdict[] VerdictsFor(int front)
    {
        var (tallies, own) = (fronts[front].Sets.Tallies, places[front]);
        var told = Buffers.Reserve(ref verdicts[front], tallies.Length);
        for (int set = 0, count = fronts[front].Sets.Count; set < count; set++)
        {
            int range = SetTable.RangeOf(tallies[set].Hash, totals.Length);
            var (total, spansBefore) = own[set];
            int first = firstLoci[range][total];
            told[set].Support = totals[range].Tallies[total].Genomes;
            told[set].NextLocus = first == SetVerdict.Unwanted ? first : first + spansBefore;
        }

        return told;
    }

    [MethodImpl(Compile.Optimized)]
    private void AddUpRange(int range, WorkContext context)
    {
        var table = totals[range];
        table.Clear(fronts.Max(front => front.Sets.Count) / totals.Length);
        for (int front = 0; front < fronts.Length; front++)
        {
            var (tallies, own) = (fronts[front].Sets.Tallies, places[front]);
            for (int set = 0, count = fronts[front].Sets.Count; set < count; set++)
            {
                context.PollAt(set);
                if (SetTable.RangeOf(tallies[set].Hash, totals.Length) != range)
                    continue;
                int total = table.Find(tallies[set].Hash);
                ref var sum = ref table.Tallies[total];
                own[set] = (total, sum.Spans);
                sum.Add(tallies[set]);
            }
        }
    }
}
