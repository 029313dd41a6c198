using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>Finds the runs that close strains share, so that the search can skip the r² spans of r genes.</summary>
/// <remarks>
/// Idea: an anchor is a family with no second copy in any genome. A run is a stretch from anchor to anchor that reads
/// the same, repeated families included, wherever one of its anchors occurs. A cluster that holds an anchor grows
/// along the run in all its loci at once, so it is closed only when it holds the whole run.
/// <para>
/// Invariant: the interior of a run leaves out b anchors at each end. No step of b families reaches it from outside
/// the run, so it is entered only from a locus, and may then be crossed whole.
/// </para>
/// Cost: O(genes).
/// </remarks>
internal sealed class SharedRuns
{
    /// <summary>Slot 0 is a border, so it is neither a home nor the name of an interior.</summary>
    private const int None = 0;

    private readonly Slot[] slots;
    private readonly FamilyCensus census;
    private readonly int b;
    private readonly long shortestRun;

    /// <summary>For each anchor, its home: the first slot that has it.</summary>
    private readonly int[] homes;

    /// <summary>For each anchor, how many genomes share the stretch from its home to the next anchor.</summary>
    private readonly int[] agreeing;

    /// <summary>For each anchor, the interior that it is in, named by the first slot of its run.</summary>
    private readonly int[] interiors;

    private SharedRuns(PieceLayout layout, FamilyCensus census, int b, int shortestJump)
    {
        (this.census, this.b, slots) = (census, b, layout.Slots);
        shortestRun = (2L * b) + shortestJump;
        homes = new int[layout.FamilyCount];
        agreeing = new int[layout.FamilyCount];
        interiors = new int[layout.FamilyCount];
    }

    /// <summary>Sets <see cref="Slot.Jump"/> at the anchors of every interior.</summary>
    public static void MarkJumps(PieceLayout layout, FamilyCensus census, int b, WorkContext context)
    {
        var runs = new SharedRuns(layout, census, b, context.Thresholds.ShortestJump);
        List<(LaidPiece Piece, int[] Anchors)> anchored = [];
        List<int> anchors = [];
        foreach (var piece in layout.Pieces)
        {
            context.Poll();
            runs.ListAnchors(piece, anchors);
            if (anchors.Count >= runs.shortestRun)
                anchored.Add((piece, [.. anchors]));
        }

        anchored.ForEach(own => runs.CompareWithHomes(own.Piece, own.Anchors));
        anchored.ForEach(own => runs.NameInteriors(own.Anchors));
        anchored.ForEach(own => runs.MarkInteriors(own.Piece, own.Anchors));
    }

    [MethodImpl(Compile.Optimized)]
    private void ListAnchors(LaidPiece piece, List<int> anchors)
    {
        anchors.Clear();
        bool[] repeats = census.Repeats;
        for (int slot = piece.First; slot < piece.End; slot++)
        {
            if (!repeats[slots[slot].Family])
                anchors.Add(slot);
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void CompareWithHomes(LaidPiece piece, int[] anchors)
    {
        foreach (int slot in anchors)
        {
            if (homes[slots[slot].Family] == None)
                homes[slots[slot].Family] = slot;
        }

        int stretches = piece.Lap > 0 ? anchors.Length : anchors.Length - 1;
        for (int index = 0; index < stretches; index++)
        {
            int from = anchors[index];
            int to = index + 1 < anchors.Length ? anchors[index + 1] : anchors[0] + piece.Lap;
            if (ReadsAsHome(from, to, direction: 1))
                agreeing[slots[from].Family]++;
            else if (ReadsAsHome(to, from, direction: -1))
                agreeing[slots[to].Family]++;
        }
    }

    /// <summary>Whether the slots from one anchor to another have the families that follow its home.</summary>
    [MethodImpl(Compile.Inline)]
    private bool ReadsAsHome(int from, int to, int direction)
    {
        int home = homes[slots[from].Family];
        for (int slot = from; slots[slot].Family == slots[home].Family; slot += direction, home++)
        {
            if (slot == to)
                return true;
        }

        return false;
    }

    /// <summary>Finds the runs whose home is in a piece. A run round a ring is opened at its home's origin.</summary>
    [MethodImpl(Compile.Optimized)]
    private void NameInteriors(int[] anchors)
    {
        for (int first = 0, last = 0; last < anchors.Length; last++)
        {
            if (last + 1 < anchors.Length && AreAlwaysJoined(anchors[last], anchors[last + 1]))
                continue;
            if (last - first + 1 >= shortestRun)
            {
                for (int index = first + b; index <= last - b; index++)
                    interiors[slots[anchors[index]].Family] = anchors[first];
            }

            first = last + 1;
        }
    }

    /// <summary>Whether a slot is a home, and every genome with either anchor has the stretch between them.</summary>
    [MethodImpl(Compile.Inline)]
    private bool AreAlwaysJoined(int slot, int nextSlot)
    {
        int family = slots[slot].Family;
        int holders = census.Holders[family];
        return homes[family] == slot
            && agreeing[family] == holders
            && census.Holders[slots[nextSlot].Family] == holders;
    }

    /// <summary>Bars the anchors of each interior, in every lap, and lets its two ends lead to each other.</summary>
    [MethodImpl(Compile.Optimized)]
    private void MarkInteriors(LaidPiece piece, int[] anchors)
    {
        int current = None;
        int entry = 0;
        int exit = 0;
        void JoinEnds()
        {
            if (current != None && exit > entry)
                (slots[entry].Jump, slots[exit].Jump) = (exit - entry, entry - exit);
        }

        for (int shift = -piece.Lap; shift <= piece.Lap; shift += piece.Length)
        {
            foreach (int anchor in anchors)
            {
                int slot = anchor + shift;
                int interior = interiors[slots[slot].Family];
                if (interior != current)
                {
                    JoinEnds();
                    (current, entry) = (interior, slot);
                }

                exit = slot;
                if (interior != None)
                    slots[slot].Jump = Slot.NoEntry;
            }
        }

        JoinEnds();
    }
}
