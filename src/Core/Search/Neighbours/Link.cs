namespace NestedIntervals.Search.Neighbours;

/// <summary>Two families that are adjacent in some genome, with all the places where they are near.</summary>
/// <param name="One">A family.</param>
/// <param name="Other">The other.</param>
/// <param name="Key">A hash of their names.</param>
/// <param name="Meetings">The places, genome after genome.</param>
/// <param name="Holders">The number of genomes in which they are adjacent.</param>
internal sealed record Link(int One, int Other, ulong Key, Meeting[] Meetings, int Holders);

/// <summary>Two genes of one genome with at most the allowed gap between them.</summary>
internal readonly record struct Meeting(int Genome, int Gene, int OtherGene, bool IsAdjacent);
