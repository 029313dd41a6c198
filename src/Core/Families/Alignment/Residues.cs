namespace NestedIntervals.Families.Alignment;

/// <summary>A stretch of a protein or of DNA, from its first residue to its last.</summary>
internal readonly record struct Residues(int First, int Last)
{
    public int Length => Last - First + 1;

    public int Middle => (First + Last) / 2;

    public double PercentOf(int length) => 100.0 * Length / length;

    public Residues Shifted(int offset) => new(First + offset, Last + offset);

    /// <summary>Its length is 0 or less if the two do not meet.</summary>
    public Residues Within(Residues other) => new(Math.Max(First, other.First), Math.Min(Last, other.Last));
}
