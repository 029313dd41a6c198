using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Copies;

/// <summary>
/// Makes one gene of those that a table of families shows to be its fragments or isoforms. All others of one family are
/// copies. A gene becomes its first piece, which grows over those that follow it directly. O(n).
/// </summary>
internal sealed class Fragments
{
    /// <summary>So many genes may lie between two fragments, as an insertion sequence has.</summary>
    private const int LongestInsertion = 2;

    /// <summary>A fragment at the end of a contig may have so many stumps beyond it.</summary>
    private const int MostStumps = 1;

    /// <summary>Fragments are further apart than their neighbours say if so many bases lie between them.</summary>
    private const long LongestGap = 10_000;

    private readonly GeneTable genes;
    private readonly object?[] wholes;
    private readonly bool mayListIsoforms;
    private readonly bool[] isDropped;
    private readonly long[]? ends;

    /// <summary>The coding bases of each gene that has grown.</summary>
    private readonly Dictionary<int, (long Start, long End)> grown = [];

    /// <summary>For each gene in fragments, the one seen last.</summary>
    private readonly Dictionary<object, (Chromosome On, int Position)> lastPieces = [];

    private Fragments(GeneOrder genome, object?[] wholes)
    {
        (genes, this.wholes) = (genome.Table, wholes);
        isDropped = new bool[genes.Count];
        ends = genes.Ends?.ToArray();

        // An annotation says itself which transcripts are one gene. A list does not, and without strands two genes may
        // overlap as well.
        bool isList =
            genome.Reading?.Format
            is nameof(GeneOrderFormat.Bed)
                or nameof(GeneOrderFormat.Table)
                or nameof(GeneOrderFormat.MCScanX);
        mayListIsoforms = isList && ends is not null && genome.HasStrands;
    }

    /// <param name="genome">The genome, named by families.</param>
    /// <param name="wholes">
    /// For each gene, what it shares with the other fragments that the table lists, or null.
    /// </param>
    /// <param name="context">Cancellation.</param>
    public static GeneOrder Join(GeneOrder genome, object?[] wholes, WorkContext context)
    {
        var fragments = new Fragments(genome, wholes);
        foreach (var chromosome in genome.Parts)
            fragments.JoinOn(chromosome, context);
        return fragments.isDropped.Contains(true)
            ? genome.With(genes: fragments.Grown()).Where(position => !fragments.isDropped[position], context)
            : genome;
    }

    private static bool IsAtEnd(Chromosome chromosome, int position) =>
        Math.Min(position - chromosome.First, chromosome.First + chromosome.GeneCount - 1 - position) <= MostStumps;

    private void JoinOn(Chromosome chromosome, WorkContext context)
    {
        int kept = -1;
        for (int position = chromosome.First; position < chromosome.First + chromosome.GeneCount; position++)
        {
            context.PollAt(position);
            bool isIsoform = kept >= 0 && IsIsoformOf(kept, position),
                isFragment = ContinuesFragment(chromosome, position);
            if (isIsoform || (isFragment && kept >= 0 && wholes[kept] == wholes[position]))
                Grow(kept, position);
            isDropped[position] = isIsoform || isFragment;
            kept = isDropped[position] ? kept : position;
            if (wholes[position] is { } whole)
                lastPieces[whole] = (chromosome, position);
        }
    }

    private bool IsIsoformOf(int kept, int position) =>
        mayListIsoforms
        && genes.NameAt(position) != Gene.NoFamily
        && genes.NameAt(position) == genes.NameAt(kept)
        && genes.IsReversedAt(position) == genes.IsReversedAt(kept)
        && RepeatedRows.MostlyOverlap(genes.Starts![kept], ends![kept], genes.Starts[position], ends[position]);

    /// <summary>
    /// Panaroo writes fragments and merged copies alike, so their places decide. Fragments follow each other on one
    /// strand, or lie at the ends of two contigs, or on either side of a circle's origin.
    /// </summary>
    private bool ContinuesFragment(Chromosome chromosome, int position)
    {
        if (wholes[position] is not { } whole || !lastPieces.TryGetValue(whole, out var last))
            return false;
        bool areAtEnds = IsAtEnd(last.On, last.Position) && IsAtEnd(chromosome, position);
        if (last.On != chromosome)
            return areAtEnds && !chromosome.IsCircular && !last.On.IsCircular;
        bool areNear =
            position - last.Position - 1 <= LongestInsertion
            && (ends is null || genes.Starts![position] - genes.Ends![last.Position] <= LongestGap);
        return genes.IsReversedAt(position) == genes.IsReversedAt(last.Position)
            && (areNear || (areAtEnds && chromosome.IsCircular));
    }

    private void Grow(int kept, int piece)
    {
        if (ends is null)
            return;
        bool crossesOrigin = ends[piece] < genes.Starts![piece];
        ends[kept] = crossesOrigin ? ends[piece] : Math.Max(ends[piece], ends[kept]);
        var (start, end) = grown.TryGetValue(kept, out var coding) ? coding : genes.CodingSpanAt(kept);
        var added = genes.CodingSpanAt(piece);
        grown[kept] = crossesOrigin ? default : (Math.Min(start, added.Start), Math.Max(end, added.End));
    }

    private GeneTable Grown()
    {
        var table = genes.WithPlaces(genes.Starts, ends);
        if (table is not { CodingStarts: { } codingStarts, CodingEnds: { } codingEnds })
            return table;

        // These columns are new, and nobody else has seen them yet.
        foreach (var gene in grown)
            (codingStarts[gene.Key], codingEnds[gene.Key]) = gene.Value;
        return table;
    }
}
