using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>A run of slots that cannot be lengthened without adding a family.</summary>
internal struct Span
{
    public const int NoSet = -1;

    public int Left;
    public int Right;

    /// <summary>The hash of its set of families.</summary>
    public ulong Hash;

    /// <summary>How many families it has more than the largest locus of a cluster within it.</summary>
    public int Steps;

    /// <summary>The index of its set's tally, or <see cref="NoSet"/> if it was sieved out.</summary>
    public int Set;
}

/// <summary>Makes a piece's spans of one size from those of the size before.</summary>
/// <remarks>
/// Idea: a span takes in the gene on its left, or that on its right, and then the copies of its families beside it.
/// <para>
/// Invariant: spans of one size never nest, so they are kept in order. What grows from them comes out in order too,
/// and a span that is made twice is made twice in a row.
/// </para>
/// Cost: linear in the spans, and in the copies taken in.
/// </remarks>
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
            if (all[slot].Jump == Slot.NoJump)
                slot = Fill(all, ref living[count++], slot, slot, SplitMix64.At(all[slot].Family), steps: 0);
        }

        return DropSecondLap(living, count, piece);
    }

    /// <summary>Fills <see cref="Grown"/> from some living spans of a size, and counts it.</summary>
    [MethodImpl(Compile.Optimized)]
    public int Grow(LaidPiece piece, int count, int size)
    {
        var (all, living, grown) = (slots, Living, Grown);
        int made = 0;
        int lastRight = -1;
        for (int at = 0; at < count; at++)
        {
            ref var span = ref living[at];
            int left = span.Left;
            int right = span.Right;
            int steps = span.Steps + 1;
            bool isLocus = steps == 1;

            // What the span before became by growing right is most often what this one becomes by growing left.
            if (lastRight >= right)
            {
                grown[made - 1].Steps = Branchless.Min(grown[made - 1].Steps, steps);
            }
            else
            {
                int back = all[left - 1].Jump;
                if (back == Slot.NoJump)
                    lastRight = Fill(all, ref grown[made++], left - 1, right, With(span, all[left - 1]), steps);
                else if (back < 0 && back != Slot.NoEntry && isLocus)
                    Jump(span, size, left - 1 + back, right);
            }

            // The family on the left is that on the right too.
            if (lastRight > right)
                continue;
            int ahead = all[right + 1].Jump;
            if (ahead == Slot.NoJump)
                lastRight = Fill(all, ref grown[made++], left, right + 1, With(span, all[right + 1]), steps);
            else if (ahead > 0 && isLocus)
                Jump(span, size, left, right + 1 + ahead);
        }

        return DropSecondLap(grown, made, piece);
    }

    /// <summary>The hash of a span's set with one more family.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong With(in Span span, in Slot added) => span.Hash + SplitMix64.At(added.Family);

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

    /// <summary>Widens a locus across the interior of a shared run, and lets it wait for its new size.</summary>
    [MethodImpl(Compile.Optimized)]
    private void Jump(Span span, int size, int left, int right)
    {
        for (int slot = span.Left - 1; slot >= left; slot--)
        {
            if (slots[slot].NextCopy > right)
                (span.Hash, size) = (With(span, slots[slot]), size + 1);
        }

        for (int slot = span.Right + 1; slot <= right; slot++)
        {
            if (slots[slot].PreviousCopy < left)
                (span.Hash, size) = (With(span, slots[slot]), size + 1);
        }

        Fill(slots, ref span, left, right, span.Hash, steps: 1);
        landings.Add(size, span);
    }
}
