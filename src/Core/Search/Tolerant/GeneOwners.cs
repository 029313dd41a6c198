using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>The clusters that have been grown, which are numbered from 1, and which of them took each gene.</summary>
internal sealed class GeneOwners(FamilySites sites)
{
    public const int Nobody = 0;

    private readonly GeneRoad road = sites.Road;
    private readonly int[] owners = new int[sites.Road.Starts[sites.Road.Genomes.Count]];
    private readonly List<GrownCluster?> clusters = [null];

    /// <summary>For each family, the numbers of its clusters, ascending.</summary>
    private readonly List<int>?[] clustersOf = new List<int>?[sites.FamilyCount];

    /// <summary>Those that are no part of a later one, in the order of their growth.</summary>
    public List<GrownCluster> All => [.. clusters.OfType<GrownCluster>()];

    public GrownCluster this[int number] => clusters[number]!;

    [MethodImpl(Compile.Inline)]
    public int OwnerOf(int gene) => owners[gene];

    public int Add(GrownCluster cluster)
    {
        foreach (int family in cluster.Families.All)
            (clustersOf[family] ??= []).Add(clusters.Count);
        clusters.Add(cluster);
        return clusters.Count - 1;
    }

    /// <summary>Whether one cluster has all of some families.</summary>
    public bool AnyHasAll(int[] families)
    {
        var candidates = families.Select(family => clustersOf[family] ?? []).OrderBy(own => own.Count).ToArray();
        return candidates[0]
            .Exists(number =>
                clusters[number] is not null && Array.TrueForAll(candidates, own => own.BinarySearch(number) >= 0)
            );
    }

    public void Remove(int number) => clusters[number] = null;

    [MethodImpl(Compile.Optimized)]
    public void Take(int number, List<int> genes)
    {
        foreach (int gene in genes)
        {
            road.Take(gene);
            owners[gene] = number;
        }
    }

    /// <summary>Frees the genes of a cluster, and lists them. O(genes of its families).</summary>
    [MethodImpl(Compile.Optimized)]
    public List<int> Release(int number)
    {
        List<int> genes = [];
        foreach (int family in this[number].Families.All)
        {
            for (int site = sites.First(family), end = sites.End(family); site < end; site++)
            {
                int gene = sites.All[site].Gene;
                if (owners[gene] != number)
                    continue;
                road.Release(gene);
                owners[gene] = Nobody;
                genes.Add(gene);
            }
        }

        return genes;
    }
}
