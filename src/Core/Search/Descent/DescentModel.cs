using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// How some genomes are related, judged by their gene order alone: a tree whose lengths count breaks per link, and a
/// weight for each genome, by which fifty twins count as about one. It never changes, and does not depend on the order
/// of the genomes.
/// </summary>
internal sealed class DescentModel
{
    /// <summary>The weight of a genome that is like no other. Weights are integers, so their sums are exact.</summary>
    public const long WholeWeight = 1 << 20;

    /// <summary>While the tree is built, each pair of genomes takes twelve bytes.</summary>
    public const int MostGenomes = 20_000;

    private const int LinksForClock = 600;

    /// <summary>Fits the model to links among which are all that <paramref name="sample"/> may hold.</summary>
    public DescentModel(FamilySites sites, int gap, LinkSample sample, List<Link> links, WorkContext context)
    {
        Sites = sites;
        var samples = sample.Deal(links);
        GenomesOfTips = InOwnOrder(sites.Road, samples);
        Tips = new int[samples.Length];
        for (int tip = 0; tip < Tips.Length; tip++)
            Tips[GenomesOfTips[tip]] = tip;

        var retention = new Retention(sites, samples, context);
        Weights = new long[Tips.Length];
        float[][] distances = new float[Tips.Length][];
        Workers.ForEach(Tips.Length, sites.Road.Genomes.CountWorkers(context), context, (_, tip, _) =>
        {
            Weights[GenomesOfTips[tip]] = WeightOf(GenomesOfTips[tip], retention);
            distances[tip] = DistancesOf(tip, retention);
        });

        Tree = new Dendrogram(distances, context);
        Witness = new LinkWitness(sites, gap, Tips);
        Clock = Clock.Fit(Tree, DrawLinks(samples), context);
        Lengths = Clock.LengthsOf(Tree);
    }

    public FamilySites Sites { get; }

    /// <summary>Each genome's tip. Tips are in an order of their own, which breaks ties.</summary>
    public int[] Tips { get; }

    public int[] GenomesOfTips { get; }

    /// <summary>For each genome, 1 / Σ likeness² over all genomes, in units of <see cref="WholeWeight"/>.</summary>
    public long[] Weights { get; }

    public Dendrogram Tree { get; }

    public Clock Clock { get; }

    public double[] Lengths { get; }

    public LinkWitness Witness { get; }

    public static DescentModel Of(FamilySites sites, int gap, WorkContext context)
    {
        var sample = new LinkSample(sites.Road);
        return new(sites, gap, sample, LinkScan.Run(sites, gap, (key, _) => sample.MayHold(key), context), context);
    }

    public Phylogeny ToPhylogeny()
    {
        var children = Enumerable.Range(0, Tree.Root).ToLookup(node => Tree.Parents[node]);
        List<(int Node, int Parent)> preorder = [];
        var waiting = new Stack<(int Node, int Parent)>([(Tree.Root, -1)]);
        while (waiting.Count > 0)
        {
            var visited = waiting.Pop();
            foreach (int child in children[visited.Node])
                waiting.Push((child, preorder.Count));
            preorder.Add(visited);
        }

        string? NameOf(int node) => node < Tree.TipCount ? Sites.Road.Genomes.Names[GenomesOfTips[node]] : null;
        return new Phylogeny(
            [.. preorder.Select(visited => visited.Parent)],
            [.. preorder.Select(visited => Lengths[visited.Node])],
            [.. preorder.Select(visited => NameOf(visited.Node))]
        );
    }

    /// <summary>The genomes by a hash of their links, and then by name.</summary>
    private static int[] InOwnOrder(GeneRoad road, List<SampledLink>[] samples) =>
        [
            .. Enumerable
                .Range(0, samples.Length)
                .OrderBy(genome => samples[genome].Aggregate(0UL, (sum, sampled) => sum + sampled.Link.Key))
                .ThenBy(road.SizeOf)
                .ThenBy(genome => road.Genomes.Names[genome], StringComparer.Ordinal),
        ];

    [MethodImpl(Compile.Optimized)]
    private long WeightOf(int genome, Retention retention)
    {
        long alike = WholeWeight;
        for (int other = 0; other < Tips.Length; other++)
        {
            double likeness = other == genome ? 0 : retention.Likeness(genome, other);
            alike += (long)(likeness * likeness * WholeWeight);
        }

        return WholeWeight * WholeWeight / alike;
    }

    [MethodImpl(Compile.Optimized)]
    private float[] DistancesOf(int tip, Retention retention)
    {
        float[] row = new float[tip];
        for (int other = 0; other < tip; other++)
            row[other] = (float)retention.Distance(GenomesOfTips[tip], GenomesOfTips[other]);
        return row;
    }

    /// <summary>Links from each genome in proportion to its weight.</summary>
    private IEnumerable<(List<Sighting> Seen, int Holder)> DrawLinks(List<SampledLink>[] samples)
    {
        long total = Weights.Sum();
        long weighed = 0;
        int drawn = 0;
        List<Sighting> seen = [];
        foreach (int genome in GenomesOfTips)
        {
            weighed += Weights[genome];
            for (var own = samples[genome]; drawn < LinksForClock * weighed / total; drawn++)
            {
                if (own.Count == 0)
                    continue;
                var link = own[(int)(SplitMix64.At(drawn) % (ulong)own.Count)].Link;
                Witness.Look(link.One, link.Other, seen);
                yield return (seen, Tips[genome]);
            }
        }
    }
}
