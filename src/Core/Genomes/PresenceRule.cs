namespace NestedIntervals.Genomes;

/// <summary>
/// The one rule for <see cref="PresenceState"/>. A part is a run of a cluster's genes with only small gaps.
/// </summary>
internal static class PresenceRule
{
    /// <summary>A part reaches the end of its contig if at most this many genes lie beyond it.</summary>
    public const int MostGenesBeyondEnd = 1;

    /// <summary>The fewest core families of a locus: more than half.</summary>
    public static int LeastInLocus(int core) => (core / 2) + 1;

    public static bool IsEnough(int families, int core) => families >= LeastInLocus(core);

    /// <summary>The state, from numbers of core families.</summary>
    /// <param name="core">How many there are.</param>
    /// <param name="inBestPart">The most that one part has.</param>
    /// <param name="atContigEnds">How many <see cref="SplitEvidence"/> counts in the parts at contig ends.</param>
    /// <param name="anywhere">How many the genome has.</param>
    public static PresenceState StateOf(int core, int inBestPart, int atContigEnds, int anywhere)
    {
        if (inBestPart == core)
            return PresenceState.Complete;
        if (IsEnough(atContigEnds, core) && atContigEnds > inBestPart)
            return PresenceState.Split;
        if (IsEnough(inBestPart, core))
            return PresenceState.Partial;
        return IsEnough(anywhere, core) ? PresenceState.Scattered : PresenceState.Absent;
    }

    /// <summary>Whether a genome in this state counts as having the cluster.</summary>
    public static bool Has(PresenceState state) => state <= PresenceState.Partial;

    /// <summary>Whether a part is one of those that together are the locus of a genome in this state.</summary>
    public static bool IsPartOfSplit(PresenceState? state, Stretch part) =>
        state == PresenceState.Split && ReachesContigEnd(part);

    public static bool ReachesContigEnd(Stretch part) =>
        part.StartsContig(-MostGenesBeyondEnd) || part.EndsContig(part.Length - 1 + MostGenesBeyondEnd);
}
