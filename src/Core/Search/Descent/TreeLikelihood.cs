using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// The chance of what genomes show of a link, given that one genome has it, that it breaks at some rate on the way to
/// the others, and that it never forms again. This is Felsenstein's pruning with two states. Each value is divided by
/// its value for a broken link, so that one number does for a node, and a subtree that shows nothing counts 1 and is
/// skipped. O(nodes above a sighting) for each rate. One thread at a time may use an instance.
/// </summary>
internal sealed class TreeLikelihood
{
    private readonly int[] parents;
    private readonly int rates;

    /// <summary>For each node and rate, the chance that the link holds along the branch above.</summary>
    private readonly double[] holds;

    /// <summary>
    /// For each node and rate, the product over the children below which the link is only seen broken. That is most
    /// of the tree for most links, and such a value is small enough for a double. It is 1 between calls.
    /// </summary>
    private readonly double[] brokenBelow;

    /// <summary>A bit for each node of such a subtree, until it has handed its value to its parent.</summary>
    private readonly ulong[] waiting;

    /// <summary>A bit for each node above a genome that has the link.</summary>
    private readonly ulong[] aboveKeepers;

    /// <summary>Those nodes, children first, except the ones of <see cref="spine"/>.</summary>
    private readonly List<int> sideNodes = [];

    /// <summary>The nodes from the holder up to the root.</summary>
    private readonly List<int> spine = [];
    private readonly List<Sighting> keepers = [];
    private readonly Odds[] below;
    private readonly double[] logOdds;

    /// <param name="tree">The genomes' tree.</param>
    /// <param name="branches">For each rate, the branch above each node.</param>
    public TreeLikelihood(Dendrogram tree, params Branch[][] branches)
    {
        (parents, rates) = (tree.Parents, branches.Length);
        holds = new double[parents.Length * rates];
        brokenBelow = new double[holds.Length];
        for (int cell = 0; cell < holds.Length; cell++)
            (holds[cell], brokenBelow[cell]) = (branches[cell % rates][cell / rates].Holds, 1);
        waiting = new ulong[GenomeBits.Words(parents.Length)];
        aboveKeepers = new ulong[waiting.Length];
        below = new Odds[parents.Length];
        logOdds = new double[rates];
    }

    /// <summary>
    /// For each rate, the logarithm of the chance of the sightings, less that of their chance if the link broke at
    /// once. The next call reuses the array.
    /// </summary>
    /// <param name="seen">The sightings of one link.</param>
    /// <param name="holder">A tip that has the link. Its own sighting is ignored.</param>
    public double[] LogOdds(List<Sighting> seen, int holder)
    {
        Load(seen, holder);
        FoldBrokenSubtrees();
        ListSideNodes();
        for (int rate = 0; rate < rates; rate++)
            logOdds[rate] = LogOddsAt(rate);
        return logOdds;
    }

    [MethodImpl(Compile.Optimized)]
    private void Load(List<Sighting> seen, int holder)
    {
        keepers.Clear();
        spine.Clear();
        for (int node = holder; node >= 0; node = parents[node])
        {
            spine.Add(node);
            GenomeBits.Add(aboveKeepers, node);
        }

        foreach (var sighting in seen)
        {
            if (sighting.Tip == holder)
                continue;
            if (sighting.Odds == 0)
            {
                GenomeBits.Add(waiting, sighting.Tip);
                continue;
            }

            keepers.Add(sighting);
            for (int node = sighting.Tip; !GenomeBits.Has(aboveKeepers, node); node = parents[node])
                GenomeBits.Add(aboveKeepers, node);
        }
    }

    /// <summary>A parent has a higher number than its children, so one pass upwards finds every node ready.</summary>
    [MethodImpl(Compile.Optimized)]
    private void FoldBrokenSubtrees()
    {
        var (values, chances, count) = (brokenBelow, holds, rates);
        int tips = (parents.Length + 1) / 2;
        for (int word = 0; word < waiting.Length; word++)
        {
            for (ulong bits; (bits = waiting[word] & ~aboveKeepers[word]) != 0; )
            {
                waiting[word] = bits & (bits - 1);
                int node = (word * GenomeBits.InWord) + GenomeBits.Lowest(bits);
                int parent = parents[node];
                GenomeBits.Add(waiting, parent);
                double isInner = node < tips ? 0 : 1;
                for (int own = node * count, end = own + count, above = parent * count; own < end; own++, above++)
                {
                    values[above] *= (isInner * values[own] * chances[own]) + (1 - chances[own]);
                    values[own] = 1;
                }
            }

            waiting[word] = 0;
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void ListSideNodes()
    {
        foreach (int node in spine)
            GenomeBits.Remove(aboveKeepers, node);
        sideNodes.Clear();
        for (int word = 0; word < aboveKeepers.Length; word++)
        {
            for (; aboveKeepers[word] != 0; aboveKeepers[word] &= aboveKeepers[word] - 1)
                sideNodes.Add((word * GenomeBits.InWord) + GenomeBits.Lowest(aboveKeepers[word]));
        }
    }

    [MethodImpl(Compile.Optimized)]
    private double LogOddsAt(int rate)
    {
        foreach (int node in sideNodes)
            below[node] = TakeBrokenBelow(node, rate);
        foreach (int node in spine)
            below[node] = TakeBrokenBelow(node, rate);
        foreach (var (tip, odds) in keepers)
            below[tip] = new Odds(odds);
        foreach (int node in sideNodes)
            below[parents[node]] = below[parents[node]].Times(below[node].Along(BranchAbove(node, rate)));

        // Time runs away from the holder, so the spine is read from the root down.
        var beyond = new Odds(1);
        for (int step = spine.Count - 1; step > 0; step--)
            beyond = beyond.Times(below[spine[step]]).Along(BranchAbove(spine[step - 1], rate));
        return beyond.Log;
    }

    [MethodImpl(Compile.Inline)]
    private Odds TakeBrokenBelow(int node, int rate)
    {
        ref double value = ref brokenBelow[(node * rates) + rate];
        var taken = new Odds(value);
        value = 1;
        return taken;
    }

    [MethodImpl(Compile.Inline)]
    private Branch BranchAbove(int node, int rate) => new(holds[(node * rates) + rate]);
}
