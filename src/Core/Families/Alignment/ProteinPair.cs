namespace NestedIntervals.Families.Alignment;

/// <summary>A stretch of a protein, from its first residue to its last.</summary>
internal readonly record struct Residues(int First, int Last)
{
    public int Length => Last - First + 1;

    public Residues Shifted(int offset) => new(First + offset, Last + offset);

    /// <summary>Its length is 0 or less if the two do not meet.</summary>
    public Residues Within(Residues other) => new(Math.Max(First, other.First), Math.Min(Last, other.Last));
}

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
