namespace NestedIntervals.Genomes;

/// <summary>How well a gene matches the query protein that it is named for.</summary>
/// <param name="Identity">In per cent.</param>
/// <param name="Coverage">Of the query protein, in per cent.</param>
/// <param name="Evidence">Where the match was found.</param>
internal readonly record struct QueryMatch(double Identity, double Coverage, GeneEvidence Evidence)
{
    /// <summary>A match of an annotated gene. Shares have one decimal, so limits apply to what users see.</summary>
    public static QueryMatch Of(double identity, int alignedResidues, int queryResidues) =>
        new(Round(identity), Round(100.0 * alignedResidues / queryResidues), GeneEvidence.Annotated);

    private static double Round(double percent) => Math.Round(Math.Min(100, percent), 1);
}
