namespace NestedIntervals.Search.Neighbours;

/// <summary>The families of a cluster, as numbers.</summary>
/// <param name="All">All of them.</param>
/// <param name="Core">Those that are not optional.</param>
internal sealed record FamilySet(int[] All, int[] Core);
