using NestedIntervals.Query.Hits;

namespace NestedIntervals.Query.Matching;

/// <summary>A hit, or a place that is nearly one, which lacks some of the query's proteins.</summary>
/// <param name="Genome">Its genome.</param>
/// <param name="Run">Its genes.</param>
/// <param name="Missing">The indexes of the query's names that it lacks.</param>
internal sealed record IncompleteRun(MatchedGenome Genome, SoughtRun Run, int[] Missing);
