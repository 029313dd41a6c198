using System.Runtime.CompilerServices;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>What a move makes of its two stretches, A and B.</summary>
internal enum MoveKind
{
    /// <summary>-B -A: the whole is inverted.</summary>
    Invert,

    /// <summary>B A.</summary>
    Swap,

    /// <summary>B -A.</summary>
    SwapInvertingFirst,

    /// <summary>-B A.</summary>
    SwapInvertingSecond,

    /// <summary>-A -B.</summary>
    InvertBoth,

    /// <summary>
    /// A tandem duplication with random loss: the genes are dealt into two piles, each in its old order.
    /// </summary>
    Deal,
}

/// <summary>
/// A step by positions: A is From..Middle and B is Middle..To, ends excluded. A deal tells for each position whether it
/// goes to the later pile.
/// </summary>
internal readonly record struct Move(MoveKind Kind, int From, int Middle, int To, bool[]? IsLate = null)
{
    public static readonly MoveKind[] ThreeCutKinds =
    [
        MoveKind.Swap,
        MoveKind.SwapInvertingFirst,
        MoveKind.SwapInvertingSecond,
        MoveKind.InvertBoth,
    ];

    /// <summary>Among equally short scenarios the lightest is given, which favours plain events.</summary>
    public int Weight => WeightOf(Kind) + (IsLate is { } isLate ? CountRuns(isLate, From, To) : 0);

    public static int WeightOf(MoveKind kind) =>
        kind switch
        {
            MoveKind.Invert or MoveKind.Swap => 10,
            MoveKind.Deal => 20,
            _ => 14,
        };

    public static Move Inversion(int from, int to) => new(MoveKind.Invert, from, to, to);

    /// <summary>The deal of a whole order, cut down to the stretch that changes. Null if nothing does.</summary>
    public static Move? Dealing(bool[] isLate)
    {
        int from = Array.IndexOf(isLate, true),
            to = Array.LastIndexOf(isLate, false) + 1;
        if (from < 0 || to <= from)
            return null;
        return CountRuns(isLate, from, to) == 2
            ? new Move(MoveKind.Swap, from, Array.IndexOf(isLate, false, from), to)
            : new Move(MoveKind.Deal, from, to, to, isLate);
    }

    /// <summary>Every allowed move that cuts two or three gaps of an order.</summary>
    public static IEnumerable<Move> AllCuts(int length, Repertoire repertoire)
    {
        var kinds = Array.FindAll(ThreeCutKinds, repertoire.Allows);
        for (int from = 0; from < length; from++)
        {
            for (int to = from + 1; to <= length; to++)
            {
                if (repertoire.Inverts)
                    yield return Inversion(from, to);
                for (int middle = from + 1; middle < to; middle++)
                {
                    foreach (var kind in kinds)
                        yield return new Move(kind, from, middle, to);
                }
            }
        }
    }

    [MethodImpl(Compile.Optimized)]
    public int[] Apply(int[] order, int[]? into = null)
    {
        into ??= new int[order.Length];
        Array.Copy(order, into, order.Length);
        switch (Kind)
        {
            case MoveKind.Invert:
                Put(order, From, To, isInverted: true, into, From);
                break;
            case MoveKind.InvertBoth:
                Put(order, From, Middle, isInverted: true, into, From);
                Put(order, Middle, To, isInverted: true, into, Middle);
                break;
            case MoveKind.Deal:
                int endOfEarly = PutPile(order, isLate: false, into, From);
                PutPile(order, isLate: true, into, endOfEarly);
                break;
            default:
                Put(order, Middle, To, Kind == MoveKind.SwapInvertingSecond, into, From);
                Put(order, From, Middle, Kind == MoveKind.SwapInvertingFirst, into, From + To - Middle);
                break;
        }

        return into;
    }

    [MethodImpl(Compile.Inline)]
    private static void Put(int[] order, int from, int to, bool isInverted, int[] into, int at)
    {
        for (int offset = 0; offset < to - from; offset++)
            into[at + offset] = isInverted ? Flipped(order[to - 1 - offset]) : order[from + offset];
    }

    private static int CountRuns(bool[] isLate, int from, int to)
    {
        int runs = 1;
        for (int position = from + 1; position < to; position++)
            runs += isLate[position] != isLate[position - 1] ? 1 : 0;
        return runs;
    }

    private int PutPile(int[] order, bool isLate, int[] into, int at)
    {
        for (int position = From; position < To; position++)
        {
            if (IsLate![position] == isLate)
                into[at++] = order[position];
        }

        return at;
    }
}
