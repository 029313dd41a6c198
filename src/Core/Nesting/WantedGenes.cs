namespace NestedIntervals.Nesting;

/// <summary>
/// The genes of which an interval must contain at least one. For each start, that is one more lower bound on the size,
/// so listing and counting keep their cost.
/// </summary>
internal sealed class WantedGenes
{
    private const int Unreachable = int.MaxValue;

    private readonly int[] smallest;

    /// <param name="names">What the user called the genes.</param>
    /// <param name="isWanted">Tells for each rank whether its gene is one of them.</param>
    /// <param name="isCircular">Whether an interval may pass the origin.</param>
    public WantedGenes(IReadOnlyList<string> names, bool[] isWanted, bool isCircular)
    {
        Names = names;
        Count = isWanted.Count(wanted => wanted);
        smallest = new int[isWanted.Length];
        int size = isCircular && Count > 0 ? Array.IndexOf(isWanted, true) + 1 : Unreachable;
        for (int rank = isWanted.Length - 1; rank >= 0; rank--)
        {
            if (isWanted[rank])
                size = 1;
            else if (size != Unreachable)
                size++;
            smallest[rank] = size;
        }
    }

    public IReadOnlyList<string> Names { get; }

    public int Count { get; }

    /// <summary>The size of the shortest stretch that starts at a rank and contains a wanted gene.</summary>
    public int SmallestFrom(int rank) => smallest[rank];
}
