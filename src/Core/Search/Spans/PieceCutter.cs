using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Spans;

/// <summary>Cuts chromosomes where too many genes are set aside, or where the strand changes. O(genes).</summary>
/// <param name="Roles">The role of each family.</param>
/// <param name="MaximumGap">The most set-aside genes between two neighbours of a piece.</param>
/// <param name="SameStrand">Whether neighbours must lie on one strand.</param>
internal sealed record PieceCutter(Role[] Roles, int MaximumGap, bool SameStrand)
{
    private const long WiderThanAnyGap = 1L << 31;

    public bool Keeps(int signed) => Roles[SignedNumber.Magnitude(signed)] == Role.Kept;

    public List<Piece> Cut(NumberedGenomes genomes, int genome)
    {
        List<Piece> pieces = [];
        foreach (var chromosome in genomes.Orders[genome].Parts)
            Cut(genome, chromosome, genomes.Signed[genome], pieces);
        return pieces;
    }

    [MethodImpl(Compile.Inline)]
    private static bool AreOnOneStrand(int one, int other) => (one ^ other) >= 0;

    [MethodImpl(Compile.Optimized)]
    private void Cut(int genome, Chromosome chromosome, int[] signed, List<Piece> pieces)
    {
        var roles = Roles;
        int origin = chromosome.First;
        int firstPiece = pieces.Count;

        // The piece so far: the positions of its first and last kept gene, and how many are kept.
        int first = -1;
        int last = -1;
        int kept = 0;
        long gap = 0;
        long gapAtOrigin = 0;
        for (int position = origin, end = origin + chromosome.GeneCount; position < end; position++)
        {
            var role = roles[SignedNumber.Magnitude(signed[position])];
            if (role != Role.Kept)
            {
                gap += role == Role.Cuts ? WiderThanAnyGap : 1;
                continue;
            }

            if (last < 0)
            {
                (first, gapAtOrigin) = (position, gap);
            }
            else if (!Joins(gap, signed[last], signed[position]))
            {
                pieces.Add(Between(genome, chromosome, first, last, kept));
                (first, kept) = (position, 0);
            }

            (last, gap) = (position, 0);
            kept++;
        }

        if (last < 0)
            return;
        pieces.Add(Between(genome, chromosome, first, last, kept));
        int firstKept = origin + pieces[firstPiece].Stretch.Offset;
        if (chromosome.IsCircular && Joins(gap + gapAtOrigin, signed[last], signed[firstKept]))
            JoinOverOrigin(pieces, firstPiece);
    }

    private static Piece Between(int genome, Chromosome chromosome, int first, int last, int kept) =>
        new(genome, new Stretch(chromosome, first - chromosome.First, last - first + 1), kept, IsRing: false);

    /// <summary>The last piece of a circle goes on into its first. If they are the same, that is a ring.</summary>
    private static void JoinOverOrigin(List<Piece> pieces, int first)
    {
        int last = pieces.Count - 1;
        var (head, tail) = (pieces[first], pieces[last]);
        if (first == last)
        {
            pieces[last] = tail with { IsRing = true };
            return;
        }

        int toOrigin = tail.Stretch.Chromosome.GeneCount - tail.Stretch.Offset;
        var joined = tail.Stretch with { Length = toOrigin + head.Stretch.Offset + head.Stretch.Length };
        pieces[last] = tail with { Stretch = joined, Kept = tail.Kept + head.Kept };
        pieces.RemoveAt(first);
    }

    [MethodImpl(Compile.Inline)]
    private bool Joins(long gap, int one, int next) => gap <= MaximumGap && (!SameStrand || AreOnOneStrand(one, next));
}
