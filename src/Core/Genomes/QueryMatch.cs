namespace NestedIntervals.Genomes;

/// <summary>How well a gene matches the query protein that it is named for.</summary>
/// <param name="Identity">In per cent.</param>
/// <param name="Coverage">In per cent.</param>
/// <param name="Evidence">Where the match was found.</param>
internal readonly record struct QueryMatch(double Identity, double Coverage, GeneEvidence Evidence);
