using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search.Neighbours;

/// <summary>
/// The genes of all genomes in one array, which can be walked from any gene: around a circle, and never over the end
/// of a contig or, if asked, a change of strand. A gene's family and flags share one int, so a visit costs one cache
/// line.
/// </summary>
internal sealed class GeneRoad
{
    public const int Forward = 1;
    public const int Backward = -1;

    /// <summary>What <see cref="Step"/> gives where the road ends.</summary>
    public const int Nowhere = -1;

    private const int EdgeBefore = 1;
    private const int EdgeAfter = 2;
    private const int BesideOrigin = 4;
    private const int AtContigEnd = 8;
    private const int Marked = 16;
    private const int FlagBits = 5;

    /// <summary>A block is the genes of one word of <see cref="taken"/>.</summary>
    private const int BlockBits = 6;

    private readonly int[] genes;

    /// <summary>A bit for each gene. Most genes that a search meets are taken, and these bits fit the cache.</summary>
    private readonly ulong[] taken;
    private readonly int[] genomesOfBlocks;
    private readonly Dictionary<(int Gene, int Direction), int> overOrigin = [];

    public GeneRoad(NumberedGenomes genomes, bool sameStrand, WorkContext context)
    {
        Limits.Check(genomes.FamilyCount, int.MaxValue >> FlagBits, "families in one search");
        Genomes = genomes;
        Starts = new int[genomes.Count + 1];
        for (int genome = 0; genome < genomes.Count; genome++)
            Starts[genome + 1] = Starts[genome] + genomes.Signed[genome].Length;
        genes = new int[Starts[genomes.Count]];
        taken = new ulong[(genes.Length >> BlockBits) + 1];
        genomesOfBlocks = new int[taken.Length];
        for (int genome = 0, block = 0; genome < genomes.Count; genome++)
        {
            context.Poll();
            while (block << BlockBits < Starts[genome + 1])
                genomesOfBlocks[block++] = genome;
            Lay(genomes.Signed[genome], Starts[genome], sameStrand);
            foreach (var chromosome in genomes.Orders[genome].Parts)
                Close(chromosome, genome, sameStrand);
        }
    }

    public NumberedGenomes Genomes { get; }

    /// <summary>Each genome's first gene, and then the number of all genes.</summary>
    public int[] Starts { get; }

    public int SizeOf(int genome) => Starts[genome + 1] - Starts[genome];

    [MethodImpl(Compile.Inline)]
    public int FamilyAt(int gene) => genes[gene] >> FlagBits;

    [MethodImpl(Compile.Inline)]
    public int GenomeOf(int gene)
    {
        int genome = genomesOfBlocks[gene >> BlockBits];
        while (Starts[genome + 1] <= gene)
            genome++;
        return genome;
    }

    /// <summary>The next gene, <see cref="Forward"/> or <see cref="Backward"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public int Step(int gene, int direction) =>
        (genes[gene] & (direction == Forward ? EdgeAfter : EdgeBefore)) == 0
            ? gene + direction
            : StepOverEdge(gene, direction);

    /// <summary>Whether a part that holds this gene reaches the end of its contig.</summary>
    [MethodImpl(Compile.Inline)]
    public bool IsAtContigEnd(int gene) => (genes[gene] & AtContigEnd) != 0;

    /// <summary>Whether a cluster has the gene, or it is set aside. Later clusters see only a gap there.</summary>
    [MethodImpl(Compile.Inline)]
    public bool IsTaken(int gene) => (taken[gene >> BlockBits] & (1UL << gene)) != 0;

    public void Take(int gene) => taken[gene >> BlockBits] |= 1UL << gene;

    public void Release(int gene) => taken[gene >> BlockBits] &= ~(1UL << gene);

    /// <summary>Whether the walk in hand has been here. Each walk removes its marks before the next begins.</summary>
    [MethodImpl(Compile.Inline)]
    public bool IsMarked(int gene) => (genes[gene] & Marked) != 0;

    [MethodImpl(Compile.Inline)]
    public void Mark(int gene) => genes[gene] |= Marked;

    [MethodImpl(Compile.Inline)]
    public void Unmark(int gene) => genes[gene] &= ~Marked;

    /// <summary>The genes from one forward to another, over the origin if need be.</summary>
    public Stretch StretchOf(int genome, int first, int last)
    {
        int position = first - Starts[genome];
        var chromosome = ChromosomeAt(Genomes.Orders[genome].Parts, position);
        int lap = last < first ? chromosome.GeneCount : 0;
        return new Stretch(chromosome, position - chromosome.First, last + lap - first + 1);
    }

    private static Chromosome ChromosomeAt(Chromosome[] chromosomes, int position)
    {
        int low = 0;
        for (int high = chromosomes.Length; high - low > 1; )
        {
            int middle = (low + high) / 2;
            (low, high) = chromosomes[middle].First <= position ? (middle, high) : (low, middle);
        }

        return chromosomes[low];
    }

    private int StepOverEdge(int gene, int direction) =>
        (genes[gene] & BesideOrigin) != 0 && overOrigin.TryGetValue((gene, direction), out int next) ? next : Nowhere;

    [MethodImpl(Compile.Optimized)]
    private void Lay(int[] signed, int start, bool sameStrand)
    {
        for (int position = 0; position < signed.Length; position++)
            genes[start + position] = SignedNumber.Magnitude(signed[position]) << FlagBits;
        for (int position = 1; sameStrand && position < signed.Length; position++)
        {
            if (SignedNumber.ReversedBit(signed[position - 1]) == SignedNumber.ReversedBit(signed[position]))
                continue;
            genes[start + position - 1] |= EdgeAfter;
            genes[start + position] |= EdgeBefore;
        }
    }

    /// <summary>Puts edges around a chromosome, and joins them if it is a circle.</summary>
    private void Close(Chromosome chromosome, int genome, bool sameStrand)
    {
        int first = Starts[genome] + chromosome.First;
        int last = first + chromosome.GeneCount - 1;
        genes[first] |= EdgeBefore;
        genes[last] |= EdgeAfter;
        for (int inward = 0; inward <= Math.Min(PresenceRule.MostGenesBeyondEnd, last - first); inward++)
        {
            foreach (int gene in (int[])[first + inward, last - inward])
                genes[gene] |= PresenceRule.ReachesContigEnd(new Stretch(chromosome, gene - first, 1))
                    ? AtContigEnd
                    : 0;
        }

        var table = Genomes.Orders[genome].Table;
        bool turns = table.IsReversedAt(first - Starts[genome]) != table.IsReversedAt(last - Starts[genome]);
        if (!chromosome.IsCircular || (sameStrand && turns))
            return;
        genes[first] |= BesideOrigin;
        genes[last] |= BesideOrigin;
        overOrigin[(first, Backward)] = last;
        overOrigin[(last, Forward)] = first;
    }
}
