using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>How the genomes of a result stand to its cluster, as its figure says it.</summary>
internal sealed class LocusStates(Result result, GenomeStates states)
{
    private const int MostNamed = 3;

    /// <summary>
    /// What to say beside a locus: whether it is split, and what it lacks. Null if it is whole. A genome's loci may
    /// differ, so this goes by the locus and not by the genome's state.
    /// </summary>
    public string? OfLocus(Region[] parts)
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
        return isEnough ? Lacking("partial", missing) : Lacks(missing);
    }

    /// <summary>What to say in the row of a genome that has no locus to draw.</summary>
    public string OfGenome(string genome) =>
        (states.AreGuessed ? null : states.Of(genome)) switch
        {
            null => "no locus",
            { IsLeftOut: true } => "not selected",
            { State: PresenceState.Absent } => "absent",
            { State: PresenceState.Scattered } standing => Lacking("scattered", standing.Missing),
            { State: PresenceState.Partial } standing => Lacking("partial", standing.Missing) + " (not drawn)",
            { State: PresenceState.Split } standing => Lacking("split", standing.Missing) + " (not drawn)",
            _ => "complete (not drawn)",
        };

    private string Lacking(string state, IReadOnlyList<string> missing) =>
        missing.Count == 0 ? state : $"{state}, {Lacks(missing)}";

    private string Lacks(IReadOnlyList<string> missing) =>
        missing.Count <= MostNamed
            ? $"lacks {string.Join(", ", missing.Select(LabelOf))}"
            : $"lacks {Wording.Number(missing.Count)} families";

    private string LabelOf(string family) =>
        result.Labels?.Where((_, index) => result.Families[index] == family).FirstOrDefault() ?? family;
}
