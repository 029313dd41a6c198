using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// The chance of what genomes show of a link, given that one genome has it, that it breaks at some rate on the way to
/// the others, and that it never forms again. This is Felsenstein's pruning with two states. Each value is divided by
/// its value for a broken link, so that one number does for a node, and a subtree that shows nothing counts 1 and is
/// skipped. O(nodes above a sighting) for each rate. One thread at a time may use an instance.
/// </summary>
internal sealed class TreeLikelihood(Dendrogram tree)
{
    private static readonly Odds Even = new(1);

    private readonly bool[] isLoaded = new bool[tree.Parents.Length];
    private readonly Odds[] below = new Odds[tree.Parents.Length];
    private readonly List<Sighting> sightings = [];

    /// <summary>The nodes above a sighting, children first, except those of <see cref="spine"/>.</summary>
    private readonly List<int> sideNodes = [];

    /// <summary>The nodes from the genome that has the link up to the root.</summary>
    private readonly List<int> spine = [];

    /// <summary>
    /// Takes the sightings of one link, which <paramref name="holder"/> has. Its own sighting is ignored.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void Load(List<Sighting> seen, int holder)
    {
        int[] parents = tree.Parents;
        sightings.Clear();
        sideNodes.Clear();
        spine.Clear();
        for (int node = holder; node >= 0; node = parents[node])
        {
            spine.Add(node);
            isLoaded[node] = true;
        }

        foreach (var sighting in seen)
        {
            if (sighting.Tip == holder)
                continue;
            sightings.Add(sighting);
            for (int node = sighting.Tip; !isLoaded[node]; node = parents[node])
                isLoaded[node] = true;
        }

        foreach (int node in spine)
            isLoaded[node] = false;
        for (int node = 0; node < isLoaded.Length; node++)
        {
            if (isLoaded[node])
                sideNodes.Add(node);
            isLoaded[node] = false;
        }
    }

    /// <summary>
    /// The logarithm of the chance of the sightings, less that of their chance if the link broke at once.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public double LogOdds(Branch[] branches)
    {
        int[] parents = tree.Parents;
        foreach (int node in sideNodes)
            below[node] = Even;
        foreach (int node in spine)
            below[node] = Even;
        foreach (var (tip, odds) in sightings)
            below[tip] = new Odds(odds);
        foreach (int node in sideNodes)
            below[parents[node]] = below[parents[node]].Times(below[node].Along(branches[node]));

        // Time runs away from the holder, so the spine is read from the root down.
        var beyond = Even;
        for (int step = spine.Count - 1; step > 0; step--)
            beyond = beyond.Times(below[spine[step]]).Along(branches[spine[step - 1]]);
        return beyond.Log;
    }
}
