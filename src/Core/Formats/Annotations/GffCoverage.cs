using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Notices a GFF file that has only a part of what its header and its sequences' rows promise. The format has no end
/// mark, so the sign is a long stretch without genes beside others that are full of them.
/// </summary>
internal sealed class GffCoverage(TextSource source)
{
    /// <summary>A prokaryote has a gene in each kilobase, and no such stretch without one.</summary>
    private const int LongStretch = 30_000;
    private const int MostBasesForGene = 3_000;

    /// <summary>A draft may end in any number of shorter contigs without genes.</summary>
    private const int ShortestWithGene = 1_000;

    /// <summary>A stretch is out of the ordinary if it is so many times the widest between two genes.</summary>
    private const int TimesWidestGap = 10;

    private readonly Dictionary<ChromosomeDraft, (long Start, long End)> declared = [];
    private bool isFromNcbi;
    private long endMarkLine;

    /// <summary>Takes in a '##sequence-region' line.</summary>
    public void Declare(ChromosomeDraft chromosome, long start, long end) => declared[chromosome] = (start, end);

    /// <summary>NCBI's files end with '###'.</summary>
    public void ReadComment(string line)
    {
        isFromNcbi |= line.StartsWith("#!processor NCBI annotwriter", StringComparison.Ordinal);
        endMarkLine = line == "###" ? source.Line : endMarkLine;
    }

    /// <summary>
    /// Makes lines of the circles of which the file has only a part, and warns of a file that stops early.
    /// </summary>
    /// <param name="inFileOrder">The sequences as the file first names them, with their genes in order.</param>
    /// <param name="last">That of the last row.</param>
    /// <param name="lastRowLine">The line of that row.</param>
    /// <param name="hasSequences">Whether FASTA follows the rows, which shows that they are all there.</param>
    /// <returns>Whether the file says that all its sequences are excerpts.</returns>
    public bool Check(List<ChromosomeDraft> inFileOrder, ChromosomeDraft? last, long lastRowLine, bool hasSequences)
    {
        bool hasEnd = hasSequences || (isFromNcbi && endMarkLine > lastRowLine);
        bool stopsEarly = !hasEnd && last is { Loci.Count: > 0 } && StopsEarly(inFileOrder, last);
        if (stopsEarly)
            source.Warn(
                $"the genes stop at base {Wording.Number(last!.Loci.Max(locus => locus.End))} of "
                    + $"{Wording.Quote(last.Name ?? "")}, but the file says that the sequence is longer. It "
                    + "seems to be cut short. Download or copy it again, unless you meant to keep only these "
                    + "rows."
            );
        foreach (var circle in inFileOrder.Where(chromosome => chromosome is { IsCircular: true, Loci.Count: > 0 }))
        {
            bool isPart = !IsExcerpt(circle) && HasEmptyArc(circle);
            circle.IsCircular = !isPart && !IsExcerpt(circle);
            if (isPart && !(stopsEarly && circle == last))
                source.Warn(
                    $"the genes cover only a part of the circle {Wording.Quote(circle.Name ?? "")}, which "
                        + "was read as a linear excerpt. If these are all of its genes, use "
                        + "ReadOptions.Topology = Circular."
                );
        }

        return inFileOrder.TrueForAll(IsExcerpt);
    }

    /// <summary>Whether a stretch without genes is unlike all that lies between a sequence's genes.</summary>
    private static bool IsConspicuous(long stretch, List<Locus> genes)
    {
        long widest = 0,
            reach = genes[0].End;
        foreach (var gene in genes)
            (widest, reach) = (Math.Max(widest, gene.Start - reach), Math.Max(reach, gene.End));
        return stretch >= LongStretch
            && stretch > TimesWidestGap * widest
            && reach - genes[0].Start < (long)MostBasesForGene * genes.Count;
    }

    private static long TailOf(ChromosomeDraft chromosome) =>
        (chromosome.BasePairs ?? 0) - chromosome.Loci.Max(locus => Math.Max(locus.Start, locus.End));

    private static bool HasEmptyArc(ChromosomeDraft circle) =>
        !circle.Loci.Exists(locus => locus.End < locus.Start)
        && IsConspicuous(circle.Loci[0].Start + TailOf(circle), circle.Loci);

    private bool IsExcerpt(ChromosomeDraft chromosome) =>
        declared.TryGetValue(chromosome, out var range) && (range.Start > 1 || range.End < chromosome.BasePairs);

    private bool StopsEarly(List<ChromosomeDraft> inFileOrder, ChromosomeDraft last)
    {
        if (isFromNcbi && source.IsAtUnendedLine)
            return true;
        if (IsExcerpt(last) || last.Loci[0].Start >= LongStretch)
            return false;
        if (isFromNcbi && 2 * TailOf(last) > last.BasePairs)
            return true;

        // Prokka lists all its contigs in the header, in the order of their rows.
        var later = inFileOrder.Skip(inFileOrder.IndexOf(last) + 1).ToList();
        long unseen = later.Exists(chromosome => chromosome.Loci.Count > 0)
            ? 0
            : later.Where(contig => contig.BasePairs >= ShortestWithGene).Sum(contig => contig.BasePairs) ?? 0;
        var fullest = inFileOrder.Aggregate((best, next) => next.Loci.Count > best.Loci.Count ? next : best);
        return IsConspicuous(Math.Max(0, TailOf(last)) + unseen, fullest.Loci);
    }
}
