namespace NestedIntervals.Search.Spans;

/// <summary>A kept gene, with what it takes to tell in O(1) whether a span beside it has its family already.</summary>
internal struct Slot
{
    /// <summary>A span may take in the gene by itself.</summary>
    public const int NoJump = 0;

    /// <summary>No span takes in the gene, except in a jump across it.</summary>
    public const int NoEntry = int.MinValue;

    /// <summary>The slot before and after every piece.</summary>
    public static readonly Slot Border = new()
    {
        Family = -1,
        PreviousCopy = -1,
        NextCopy = int.MaxValue,
        Jump = NoEntry,
    };

    public int Family;

    /// <summary>The slot of the family's previous copy in the piece, or else some slot before the piece.</summary>
    public int PreviousCopy;

    /// <summary>The slot of its next copy in the piece, or else a number past all slots.</summary>
    public int NextCopy;

    /// <summary>
    /// At either end of the interior of one of the <see cref="SharedRuns"/>, the signed distance to the other end.
    /// Elsewhere <see cref="NoJump"/> or <see cref="NoEntry"/>.
    /// </summary>
    public int Jump;
}
