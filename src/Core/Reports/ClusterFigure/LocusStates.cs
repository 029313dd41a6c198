using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>How much of a cluster each genome has, in the words of its figure.</summary>
internal sealed class LocusStates(Result result, GenomeStates states)
{
    private const int MostNamed = 3;
    private const string NotDrawn = " (not drawn)";

    /// <summary>
    /// What to say beside a locus: whether it is split, and what it lacks. Null if it is whole. A genome's loci may
    /// differ, so this goes by the locus and not by the genome's state.
    /// </summary>
    public RowNote? OfLocus(Region[] parts)
    {
        if (!result.HasPartialLoci)
            return null;
        var present = parts.SelectMany(part => part.Texts(part.Members, part.Table.NameAt));
        string[] missing = [.. result.Core.Except(present, StringComparer.OrdinalIgnoreCase)];
        if (parts.Length > 1)
            return Lacking("split", missing);
        if (missing.Length == 0)
            return null;

        // A hit may have too little for its genome to count as partial.
        bool isEnough = PresenceRule.IsEnough(result.Core.Count - missing.Length, result.Core.Count);
        return Lacking(isEnough ? "partial" : null, missing);
    }

    /// <summary>What to say in the row of a genome that has no locus to draw.</summary>
    public RowNote OfGenome(string genome) =>
        (states.AreGuessed ? null : states.Of(genome)) switch
        {
            null => new("no locus"),
            { IsLeftOut: true } => new("not selected"),
            { State: PresenceState.Absent, IsUncertain: true } => new("absent, or not assembled"),
            { State: PresenceState.Absent } => new("absent"),
            { State: PresenceState.Scattered } standing => Lacking("scattered", standing.Missing),
            { State: PresenceState.Partial } standing => Lacking("partial", standing.Missing) with
            {
                Ending = NotDrawn,
            },
            { State: PresenceState.Split } standing => Lacking("split", standing.Missing) with { Ending = NotDrawn },
            _ => new("complete" + NotDrawn),
        };

    private static RowNote Lacking(string? state, IReadOnlyList<string> missing)
    {
        string lacks = state is null ? "lacks" : state + ", lacks";
        return missing.Count switch
        {
            0 => new(state ?? ""),
            <= MostNamed => new(lacks) { Families = missing },
            _ => new($"{lacks} {Wording.Number(missing.Count)} families"),
        };
    }
}
