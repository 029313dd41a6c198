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
);
