namespace NestedIntervals.Rearrangements.Planning;

/// <summary>Every allowed move on a few blocks, with where each block of its result is picked from.</summary>
internal sealed class MoveTable
{
    public MoveTable(int length, Repertoire repertoire)
    {
        Length = length;
        Moves = [.. Move.AllCuts(length, repertoire), .. repertoire.Duplicates ? Deals(length) : []];
        Weights = Array.ConvertAll(Moves, move => move.Weight);
        int[] sorted = SignedOrder.Sorted(length),
            moved = new int[length],
            undone = new int[length];
        (Forward, Backward) = (new byte[Moves.Length * length], new byte[Moves.Length * length]);
        for (int move = 0; move < Moves.Length; move++)
        {
            SignedOrder.Inverse(Moves[move].Apply(sorted, moved), undone);
            for (int position = 0; position < length; position++)
            {
                Forward[(move * length) + position] = (byte)moved[position];
                Backward[(move * length) + position] = (byte)undone[position];
            }
        }
    }

    public int Length { get; }

    public Move[] Moves { get; }

    public int[] Weights { get; }

    /// <summary>Move after move, what it makes of the sorted order.</summary>
    public byte[] Forward { get; }

    /// <summary>The same for undoing each move.</summary>
    public byte[] Backward { get; }

    /// <summary>Each bit of a number says whether one block goes to the later pile.</summary>
    private static IEnumerable<Move> Deals(int length)
    {
        for (int piles = 0; piles < 1 << length; piles++)
        {
            bool[] isLate = new bool[length];
            for (int position = 0; position < length; position++)
                isLate[position] = ((piles >> position) & 1) == 1;
            if (Move.Dealing(isLate) is { Kind: MoveKind.Deal } deal)
                yield return deal;
        }
    }
}
