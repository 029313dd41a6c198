using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// A ratio of two likelihoods, which may be far too large for a double: digits × 1e100 to the power of blocks. It
/// spares the logarithm that each node of a tree would otherwise take.
/// </summary>
internal readonly struct Odds
{
    private const double Block = 1e100;

    private readonly double digits;
    private readonly int blocks;

    [MethodImpl(Compile.Inline)]
    public Odds(double digits, int blocks = 0)
    {
        // Invariant: with any blocks, the digits are from 1 to one block.
        if (digits >= Block)
            (digits, blocks) = (digits / Block, blocks + 1);
        else if (digits < 1 && blocks > 0)
            (digits, blocks) = (digits * Block, blocks - 1);
        (this.digits, this.blocks) = (digits, blocks);
    }

    public double Log => Math.Log(digits) + (blocks * Math.Log(Block));

    [MethodImpl(Compile.Inline)]
    public Odds Times(Odds other) => new(digits * other.digits, blocks + other.blocks);

    /// <summary>
    /// The odds at the other end of a branch on which a link breaks with some chance, leaving odds of 1.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public Odds Along(Branch branch) =>
        blocks == 0 ? new((digits * branch.Holds) + branch.Breaks) : new(digits * branch.Holds, blocks);
}
