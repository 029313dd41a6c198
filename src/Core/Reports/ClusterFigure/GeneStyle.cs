namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>How one gene looks.</summary>
/// <param name="Name">What its arrow calls it: its own name or the user's. Null if it has neither.</param>
/// <param name="Key">What stands for its family, if no gene of that has a name.</param>
/// <param name="Meaning">The user's words for its entry in the legend.</param>
/// <param name="Fill">Its colour.</param>
/// <param name="IsQuiet">Whether it is grey or pale, and so stands back from the cluster's genes.</param>
internal sealed record GeneStyle(string? Name, string? Key, string? Meaning, string Fill, bool IsQuiet)
{
    /// <summary>Whether the name is in italics, as symbols are and ids and words are not.</summary>
    public bool IsItalic { get; init; }

    /// <summary>Whether the name is just what the legend says of the colour, so that once is enough.</summary>
    public bool IsNamedByLegend => Name is not null && Name == Meaning;
}
