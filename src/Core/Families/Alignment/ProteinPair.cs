namespace NestedIntervals.Families.Alignment;

/// <summary>
/// A local alignment of two proteins. Proteins are numbered from the longest down, so the longer has the lower number.
/// </summary>
internal readonly record struct ProteinPair(
    int Longer,
    int Shorter,
    Residues OnLonger,
    Residues OnShorter,
    float Identity,
    int Score
)
{
    public static ProteinPair Of(LocalAlignment alignment)
    {
        var (query, target, onQuery, onTarget, identity, score) = alignment;
        return query < target
            ? new(query, target, onQuery, onTarget, identity, score)
            : new(target, query, onTarget, onQuery, identity, score);
    }

    /// <summary>The rest breaks ties, so that the order in which alignments came never matters.</summary>
    public static int BestFirst(ProteinPair one, ProteinPair other) =>
        one.Score != other.Score ? other.Score.CompareTo(one.Score) : one.Rest().CompareTo(other.Rest());

    public int Other(int protein) => protein == Longer ? Shorter : Longer;

    private (int, int, int, int, int, int, float) Rest() =>
        (Longer, Shorter, OnLonger.First, OnLonger.Last, OnShorter.First, OnShorter.Last, Identity);
}
