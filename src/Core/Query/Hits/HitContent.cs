using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Hits;

/// <summary>Which of the families sought a hit has, as their indexes, ascending.</summary>
/// <param name="State">How its genome stands.</param>
/// <param name="Here">Those in the hit.</param>
/// <param name="InAllParts">For a part of a split cluster, those in any of the parts.</param>
/// <param name="InGenome">Those anywhere in the genome.</param>
internal sealed record HitContent(PresenceState State, int[] Here, int[]? InAllParts, int[] InGenome);
