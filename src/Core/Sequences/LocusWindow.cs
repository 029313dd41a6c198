using System.Text.RegularExpressions;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Sequences;

/// <summary>
/// The bases of a chromosome that a record holds, and the way from the chromosome's positions to the record's. All
/// positions count from 1. Lengths and offsets are taken round the chromosome, so that the origin is no special case.
/// </summary>
/// <param name="start">The first base on the chromosome's plus strand.</param>
/// <param name="length">The number of bases, at most the chromosome's.</param>
/// <param name="chromosomeLength">The chromosome's.</param>
/// <param name="isTurned">Whether the record is the reverse complement.</param>
internal sealed class LocusWindow(long start, long length, long chromosomeLength, bool isTurned)
{
    public long Length => length;

    /// <summary>Whether the record is a whole circle.</summary>
    public bool IsCircular { get; private init; }

    /// <summary>As in '120..4500', with the end before the start over the origin.</summary>
    public string Range => $"{Wording.Digits(start)}..{Wording.Digits(End)}";

    private long End => ((start + length - 2) % chromosomeLength) + 1;

    /// <summary>
    /// From the first base of the genes to their last, or all of a circle that they go round or of a whole genome's
    /// chromosome. Null if a gene lies off the sequence.
    /// </summary>
    public static LocusWindow? Around(ChosenLocus locus, List<LocusGene> genes, long chromosomeLength)
    {
        var (chromosome, _, _) = locus.Region.Whole;

        // GFF3 lets a gene pass the stated end of a sequence that it does not call a circle.
        bool mayPassEnd = chromosome.IsCircular || chromosome.BasePairs == chromosomeLength;
        long first = long.MaxValue;
        long last = long.MinValue;
        foreach (var gene in genes)
        {
            var span = gene.Span;
            if (span.Start > chromosomeLength || span.End > (mayPassEnd ? 2 : 1) * chromosomeLength)
                return null;
            int number = locus.Region.Whole.Offset + gene.Index;
            int lap =
                number < 0 ? -1
                : number >= chromosome.GeneCount ? 1
                : 0;
            long unrolled = span.Start + (lap * chromosomeLength);
            first = Math.Min(first, unrolled);
            last = Math.Max(last, unrolled + LengthOf(span, chromosomeLength) - 1);
        }

        bool goesRound =
            last - first >= chromosomeLength || (chromosome.IsCircular && genes.Count == chromosome.GeneCount);
        bool isWhole = locus.Tag is null && chromosome.Layout is { ContinuesBefore: false, ContinuesAfter: false };
        return goesRound || isWhole
            ? new(1, chromosomeLength, chromosomeLength, locus.IsTurned)
            {
                IsCircular = goesRound || last > chromosomeLength,
            }
            : new(Modulo(first - 1, chromosomeLength) + 1, last - first + 1, chromosomeLength, locus.IsTurned);
    }

    /// <summary>The record's bases, in capitals.</summary>
    public string Cut(Slice bases) =>
        Translator.Splice([new(start, start + length - 1, isTurned)], bases, isCircular: true)!;

    /// <summary>As in NC_000932_120-4500, with _rc for a reverse complement. A whole sequence keeps its name.</summary>
    public string NameOn(Chromosome chromosome) =>
        Regex.Replace(chromosome.Name, "[^A-Za-z0-9._-]+", "_")
        + (start == 1 && length == chromosomeLength ? "" : "_" + Range.Replace("..", "-"))
        + (isTurned ? "_rc" : "");

    /// <summary>
    /// A location's parts in the record, from the 5' end on. Those that are not wholly inside it are left out. Two that
    /// meet at the chromosome's origin become one, and one that passes the record's origin becomes two.
    /// </summary>
    public List<BaseRange> Map(IEnumerable<BaseRange> location)
    {
        List<BaseRange> mapped = [];
        foreach (var part in JoinedAtOrigin(location).Where(Holds))
        {
            long from = OffsetOf(part) + 1;
            long to = from + LengthOf(part) - 1;
            bool isReversed = part.IsReversed == true;
            BaseRange[] pieces =
                to <= length ? [new(from, to, isReversed)]
                : isReversed ? [new(1, to - length, true), new(from, length, true)]
                : [new(from, length, false), new(1, to - length, false)];
            mapped.AddRange(isTurned ? pieces.Select(Turned) : pieces);
        }

        return mapped;
    }

    public bool Holds(BaseRange part) => IsCircular || OffsetOf(part) + LengthOf(part) <= length;

    public long LengthOf(BaseRange part) => LengthOf(part, chromosomeLength);

    private static long LengthOf(BaseRange part, long chromosomeLength) =>
        part.Length + (part.End < part.Start ? chromosomeLength : 0);

    private static long Modulo(long value, long divisor) => ((value % divisor) + divisor) % divisor;

    private long OffsetOf(BaseRange part) => Modulo(part.Start - start, chromosomeLength);

    private BaseRange Turned(BaseRange part) => new(length + 1 - part.End, length + 1 - part.Start, !part.IsReversed);

    private List<BaseRange> JoinedAtOrigin(IEnumerable<BaseRange> location)
    {
        List<BaseRange> joined = [];
        foreach (var part in location)
        {
            if (joined is [.., var previous] && previous.IsReversed == part.IsReversed)
            {
                var (left, right) = part.IsReversed == true ? (part, previous) : (previous, part);
                var both = left with { End = right.End };
                if (left.End == chromosomeLength && right.Start == 1 && right.End < left.Start && Holds(both))
                {
                    joined[joined.Count - 1] = both;
                    continue;
                }
            }

            joined.Add(part);
        }

        return joined;
    }
}
