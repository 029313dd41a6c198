namespace NestedIntervals.Search.Neighbours;

/// <summary>A gene on the <see cref="GeneRoad"/>, with its genome.</summary>
internal readonly record struct Site(int Gene, int Genome);
