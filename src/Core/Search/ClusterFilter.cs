using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>
/// The filters that can act during a search, because a cluster that covers an admitted one is admitted too.
/// </summary>
internal sealed class ClusterFilter(NumberedGenomes genomes, SlotMap map, ClusterOptions options)
{
    private readonly HashSet<int>? families = options.Genes is null ? null : [.. options.Genes.Select(genomes.Find)];
    private readonly HashSet<int>? references = options.References is null ? null : [.. options.References];

    /// <summary>The size of the largest cluster that was offered, or 0.</summary>
    public int Largest { get; private set; }

    public bool Admits(FoundCluster cluster)
    {
        Largest = cluster.Size;
        return cluster.Size >= options.Sizes.Minimum
            && (families is null || Array.Exists(cluster.PeekFamilies(), families.Contains))
            && (references is null || cluster.Loci.Any(locus => references.Contains(map.GenomeOf(locus.First))));
    }
}
