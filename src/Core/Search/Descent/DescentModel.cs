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

    private const int LinksForClock = 600;

    /// <summary>Fits the model to links among which are all that <paramref name="sample"/> may hold.</summary>
    public DescentModel(FamilySites sites, int gap, LinkSample sample, List<Link> links, WorkContext context)
    {
        (Sites, Gap, Holders) = (sites, gap, new FamilyHolders(sites));
        var samples = sample.Deal(links);
        GenomesOfTips = InOwnOrder(sites.Road, samples);
        Tips = new int[samples.Length];
        for (int tip = 0; tip < Tips.Length; tip++)
            Tips[GenomesOfTips[tip]] = tip;

        var retention = new Retention(sites, Holders, samples, context);
        int workers = sites.Road.Genomes.CountWorkers(context);
        float[][] distances = new float[Tips.Length][];
        Workers.ForEach(Tips.Length, workers, context, (_, tip, _) => distances[tip] = DistancesOf(tip, retention));
        Tree = new Dendrogram(distances, context, Lineages.CloseDistance(sites.Road));
        Lineages = new Lineages(Tree, Tips, sites.Road);
        Weights = new long[Tips.Length];
        Workers.ForEach(Tips.Length, workers, context, (_, genome, _) => Weights[genome] = WeightOf(genome, retention));
        Clock = Clock.Fit(this, DrawLinks(samples), context);
        Lengths = Clock.LengthsOf(Tree);
    }

    public FamilySites Sites { get; }

    /// <summary>The most genes between two that are near.</summary>
    public int Gap { get; }

    public FamilyHolders Holders { get; }

    /// <summary>Each genome's tip. Tips are in an order of their own, which breaks ties.</summary>
    public int[] Tips { get; }

    public int[] GenomesOfTips { get; }

    /// <summary>
    /// For each genome, 1 / Σ likeness² over all genomes, in units of <see cref="WholeWeight"/>. The genomes of a
    /// lineage share one term of that sum, and one weight, so that copies of a genome take nothing from its relatives.
    /// </summary>
    public long[] Weights { get; }

    public Dendrogram Tree { get; }

    public Clock Clock { get; }

    public double[] Lengths { get; }

    public Lineages Lineages { get; }

    public static DescentModel Of(FamilySites sites, int gap, WorkContext context)
    {
        var sample = new LinkSample(sites.Road);
        return new(sites, gap, sample, LinkScan.Run(sites, gap, (key, _) => sample.MayHold(key), context), context);
    }

    /// <summary>The chance that luck puts a gene into a place, given the product of such genes and places.</summary>
    public double Luck(int genome, double ways) => 1 - Math.Exp(-ways / Sites.Road.SizeOf(genome));

    /// <summary>
    /// A broken link looks whole if luck put two genes together, and each pair of copies is a chance for that.
    /// </summary>
    public Sighting Together(int genome, double pairs) => new(Tips[genome], 1 / Luck(genome, pairs * 2 * (Gap + 1)));

    public Sighting Apart(int genome) => new(Tips[genome], 0);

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
        // The terms are rounded to integers, so that the order of the genomes does not matter.
        long alike = 0;
        for (int other = 0; other < Tips.Length; other++)
        {
            double likeness = other == genome ? 1 : retention.Likeness(genome, other);
            alike += (long)(likeness * likeness * Lineages.Shares[other]);
        }

        return WholeWeight * Lineages.Shares[genome] / alike;
    }

    [MethodImpl(Compile.Optimized)]
    private float[] DistancesOf(int tip, Retention retention)
    {
        float[] row = new float[tip];
        for (int other = 0; other < tip; other++)
            row[other] = (float)retention.Distance(GenomesOfTips[tip], GenomesOfTips[other]);
        return row;
    }

    /// <summary>Links from each genome in proportion to its weight, each with that genome's tip.</summary>
    private List<(Link Link, int Holder)> DrawLinks(List<SampledLink>[] samples)
    {
        long total = Weights.Sum();
        long weighed = 0;
        int draws = 0;
        List<(Link, int)> drawn = [];
        foreach (int genome in GenomesOfTips)
        {
            weighed += Weights[genome];
            for (var own = samples[genome]; draws < LinksForClock * weighed / total; draws++)
            {
                if (own.Count > 0)
                    drawn.Add((own[(int)(SplitMix64.At(draws) % (ulong)own.Count)].Link, Tips[genome]));
            }
        }

        return drawn;
    }
}
