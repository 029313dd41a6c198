using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>
/// Finds the runs that close strains share, so that the search need not visit the r² spans of a run of r genes.
/// O(genes).
/// </summary>
/// <remarks>
/// An anchor is a family with no second copy in any genome. A run is a stretch from anchor to anchor that reads the
/// same, repeated families included, wherever one of its anchors occurs. A cluster that holds an anchor grows along the
/// run in all its loci at once, so it is closed only when it holds the whole run. The run without b anchors at each end
/// is its core.
/// No step of b families reaches the core from outside the run, so a core is entered only from a locus, and then
/// crossed whole.
/// </remarks>
internal sealed class SharedRuns
{
    /// <summary>Across fewer anchors, a jump costs more than the steps that it saves.</summary>
    public const int ShortestCore = 12;

    private readonly Slot[] slots;
    private readonly FamilyCensus census;

    /// <summary>The first slot of each anchor.</summary>
    private readonly int[] homes;

    /// <summary>For each anchor, how many genomes share the stretch from its home to the next anchor.</summary>
    private readonly int[] agreeing;

    private SharedRuns(PieceLayout layout, FamilyCensus census)
    {
        (this.census, slots) = (census, layout.Slots);
        homes = new int[layout.FamilyCount];
        agreeing = new int[layout.FamilyCount];
    }

    /// <summary>Sets <see cref="Slot.Jump"/> at the anchors of every core.</summary>
    public static void MarkCores(PieceLayout layout, FamilyCensus census, int b, int shortestCore, WorkContext context)
    {
        var runs = new SharedRuns(layout, census);
        List<(LaidPiece Piece, int[] Anchors)> anchored = [];
        List<int> anchors = [];
        foreach (var piece in layout.Pieces)
        {
            context.Poll();
            runs.ListAnchors(piece, anchors);
            if (anchors.Count >= (2L * b) + shortestCore)
                anchored.Add((piece, [.. anchors]));
        }

        anchored.ForEach(own => runs.CompareWithHomes(own.Piece, own.Anchors));
        int[] cores = new int[layout.FamilyCount];
        anchored.ForEach(own => runs.NumberCores(own.Anchors, b, shortestCore, cores));
        anchored.ForEach(own => runs.MarkCores(own.Piece, own.Anchors, cores));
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
            if (homes[slots[slot].Family] == 0)
                homes[slots[slot].Family] = slot;
        }

        for (int index = 0; index < anchors.Length - (piece.Lap > 0 ? 0 : 1); index++)
        {
            int from = anchors[index],
                to = index + 1 < anchors.Length ? anchors[index + 1] : anchors[0] + piece.Lap;
            if (ReadsAsHome(from, to, 1))
                agreeing[slots[from].Family]++;
            else if (ReadsAsHome(to, from, -1))
                agreeing[slots[to].Family]++;
        }
    }

    [MethodImpl(Compile.Inline)]
    private bool ReadsAsHome(int from, int to, int step)
    {
        for (int home = homes[slots[from].Family]; slots[from].Family == slots[home].Family; from += step, home++)
        {
            if (from == to)
                return true;
        }

        return false;
    }

    /// <summary>
    /// Gives the anchors of each core a number of their own. A run round a ring is opened at its home's origin.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private void NumberCores(int[] anchors, int b, int shortestCore, int[] cores)
    {
        int[] holders = census.Holders;
        for (int first = 0, last = 0; last < anchors.Length; last++)
        {
            int family = slots[anchors[last]].Family;
            if (
                last + 1 < anchors.Length
                && homes[family] == anchors[last]
                && agreeing[family] == holders[family]
                && holders[slots[anchors[last + 1]].Family] == holders[family]
            )
                continue;
            for (int index = first + b; index <= last - b && last - first + 1 >= (2 * b) + shortestCore; index++)
                cores[slots[anchors[index]].Family] = anchors[first];
            first = last + 1;
        }
    }

    [MethodImpl(Compile.Optimized)]
    private void MarkCores(LaidPiece piece, int[] anchors, int[] cores)
    {
        int open = 0,
            entry = 0,
            exit = 0;
        void Close()
        {
            if (open != 0 && exit > entry)
                (slots[entry].Jump, slots[exit].Jump) = (exit - entry, entry - exit);
        }

        for (int shift = -piece.Lap; shift <= piece.Lap; shift += piece.Length)
        {
            foreach (int anchor in anchors)
            {
                int slot = anchor + shift,
                    core = cores[slots[slot].Family];
                if (core != open)
                {
                    Close();
                    (open, entry) = (core, slot);
                }

                exit = slot;
                if (core != 0)
                    slots[slot].Jump = Slot.NoEntry;
            }
        }

        Close();
    }
}
