using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// Groups copies and near copies of a genome, such as the isolates of an outbreak, so that they count once. A lineage
/// is a subtree whose genomes are close, and is numbered by its top node.
/// </summary>
internal sealed class Lineages
{
    /// <summary>Near copies keep about nine in ten of each other's links, or more.</summary>
    private const double GreatestDistance = 0.1;

    /// <summary>Where all genomes are close, near copies must also be much closer than the rest.</summary>
    private const double ShareOfRootDistance = 0.2;

    /// <summary>Shorter orders, such as single loci or mitochondria, are often alike in unrelated genomes.</summary>
    private const int FewestGenes = 50;

    public Lineages(Dendrogram tree, int[] tips, GeneRoad road)
    {
        double limit = Math.Min(CloseDistance(road), ShareOfRootDistance * tree.Distances[tree.Root]);
        OfNode = new int[tree.Parents.Length];
        for (int node = tree.Root; node >= 0; node--)
        {
            int parent = tree.Parents[node];
            OfNode[node] = parent >= 0 && tree.Distances[parent] <= limit ? OfNode[parent] : node;
        }

        OfGenome = Array.ConvertAll(tips, tip => OfNode[tip]);
        int[] sizes = new int[OfNode.Length];
        foreach (int lineage in OfGenome)
            sizes[lineage]++;
        Count = sizes.Count(size => size > 0);
        Shares = Array.ConvertAll(OfGenome, lineage => DescentModel.WholeWeight / sizes[lineage]);
    }

    public int Count { get; }

    public int[] OfNode { get; }

    public int[] OfGenome { get; }

    /// <summary>Each genome's share of its lineage, in units of <see cref="DescentModel.WholeWeight"/>.</summary>
    public long[] Shares { get; }

    /// <summary>The greatest distance between near copies. Negative if the genomes are too short to tell.</summary>
    public static double CloseDistance(GeneRoad road) =>
        Enumerable.Range(0, road.Genomes.Count).Max(road.SizeOf) < FewestGenes ? -1 : GreatestDistance;
}
