using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Scenarios;

/// <summary>
/// One step as a reader sees it. On a circle a step can be told in several ways, since inverting an arc is inverting
/// the rest. Here the longest stretch stays where it is, on its strand, so that few genes move and successive orders
/// line up.
/// </summary>
internal sealed class Change
{
    private readonly bool isCircular;

    /// <summary>
    /// Reads the step that leads from an order to another, which on a circle may start anywhere and on either strand.
    /// </summary>
    public Change(int[] before, int[] after, bool isCircular)
    {
        (Before, After, this.isCircular) = (before, after, isCircular);
        int[] next = Successors(after, isCircular);

        if (isCircular)
        {
            var arcs = Arcs(next).OrderByDescending(arc => arc.Length).ToList();
            (After, Start, Length) = KeepInPlace(arcs[0], next);
            if (arcs.Count == 3 && IsBetterKept(arcs))
                (After, Start, Length) = KeepInPlace(arcs[1], next);
        }
        else
        {
            var changed = Enumerable.Range(0, before.Length).Where(position => before[position] != after[position]);
            Start = changed.First();
            Length = changed.Last() + 1 - Start;
        }

        Pieces = [];
        foreach (int code in Stretch(before))
        {
            if (Pieces.Count == 0 || next[Pieces[Pieces.Count - 1].Last()] != code)
                Pieces.Add([]);
            Pieces[Pieces.Count - 1].Add(code);
        }

        var stays = new HashSet<int>(Stretch(After));
        Inverted = Pieces.FindAll(piece => !stays.Contains(piece[0]));
        Moved = [.. (Inverted.Count > 0 ? Inverted : Fewer()).SelectMany(piece => piece)];
    }

    public int[] Before { get; }

    public int[] After { get; }

    /// <summary>Where the stretch that changes starts. On a circle it may go on past the end.</summary>
    public int Start { get; }

    public int Length { get; }

    /// <summary>That stretch, cut wherever the step cuts it.</summary>
    public List<List<int>> Pieces { get; }

    public List<List<int>> Inverted { get; }

    /// <summary>The genes that are said to move, in their order before the step.</summary>
    public int[] Moved { get; }

    public RearrangementType Type =>
        Pieces.Count switch
        {
            1 => RearrangementType.Inversion,
            2 => Inverted.Count > 0 ? RearrangementType.InverseTransposition : RearrangementType.Transposition,
            _ => RearrangementType.TandemDuplicationRandomLoss,
        };

    /// <summary>The genes on either side of a piece after the step, or null at the end of a line.</summary>
    public (int? Left, int? Right) NeighboursOf(List<int> piece)
    {
        int one = Array.FindIndex(After, code => RankOf(code) == RankOf(piece[0]));
        int first = After[one] == piece[0] ? one : one - piece.Count + 1;
        int? At(int position) =>
            isCircular || (position >= 0 && position < After.Length)
                ? After[(position + After.Length) % After.Length]
                : null;
        return (At(first - 1), At(first + piece.Count));
    }

    /// <summary>For each gene on either strand, the code that follows it in an order read that way.</summary>
    private static int[] Successors(int[] order, bool isCircular)
    {
        const int None = -1;
        int[] next = new int[2 * order.Length];
        void Join(int left, int right) => (next[left], next[Flipped(right)]) = (right, Flipped(left));
        for (int position = 1; position < order.Length; position++)
            Join(order[position - 1], order[position]);
        var (first, last) = (order[0], order[order.Length - 1]);
        if (isCircular)
            Join(last, first);
        else
            next[last] = next[Flipped(first)] = None;
        return next;
    }

    /// <summary>Whether the second longest of three arcs should stay in place, now that the longest does.</summary>
    private bool IsBetterKept(List<(int Start, int Length)> arcs)
    {
        bool IsInverted(int arc) => Array.IndexOf(After, Before[arcs[arc].Start]) < 0;

        // Two neighbours inverted in place are better told as the third arc moving, unless that is most of the circle.
        if (IsInverted(1))
            return IsInverted(2) && 2 * arcs[0].Length <= Before.Length;

        // The shortest arc moves either way, so the gene that starts the order may as well go on doing so.
        return arcs[1].Length > arcs[2].Length
            && (arcs[1].Start == 0 || arcs[1].Start + arcs[1].Length > Before.Length);
    }

    private IEnumerable<int> Stretch(int[] order) =>
        Enumerable.Range(Start, Length).Select(position => order[position % order.Length]);

    /// <summary>
    /// Pieces go to the later and the earlier copy in turn. The side with fewer genes moves, and in an even swap both
    /// do.
    /// </summary>
    private IEnumerable<List<int>> Fewer()
    {
        int late = Pieces.Where((_, index) => index % 2 == 0).Sum(piece => piece.Count);
        return Pieces.Count == 2 && 2 * late == Length
            ? Pieces
            : Pieces.Where((_, index) => index % 2 == (2 * late < Length ? 0 : 1));
    }

    /// <summary>The arcs of a circle that the step leaves whole.</summary>
    private IEnumerable<(int Start, int Length)> Arcs(int[] next)
    {
        int size = Before.Length;
        int[] starts =
        [
            .. Enumerable
                .Range(0, size)
                .Where(position => next[Before[(position + size - 1) % size]] != Before[position]),
        ];
        return starts.Select((start, index) => (start, (starts[(index + 1) % starts.Length] - start + size) % size));
    }

    /// <summary>The circle after the step, written so that an arc has not moved; and the rest, which has.</summary>
    private (int[] After, int Start, int Length) KeepInPlace((int Start, int Length) arc, int[] next)
    {
        int size = Before.Length;
        int[] after = new int[size];
        for (int offset = 0, code = Before[arc.Start]; offset < size; offset++, code = next[code])
            after[(arc.Start + offset) % size] = code;
        return (after, (arc.Start + arc.Length) % size, size - arc.Length);
    }
}
