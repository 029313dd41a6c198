namespace NestedIntervals.Search.Neighbours;

/// <summary>
/// A gene of one family of a link, with a gene of the other at most the allowed gap away. There are about twice as many
/// meetings as genes, so one takes only four bytes.
/// </summary>
internal readonly struct Meeting(int gene, bool isAdjacent)
{
    private readonly int packed = (gene << 1) | (isAdjacent ? 1 : 0);

    public int Gene => packed >> 1;

    public bool IsAdjacent => (packed & 1) != 0;
}
