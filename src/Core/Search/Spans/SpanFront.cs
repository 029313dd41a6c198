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

    /// <summary>
    /// A piece has no more spans of one size than genes, so it keeps them where its genes are, counted from
    /// <see cref="origin"/>.
    /// </summary>
    private readonly Span[] spans;
    private readonly int origin;
    private List<(int Piece, int Spans)> pieces,
        nextPieces = [];
    private SetTable nextSets = new();

    public SpanFront(PieceLayout layout, (int First, int End) share, int quorum, int b)
    {
        (this.layout, this.quorum, this.b) = (layout, quorum, b);
        pieces =
        [
            .. Enumerable
                .Range(share.First, share.End - share.First)
                .Select(piece => (piece, layout.Pieces[piece].Length)),
        ];
        Count = pieces.Sum(piece => piece.Spans);
        (origin, spans) = (layout.Pieces[share.First].Rank, new Span[Count]);
        grower = new SpanGrower(layout.Slots, pieces.Max(piece => piece.Spans), landings);
        Sieve = new Sieve(quorum);
    }

    public int Count { get; private set; }

    /// <summary>Once the workers' tables are merged, each tally counts the genomes of all.</summary>
    public SetTable Sets { get; private set; } = new();

    public Sieve Sieve { get; }

    /// <summary>How many of the spans got no tally.</summary>
    public int SievedOut { get; private set; }

    public int? NextLanding => landings.NextSize;

    /// <summary>The spans that are loci of clusters, with the number of genomes of each.</summary>
    public IEnumerable<(Extent Span, int Genomes)> Loci() =>
        from piece in pieces
        from span in new ArraySegment<Span>(spans, layout.Pieces[piece.Piece].Rank - origin, piece.Spans)
        where span.Set >= 0 && Sets.Tallies[span.Set].Genomes >= quorum
        select (new Extent(span.Left, span.Right), Sets.Tallies[span.Set].Genomes);

    /// <summary>
    /// Writes the wanted loci of the present size, and grows the spans to the next size at which any worker has some.
    /// </summary>
    /// <param name="size">The present size.</param>
    /// <param name="nextSize">The next one.</param>
    /// <param name="loci">Where the tallies' cursors point.</param>
    /// <param name="sieves">
    /// Whether the new spans are only counted in the <see cref="Sieve"/>, and tallied later.
    /// </param>
    /// <param name="context">Cancellation.</param>
    [MethodImpl(Compile.Optimized)]
    public void Advance(int size, int nextSize, Extent[] loci, bool sieves, WorkContext context)
    {
        landings.Reach(nextSize);
        nextSets.Clear(Sets.Count);
        nextPieces.Clear();
        (Count, SievedOut) = (0, 0);
        for (int at = 0; at < pieces.Count || landings.NextSlot < int.MaxValue; )
        {
            context.Poll();

            // A piece whose spans are all in mid-jump is not in the list.
            var (index, count) =
                at < pieces.Count && layout.FirstSlotOf(pieces[at].Piece) <= landings.NextSlot
                    ? pieces[at++]
                    : (layout.IndexAt(landings.NextSlot), 0);
            var piece = layout.Pieces[index];
            int grown = grower.Grow(piece, size == 1 ? grower.Seed(piece) : Judge(piece, count, loci), size);
            if (landings.NextSlot < piece.End)
                grown = landings.Land(piece, grower.Grown, grown);
            if (grown == 0)
                continue;

            if (sieves)
                Sift(grower.Grown, grown);
            else
                Tally(grower.Grown, 0, grown, piece.Genome, nextSets, null);
            Array.Copy(grower.Grown, 0, spans, piece.Rank - origin, grown);
            nextPieces.Add((index, grown));
            Count += grown;
        }

        (pieces, nextPieces, Sets, nextSets) = (nextPieces, pieces, nextSets, Sets);
    }

    /// <summary>Tallies the spans that pass the sum of all workers' sieves.</summary>
    public void TallyThrough(Sieve sieve, WorkContext context)
    {
        foreach (var (index, count) in pieces)
        {
            context.Poll();
            Tally(spans, layout.Pieces[index].Rank - origin, count, layout.Pieces[index].Genome, Sets, sieve);
        }
    }

    /// <summary>Hands the grower the spans that live on: a span dies b steps after its last locus.</summary>
    [MethodImpl(Compile.Optimized)]
    private int Judge(LaidPiece piece, int count, Extent[] loci)
    {
        var (stored, living, tallies, alive) = (spans, grower.Living, Sets.Tallies, 0);
        for (int at = piece.Rank - origin, end = at + count; at < end; at++)
        {
            ref var span = ref living[alive];
            span = stored[at];
            if (span.Set >= 0)
            {
                ref var tally = ref tallies[span.Set];
                span.Steps &= (tally.Genomes - quorum) >> 31;
                if (tally.Cursor >= 0)
                {
                    int shift = piece.ShiftOf(span.Left, span.Right);
                    loci[tally.Cursor++] = new Extent(span.Left + shift, span.Right + shift);
                }
            }

            alive += (span.Steps - b) >>> 31;
        }

        return alive;
    }

    [MethodImpl(Compile.Optimized)]
    private void Sift(Span[] grown, int count)
    {
        for (int at = 0; at < count; at++)
            Sieve.Count(grown[at].Hash);
    }

    [MethodImpl(Compile.Optimized)]
    private void Tally(Span[] grown, int first, int count, int genome, SetTable sets, Sieve? sieve)
    {
        // Look-ups wait for memory, so they get a loop of their own, in which many can be under way at once.
        int end = first + count,
            set = 0,
            step = 1;
        for (int at = first; sieve is not null && at < end; at++)
            grown[at].Set = sieve.Passes(grown[at].Hash) ? 0 : -1;

        var slots = layout.Slots;
        for (int at = first; at < end; at++)
        {
            ref var span = ref grown[at];
            if (sieve is not null && span.Set < 0)
            {
                SievedOut++;
                continue;
            }

            // A genome like an earlier one meets the sets in the same order, or backwards.
            var tallies = sets.Tallies;
            if ((uint)(set += step) >= (uint)sets.Count || tallies[set].Hash != span.Hash)
            {
                int found = sets.Find(span.Hash);
                (step, set, tallies) = (found == set - (2 * step) ? -step : step, found, sets.Tallies);
            }

            ref var tally = ref tallies[span.Set = set];
            int before = slots[span.Left - 1].Family,
                after = slots[span.Right + 1].Family;
            if (tally.Spans++ == 0)
                (tally.Neighbour, tally.OtherNeighbour, tally.Mark) = (before, after, -1);
            else if (
                step > 0
                    ? tally.Neighbour != before || tally.OtherNeighbour != after
                    : tally.Neighbour != after || tally.OtherNeighbour != before
            )
                tally.KeepNeighbours(before, after);
            tally.Genomes += (tally.Mark - genome) >>> 31;
            tally.Mark = genome;
        }
    }
}
