using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>One order of a cluster's families, with a locus that has it and the weight of all that do.</summary>
/// <param name="Locus">The locus, in the genome with the first tip.</param>
/// <param name="IsBackward">Whether the locus is read against its genome, as one direction is chosen for all.</param>
/// <param name="Weight">The weight of the loci.</param>
internal readonly record struct Arrangement(ClusterPart Locus, bool IsBackward, long Weight)
{
    /// <summary>
    /// The arrangements of some loci, the most typical first: that whose neighbouring pairs are the commonest. Neither
    /// they nor their order depends on how the genomes are ordered or turned. O(genes of the loci).
    /// </summary>
    public static Arrangement[] Ranked(ClusterParts loci, DescentModel model)
    {
        var distinct = Distinct(loci, model);
        if (distinct.Count == 1)
            return [.. distinct.Values];
        Dictionary<ulong, long> pairWeights = [];
        var pairs = distinct.ToDictionary(one => one.Key, one => PairsOf(one.Value.Locus, loci.Genes, model.Sites));
        foreach (var one in distinct)
        {
            foreach (ulong pair in pairs[one.Key])
                pairWeights[pair] = one.Value.Weight + (pairWeights.TryGetValue(pair, out long before) ? before : 0);
        }

        return
        [
            .. distinct
                .OrderByDescending(one => pairs[one.Key].Sum(pair => pairWeights[pair]))
                .ThenBy(one => one.Key)
                .Select(one => one.Value),
        ];
    }

    /// <summary>The genes in the chosen direction.</summary>
    public IEnumerable<int> GenesIn(ClusterParts loci) =>
        IsBackward ? loci.GenesOf(Locus).Reverse() : loci.GenesOf(Locus);

    /// <summary>The families in the chosen direction, each at its first gene.</summary>
    public int[] FamiliesIn(ClusterParts loci, GeneRoad road) => [.. GenesIn(loci).Select(road.FamilyAt).Distinct()];

    [MethodImpl(Compile.Optimized)]
    private static Dictionary<ulong, Arrangement> Distinct(ClusterParts loci, DescentModel model)
    {
        var sites = model.Sites;
        Dictionary<ulong, Arrangement> distinct = [];
        foreach (var locus in loci.All)
        {
            ulong forward = 0;
            ulong backward = 0;
            for (int ahead = locus.First, behind = locus.End - 1; ahead < locus.End; ahead++, behind--)
            {
                forward = (forward * SplitMix64.Gamma) + sites.KeyOf(sites.Road.FamilyAt(loci.Genes[ahead]));
                backward = (backward * SplitMix64.Gamma) + sites.KeyOf(sites.Road.FamilyAt(loci.Genes[behind]));
            }

            ulong key = Math.Min(forward, backward);
            var own = new Arrangement(locus, backward < forward, model.Weights[locus.Genome]);
            if (distinct.TryGetValue(key, out var known))
            {
                var first = model.Tips[known.Locus.Genome] <= model.Tips[locus.Genome] ? known : own;
                own = first with { Weight = known.Weight + own.Weight };
            }

            distinct[key] = own;
        }

        return distinct;
    }

    [MethodImpl(Compile.Optimized)]
    private static ulong[] PairsOf(ClusterPart locus, List<int> genes, FamilySites sites)
    {
        HashSet<ulong> pairs = [];
        for (int index = locus.First + 1; index < locus.End; index++)
            pairs.Add(sites.KeyOf(sites.Road.FamilyAt(genes[index - 1]), sites.Road.FamilyAt(genes[index])));
        return [.. pairs];
    }
}
