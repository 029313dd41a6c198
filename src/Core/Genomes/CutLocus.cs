namespace NestedIntervals.Genomes;

/// <summary>Tells whether the genes that a genome lacks of a cluster may lie beyond the end of a contig.</summary>
internal static class CutLocus
{
    /// <summary>
    /// Whether one of a genome's parts reaches the end of its contig on a side where families are missing.
    /// </summary>
    /// <param name="standing">What the genome has.</param>
    /// <param name="parts">Its parts. A single gene may be a paralog, so it counts only in a split genome.</param>
    /// <param name="core">The core families, in their usual order.</param>
    public static bool Explains(Standing standing, IEnumerable<Region> parts, IReadOnlyList<string> core)
    {
        var atEnds = parts.Where(part => PresenceRule.ReachesContigEnd(part.Whole)).ToList();
        if (standing.State == PresenceState.Complete || atEnds.Count == 0)
            return false;
        var ranks = Enumerable.Range(0, core.Count).ToLookup(rank => core[rank], StringComparer.OrdinalIgnoreCase);

        // A scattered genome has most of the families somewhere, and what it lacks is their being together.
        bool isScattered = standing.State == PresenceState.Scattered;
        int[] missing = [.. (isScattered ? core : standing.Missing).SelectMany(family => ranks[family])];
        return atEnds.Exists(part =>
        {
            int[] held =
            [
                .. part.Texts(part.Members, part.Table.NameAt).SelectMany(family => ranks[family]).Distinct(),
            ];
            return held.Length > 1
                ? Array.Exists(missing, rank => LiesBeyondEnd(rank, held, part))
                : held.Length == 1 && standing.State == PresenceState.Split && missing.Length > 0;
        });
    }

    /// <summary>Whether the usual order puts a family beyond an end of a part at which the contig ends too.</summary>
    private static bool LiesBeyondEnd(int rank, int[] held, Region part)
    {
        var (first, last) = (held[0], held[held.Length - 1]);
        int direction = Math.Sign(last - first);
        const int Slack = PresenceRule.MostGenesBeyondEnd;
        return (part.StartsContig(-Slack) && direction * (first - rank) > 0)
            || (part.EndsContig(part.Length - 1 + Slack) && direction * (rank - last) > 0);
    }
}
