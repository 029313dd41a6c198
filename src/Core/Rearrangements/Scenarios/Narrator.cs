namespace NestedIntervals.Rearrangements.Scenarios;

/// <summary>Says what a step does in one sentence.</summary>
internal sealed class Narrator(ScenarioPair pair)
{
    private const int MostNamedInStretch = 4;
    private const int MostNamedInList = 12;

    public string Tell(Change change, RearrangementType type)
    {
        var pieces = change.Pieces;
        if (type == RearrangementType.TandemDuplicationRandomLoss)
            return TellDuplication(change);

        if (pieces.Count == 1)
            return $"{Subject(pieces[0], "is", "are")} inverted.";
        if (change.Inverted.Count == 2)
            return $"{Stretch(pieces[0])} and {Stretch(pieces[1])} are each inverted in place, "
                + "which on a circle is one inverse transposition of the rest.";
        if (change.Moved.Length == change.Length)
            return $"{Stretch(pieces[0])} and {Stretch(pieces[1])} swap places.";
        var moved = pieces.Find(piece => piece[0] == change.Moved[0])!;
        return change.Inverted.Count == 1
            ? $"{Subject(moved, "is inverted and moves", "are inverted and move")} {Destination(change, moved)}."
            : $"{Subject(moved, "moves", "move")} {Destination(change, moved)}.";
    }

    private string TellDuplication(Change change)
    {
        var pieces = change.Pieces;
        var (keeper, other) = change.Moved[0] == pieces[0][0] ? ("second", "first") : ("first", "second");
        int[] kept = change.Moved.Length == change.Length ? [.. pieces[0]] : change.Moved;
        return $"{Subject([.. pieces.SelectMany(piece => piece)], "is", "are")} duplicated in tandem; "
            + $"the {keeper} copy keeps {List(kept)}, and the {other} keeps the rest.";
    }

    private string Name(int code) => Wording.OneLine(pair.LabelOf(code));

    private string Subject(List<int> genes, string singular, string plural) =>
        $"{Stretch(genes)} {(genes.Count == 1 ? singular : plural)}";

    private string Stretch(List<int> genes) =>
        genes.Count <= MostNamedInStretch
            ? string.Join(" ", genes.Select(Name))
            : $"{Name(genes[0])} to {Name(genes[genes.Count - 1])} ({Wording.Count(genes.Count, "gene")})";

    private string List(int[] genes) =>
        genes.Length <= MostNamedInList
            ? string.Join(" ", genes.Select(Name))
            : $"{string.Join(" ", genes.Take(MostNamedInList - 2).Select(Name))} and "
                + $"{Wording.Number(genes.Length - MostNamedInList + 2)} more";

    private string Destination(Change change, List<int> moved) =>
        change.NeighboursOf(moved) switch
        {
            ({ } left, { } right) => $"to between {Name(left)} and {Name(right)}",
            ({ } left, null) => $"to the end, after {Name(left)}",
            (_, var right) => $"to the start, before {Name(right!.Value)}",
        };
}
