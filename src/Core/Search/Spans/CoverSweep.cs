using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>Finds the clusters that a larger one covers, by having a locus round each of theirs.</summary>
/// <remarks>
/// Idea: take a cluster's first locus as its probe. A cluster that covers it has a locus round the probe, and no less
/// support. Few clusters have both, and only those are compared with it, locus by locus.
/// <para>
/// Invariant: each genome is swept from left to right. When a probe is met, the <see cref="RivalLoci"/> hold the loci
/// that start no later, so those among them that end no earlier lie round it.
/// </para>
/// Cost: O(1) for each locus, O(log) for each that lies round some probe, and the comparisons. No family is read.
/// </remarks>
internal sealed class CoverSweep
{
    private readonly List<FoundCluster> clusters;
    private readonly PieceLayout layout;
    private readonly bool[] isCovered;

    /// <summary>For each genome, its probes and the loci that lie round one.</summary>
    private readonly List<Stop>[] stops;

    private CoverSweep(List<FoundCluster> clusters, PieceLayout layout)
    {
        (this.clusters, this.layout) = (clusters, layout);
        isCovered = new bool[clusters.Count];
        stops = Array.ConvertAll(layout.Map.Ends, _ => new List<Stop>());
    }

    public static bool[] FindCovered(List<FoundCluster> clusters, PieceLayout layout, WorkContext context)
    {
        var sweep = new CoverSweep(clusters, layout);
        sweep.AddLociRoundProbes(sweep.AddProbes(), context);
        int genomes = sweep.stops.Length;
        var rivals = new RivalLoci?[layout.Shares.Length + 1];
        Workers.ForEach(genomes, layout.Shares.Length, context, (worker, genome, own) =>
        {
            own.Report("Closing clusters", genome, genomes);
            if (sweep.stops[genome].Count > 0)
                sweep.Sweep(genome, rivals[worker] ??= new RivalLoci(), own);
        });
        return sweep.isCovered;
    }

    /// <summary>The last of a cluster's loci that starts at or before a slot, or else its first.</summary>
    [MethodImpl(Compile.Inline)]
    private static Extent LocusUpTo(FoundCluster cluster, int slot)
    {
        var loci = cluster.Loci.Array!;
        int low = cluster.Loci.Offset;
        for (int count = cluster.Loci.Count; count > 1; count -= count / 2)
            low += (count / 2) & Branchless.MaskIfLess(loci[low + (count / 2)].First, slot + 1);
        return loci[low];
    }

    [MethodImpl(Compile.Inline)]
    private static bool HasLocusRound(FoundCluster outer, Extent inner) => LocusUpTo(outer, inner.First).Holds(inner);

    /// <returns>For each slot, the least end of the probes that start there or later.</returns>
    [MethodImpl(Compile.Optimized)]
    private int[] AddProbes()
    {
        int[] nearestEnds = new int[layout.Slots.Length];
        for (int cluster = 0; cluster < clusters.Count; cluster++)
        {
            var probe = clusters[cluster].LocusAt(0);
            Add(probe, cluster);
            if (InNextLap(probe) is { } again)
                Add(again, cluster);
        }

        for (int slot = nearestEnds.Length - 1, least = int.MaxValue; slot >= 0; slot--)
        {
            if (nearestEnds[slot] > 0)
                least = Math.Min(least, nearestEnds[slot]);
            nearestEnds[slot] = least;
        }

        return nearestEnds;

        void Add(Extent probe, int cluster)
        {
            stops[layout.Map.GenomeOf(probe.First)].Add(new Stop(probe, cluster, IsProbe: true));
            ref int end = ref nearestEnds[probe.First];
            end = end == 0 ? probe.Last : Math.Min(end, probe.Last);
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void AddLociRoundProbes(int[] nearestEnds, WorkContext context)
    {
        for (int cluster = 0; cluster < clusters.Count; cluster++)
        {
            context.PollAt(cluster);
            var loci = clusters[cluster].Loci;
            for (int at = loci.Offset; at < loci.Offset + loci.Count; at++)
            {
                var locus = loci.Array![at];
                if (nearestEnds[locus.First] <= locus.Last)
                    stops[layout.Map.GenomeOf(locus.First)].Add(new Stop(locus, cluster, IsProbe: false));
            }
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void Sweep(int genome, RivalLoci rivals, WorkContext context)
    {
        Stop[] ordered = [.. stops[genome]];
        Array.Sort(Array.ConvertAll(ordered, stop => stop.Order), ordered);
        rivals.Clear(ordered[0].Span.First, layout.Map.Ends[genome]);
        foreach (var (span, index, isProbe) in ordered)
        {
            var cluster = clusters[index];
            if (!isProbe)
            {
                rivals.Add(span.Last, index, cluster.Support);
                continue;
            }

            context.Poll();
            isCovered[index] = isCovered[index] || HasCover(cluster, span, rivals);
        }
    }

    private bool HasCover(FoundCluster inner, Extent probe, RivalLoci rivals) =>
        rivals.Any(probe.Last, inner.Support, rival => Covers(clusters[rival], inner));

    [MethodImpl(Compile.Optimized)]
    private bool Covers(FoundCluster outer, FoundCluster inner)
    {
        if (outer.Size <= inner.Size)
            return false;

        // From the back, since the first locus is known to be held.
        for (int index = inner.Loci.Count - 1; index >= 0; index--)
        {
            var locus = inner.LocusAt(index);
            bool isHeld = HasLocusRound(outer, locus) || (InNextLap(locus) is { } again && HasLocusRound(outer, again));
            if (!isHeld)
                return false;
        }

        return true;
    }

    /// <summary>
    /// Loci start in the middle lap of a ring, so one that passes the origin meets the first genes a lap further on.
    /// </summary>
    private Extent? InNextLap(Extent locus)
    {
        if (!layout.HasRings)
            return null;
        var piece = layout.Pieces[layout.IndexAt(locus.First)];
        return piece.Lap > 0 && locus.Last < piece.End ? locus.Shifted(piece.Lap) : null;
    }

    /// <summary>A probe, or a locus that may lie round one.</summary>
    private readonly record struct Stop(Extent Span, int Cluster, bool IsProbe)
    {
        /// <summary>By first slot, and there the loci before the probes.</summary>
        public int Order => (2 * Span.First) + (IsProbe ? 1 : 0);
    }
}
