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

    [MethodImpl(Compile.Optimized)]
    private void Cut(int genome, Chromosome chromosome, int[] signed, List<Piece> pieces)
    {
        var roles = Roles;
        int origin = chromosome.First,
            end = origin + chromosome.GeneCount,
            firstPiece = pieces.Count;
        int first = -1,
            last = -1,
            kept = 0;
        long gap = 0,
            gapAtOrigin = 0;
        for (int position = origin; position < end; position++)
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
                pieces.Add(
                    new Piece(genome, new Stretch(chromosome, first - origin, last - first + 1), kept, IsRing: false)
                );
                (first, kept) = (position, 0);
            }

            (last, gap) = (position, 0);
            kept++;
        }

        if (last < 0)
            return;
        var tail = new Piece(genome, new Stretch(chromosome, first - origin, last - first + 1), kept, IsRing: false);
        var head = pieces.Count > firstPiece ? pieces[firstPiece] : tail;
        if (!chromosome.IsCircular || !Joins(gap + gapAtOrigin, signed[last], signed[origin + head.Stretch.Offset]))
        {
            pieces.Add(tail);
        }
        else if (pieces.Count == firstPiece)
        {
            pieces.Add(tail with { IsRing = true });
        }
        else
        {
            pieces.RemoveAt(firstPiece);
            pieces.Add(
                tail with
                {
                    Stretch = tail.Stretch with { Length = end - first + head.Stretch.Offset + head.Stretch.Length },
                    Kept = kept + head.Kept,
                }
            );
        }
    }

    [MethodImpl(Compile.Inline)]
    private bool Joins(long gap, int one, int next) => gap <= MaximumGap && (!SameStrand || (one ^ next) >= 0);
}
