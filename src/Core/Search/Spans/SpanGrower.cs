using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>A run of slots that cannot be lengthened without adding a family.</summary>
internal struct Span
{
    public int Left;
    public int Right;
    public ulong Hash;

    /// <summary>How many families it has more than the largest locus of a cluster within it.</summary>
    public int Steps;

    /// <summary>The index of its set's tally, or -1 if it has none.</summary>
    public int Set;
}

/// <summary>
/// Makes a piece's spans of one size from those of the size before, in time linear in their number and in the copies
/// taken in.
/// Spans of one size never nest, so they are kept in order, and what grows from them comes out in order too.
/// </summary>
internal sealed class SpanGrower(Slot[] slots, int longestPiece, Landings landings)
{
    /// <summary>The spans to grow.</summary>
    public Span[] Living { get; } = new Span[longestPiece + 1];

    /// <summary>What they became. There is room for as many again to land among them.</summary>
    public Span[] Grown { get; } = new Span[(2 * longestPiece) + 2];

    /// <summary>Fills <see cref="Living"/> with the spans of one family, and counts them.</summary>
    [MethodImpl(Compile.Optimized)]
    public int Seed(LaidPiece piece)
    {
        var (all, living, count) = (slots, Living, 0);
        for (int slot = piece.First; slot < piece.End; slot++)
        {
            if (all[slot].Jump == 0)
                slot = Fill(all, ref living[count++], slot, slot, SetTable.HashOf(all[slot].Family), 0);
        }

        return DropSecondLap(living, count, piece);
    }

    /// <summary>
    /// Fills <see cref="Grown"/> from <see cref="Living"/>, whose spans have <paramref name="size"/> families, and
    /// counts it.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public int Grow(LaidPiece piece, int count, int size)
    {
        var (all, living, grown) = (slots, Living, Grown);
        int made = 0,
            reach = -1;
        for (int at = 0; at < count; at++)
        {
            ref var span = ref living[at];
            int left = span.Left,
                right = span.Right,
                steps = span.Steps + 1;

            // What the span before became by growing right is most often what this one becomes by growing left.
            if (reach >= right)
                grown[made - 1].Steps = Branchless.Min(grown[made - 1].Steps, steps);
            else if (all[left - 1].Jump is var jump && jump == 0)
                reach = Fill(
                    all,
                    ref grown[made++],
                    left - 1,
                    right,
                    span.Hash + SetTable.HashOf(all[left - 1].Family),
                    steps
                );
            else if (jump is < 0 and not Slot.NoEntry && steps == 1)
                Jump(span, size, left - 1 + jump, right);

            if (reach > right)
                continue;
            if (all[right + 1].Jump is var ahead && ahead == 0)
                reach = Fill(
                    all,
                    ref grown[made++],
                    left,
                    right + 1,
                    span.Hash + SetTable.HashOf(all[right + 1].Family),
                    steps
                );
            else if (ahead > 0 && steps == 1)
                Jump(span, size, left, right + 1 + ahead);
        }

        return DropSecondLap(grown, made, piece);
    }

    /// <summary>Makes a span of some slots and the copies of their families beside them. Gives its right end.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Fill(Slot[] slots, ref Span span, int left, int right, ulong hash, int steps)
    {
        while (slots[left - 1].NextCopy <= right)
            left--;
        while (slots[right + 1].PreviousCopy >= left)
            right++;
        (span.Left, span.Right, span.Hash, span.Steps) = (left, right, hash, steps);
        return right;
    }

    /// <summary>On a ring, the last span may be the first one again.</summary>
    private static int DropSecondLap(Span[] spans, int count, LaidPiece piece)
    {
        if (count < 2 || spans[count - 1].Left - spans[0].Left != piece.Lap)
            return count;
        spans[0].Steps = Math.Min(spans[0].Steps, spans[count - 1].Steps);
        return count - 1;
    }

    [MethodImpl(Compile.Optimized)]
    private void Jump(Span from, int size, int left, int right)
    {
        ulong hash = from.Hash;
        for (int slot = from.Left - 1; slot >= left; slot--)
        {
            if (slots[slot].NextCopy > right)
                (hash, size) = (hash + SetTable.HashOf(slots[slot].Family), size + 1);
        }

        for (int slot = from.Right + 1; slot <= right; slot++)
        {
            if (slots[slot].PreviousCopy < left)
                (hash, size) = (hash + SetTable.HashOf(slots[slot].Family), size + 1);
        }

        Fill(slots, ref from, left, right, hash, 1);
        landings.Add(size, from);
    }
}
