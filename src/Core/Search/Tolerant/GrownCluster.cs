using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>A cluster that has taken its genes, with the weight of its genomes.</summary>
internal sealed record GrownCluster(FamilySet Families, ClusterParts Loci, long Weight);
