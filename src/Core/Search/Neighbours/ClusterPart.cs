namespace NestedIntervals.Search.Neighbours;

/// <summary>A run of a cluster's genes with at most the allowed gap between two.</summary>
/// <param name="Genome">The genome.</param>
/// <param name="First">Where its genes start in the list of its <see cref="ClusterParts"/>.</param>
/// <param name="End">Where the next part's would start.</param>
internal readonly record struct ClusterPart(int Genome, int First, int End);
