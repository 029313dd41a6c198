using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>The spans of one size in one worker's share of the genomes, and a tally for each of their sets.</summary>
internal sealed class SpanFront
{
    private readonly PieceLayout layout;
    private readonly SpanGrower grower;
    private readonly Landings landings = new();
    private readonly int quorum;
    private readonly int b;

    /// <summary>A piece has no more spans of one size than genes, so it keeps them where its genes would be.</summary>
    private readonly Span[] spans;
    private readonly int genesBeforeShare;

    /// <summary>The pieces that have spans, in order, and how many each has.</summary>
    private List<(int Piece, int Spans)> pieces = [];
    private List<(int Piece, int Spans)> nextPieces = [];

    public SpanFront(PieceLayout layout, (int First, int End) share, int quorum, int b)
    {
        (this.layout, this.quorum, this.b) = (layout, quorum, b);
        for (int piece = share.First; piece < share.End; piece++)
            pieces.Add((piece, layout.Pieces[piece].Length));
        Count = pieces.Sum(piece => piece.Spans);
        spans = new Span[Count];
        genesBeforeShare = layout.Pieces[share.First].Rank;
        grower = new SpanGrower(layout.Slots, pieces.Max(piece => piece.Spans), landings);
        Sieve = new Sieve(quorum);
    }

    /// <summary>The number of spans, or at size 1 of genes.</summary>
    public int Count { get; private set; }

    /// <summary>The tallies count only this worker's genomes. <see cref="SetTotals"/> has the sums.</summary>
    public SetTable Sets { get; } = new();

    public Sieve Sieve { get; }

    /// <summary>How many of the spans got no tally.</summary>
    public int SievedOut { get; private set; }

    public int? NextLanding => landings.NextSize;

    public IEnumerable<Span> TalliedSpans() =>
        from piece in pieces
        from span in new ArraySegment<Span>(spans, HomeOf(layout.Pieces[piece.Piece]), piece.Spans)
        where span.Set != Span.NoSet
        select span;

    /// <summary>
    /// Writes the wanted loci of the present size, and grows the spans to the next size at which any worker has some.
    /// </summary>
    /// <param name="size">The present size.</param>
    /// <param name="nextSize">The next one.</param>
    /// <param name="verdicts">A verdict for each set of the present size.</param>
    /// <param name="loci">Where the verdicts point.</param>
    /// <param name="sieves">Whether new spans are only counted in the <see cref="Sieve"/>, and tallied later.</param>
    /// <param name="context">Cancellation.</param>
    [MethodImpl(Compile.Optimized)]
    public void Advance(int size, int nextSize, SetVerdict[] verdicts, Extent[] loci, bool sieves, WorkContext context)
    {
        landings.Reach(nextSize);
        Sets.Clear(Sets.Count);
        nextPieces.Clear();
        (Count, SievedOut) = (0, 0);
        for (int at = 0; at < pieces.Count || landings.AreDue; )
        {
            context.Poll();

            // A piece whose spans are all in mid-jump is not in the list.
            bool isListed = at < pieces.Count && layout.FirstSlotOf(pieces[at].Piece) <= landings.NextSlot;
            var (index, count) = isListed ? pieces[at++] : (layout.IndexAt(landings.NextSlot), 0);
            var piece = layout.Pieces[index];
            int living = size == 1 ? grower.Seed(piece) : Judge(piece, count, verdicts, loci);
            int grown = grower.Grow(piece, living, size);
            if (landings.NextSlot < piece.End)
                grown = landings.Land(piece, grower.Grown, grown);
            if (grown == 0)
                continue;

            if (sieves)
                CountInSieve(grower.Grown, grown);
            else
                Tally(grower.Grown, 0, grown, piece.Genome, isSieved: false);
            Array.Copy(grower.Grown, 0, spans, HomeOf(piece), grown);
            nextPieces.Add((index, grown));
            Count += grown;
        }

        (pieces, nextPieces) = (nextPieces, pieces);
    }

    /// <summary>Tallies the spans that pass the sum of all workers' sieves.</summary>
    [MethodImpl(Compile.Optimized)]
    public void TallyThrough(Sieve sum, WorkContext context)
    {
        foreach (var (index, count) in pieces)
        {
            context.Poll();
            var piece = layout.Pieces[index];
            int first = HomeOf(piece);

            // Look-ups wait for memory, so they get a loop of their own, in which many can be under way at once.
            for (int at = first; at < first + count; at++)
                spans[at].Set = sum.Passes(spans[at].Hash) ? 0 : Span.NoSet;
            Tally(spans, first, first + count, piece.Genome, isSieved: true);
        }
    }

    /// <summary>Where a piece keeps its spans.</summary>
    [MethodImpl(Compile.Inline)]
    private int HomeOf(LaidPiece piece) => piece.Rank - genesBeforeShare;

    /// <summary>Hands the grower the spans that live on, and counts them. One dies b steps after a locus.</summary>
    [MethodImpl(Compile.Optimized)]
    private int Judge(LaidPiece piece, int count, SetVerdict[] verdicts, Extent[] loci)
    {
        var (stored, living, alive) = (spans, grower.Living, 0);
        for (int at = HomeOf(piece), end = at + count; at < end; at++)
        {
            ref var span = ref stored[at];
            int steps = span.Steps;
            if (span.Set >= 0)
            {
                // A span of a cluster is a locus, so its steps go back to 0.
                ref var verdict = ref verdicts[span.Set];
                steps &= Branchless.MaskIfLess(verdict.Support, quorum);
                if (verdict.NextLocus >= 0)
                {
                    int shift = piece.ShiftOf(span.Left, span.Right);
                    loci[verdict.NextLocus++] = new Extent(span.Left + shift, span.Right + shift);
                }
            }

            // A dead span is overwritten by the next.
            living[alive] = span;
            living[alive].Steps = steps;
            alive += Branchless.OneIfLess(steps, b);
        }

        return alive;
    }

    [MethodImpl(Compile.Optimized)]
    private void CountInSieve(Span[] grown, int count)
    {
        for (int at = 0; at < count; at++)
            Sieve.Count(grown[at].Hash);
    }

    /// <summary>Gives each of some spans of one genome its set, and counts it there.</summary>
    [MethodImpl(Compile.Optimized)]
    private void Tally(Span[] grown, int first, int end, int genome, bool isSieved)
    {
        var (slots, sets) = (layout.Slots, Sets);
        int set = 0;
        int direction = 1;
        for (int at = first; at < end; at++)
        {
            ref var span = ref grown[at];
            if (isSieved && span.Set == Span.NoSet)
            {
                SievedOut++;
                continue;
            }

            // A genome like an earlier one meets the sets in the same order, or backwards, so a guess saves a look-up.
            var tallies = sets.Tallies;
            set += direction;
            if ((uint)set >= (uint)sets.Count || tallies[set].Hash != span.Hash)
            {
                int found = sets.Find(span.Hash);
                bool hasTurned = found == set - (2 * direction);
                direction = hasTurned ? -direction : direction;
                (set, tallies) = (found, sets.Tallies);
            }

            span.Set = set;
            ref var tally = ref tallies[set];
            int before = slots[span.Left - 1].Family;
            int after = slots[span.Right + 1].Family;
            if (tally.Spans++ == 0)
                (tally.Neighbour, tally.OtherNeighbour) = (before, after);
            else if (direction > 0 ? !tally.LiesBetween(before, after) : !tally.LiesBetween(after, before))
                tally.KeepNeighbours(before, after);
            tally.CountGenome(genome);
        }
    }
}
