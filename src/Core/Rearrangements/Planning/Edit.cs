using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// A step by genes, which means the same wherever they lie and on either strand. So the steps of different nodes can be
/// planned apart and taken in any order.
/// </summary>
/// <param name="IsParting">
/// If true, the two sets are pulled apart, and the one that came first goes last. If false, each set is inverted:
/// an inverse transposition is two inversions that share a cut.
/// </param>
/// <param name="First">A set of genes, as ranges of ranks in the target with their ends excluded.</param>
/// <param name="Second">Another set, which is empty for one inversion.</param>
internal sealed record Edit(bool IsParting, (int From, int To)[] First, (int From, int To)[] Second)
{
    public static Edit Inverting((int, int)[] set) => new(IsParting: false, set, []);

    public static Edit Inverting((int, int)[] first, (int, int)[] second) => new(IsParting: false, first, second);

    public static Edit Parting((int, int)[] first, (int, int)[] second) => new(IsParting: true, first, second);

    /// <summary>O(n).</summary>
    public int[] Apply(int[] order)
    {
        if (!IsParting)
            return Invert(Invert(order, First), Second);
        var (from, to) = Span(order, [.. First, .. Second]);
        bool[] isFirst = Members(order, First);
        bool[] isLate = [.. isFirst.Select(member => member == isFirst[from])];
        return new Move(MoveKind.Deal, from, to, to, isLate).Apply(order);
    }

    private static int[] Invert(int[] order, (int, int)[] set) =>
        set.Length > 0 && Span(order, set) is var (from, to) ? Move.Inversion(from, to).Apply(order) : order;

    private static (int From, int To) Span(int[] order, (int, int)[] set)
    {
        bool[] members = Members(order, set);
        return (Array.IndexOf(members, true), Array.LastIndexOf(members, true) + 1);
    }

    private static bool[] Members(int[] order, (int From, int To)[] set)
    {
        bool[] byRank = new bool[order.Length];
        foreach (var (from, to) in set)
        {
            for (int rank = from; rank < to; rank++)
                byRank[rank] = true;
        }

        return Array.ConvertAll(order, code => byRank[RankOf(code)]);
    }
}
