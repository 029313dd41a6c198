using NestedIntervals.Genomes;

namespace NestedIntervals.Comparison;

/// <summary>
/// Two genomes as permutations of the genes that they share. One instance serves pair after pair without allocating.
/// </summary>
internal sealed class GenomePair(GeneOrder[] genomes, GeneNumbering numbering) : IPermutations
{
    /// <summary>First the tally, then the codes; all zeros between pairs.</summary>
    private readonly int[] codes = new int[numbering.Count];
    private readonly int[][] orders =
    [
        [],
        [],
    ];
    private readonly ReducedGenome[] shapes = new ReducedGenome[2];
    private readonly bool[][] circles =
    [
        [],
        [],
    ];

    public int GeneCount { get; private set; }

    public int GenomeCount => 2;

    public bool IsCircular => shapes[0].IsOneCircle && shapes[1].IsOneCircle;

    public bool HasCircle => shapes[0].HasCircle || shapes[1].HasCircle;

    public bool HasOpenedCircles => !IsCircular && HasCircle;

    public bool IsSplit => shapes[0].Length > GeneCount || shapes[1].Length > GeneCount;

    public bool IsReferenceSplit => shapes[0].Length > GeneCount;

    public int BufferLength { get; private set; }

    public void Load(int first, int second, WorkContext context)
    {
        int[] reference = numbering.Of(first, context),
            other = numbering.Of(second, context);
        Reduction.Tally(reference, codes, 0);
        Reduction.Tally(other, codes, 1);
        if (numbering.NoFamily >= 0)
            codes[numbering.NoFamily] = 0;
        GeneCount = Reduction.Rank(reference, codes, 2);
        BufferLength = Math.Max(
            Reduction.BufferLength(GeneCount, genomes[first]),
            Reduction.BufferLength(GeneCount, genomes[second])
        );
        shapes[0] = Reduction.Write(genomes[first], reference, codes, Buffers.Reserve(ref orders[0], BufferLength));
        shapes[1] = Reduction.Write(genomes[second], other, codes, Buffers.Reserve(ref orders[1], BufferLength));
        NoteCircles(genomes[first], reference, ref circles[0]);
        NoteCircles(genomes[second], other, ref circles[1]);
        Forget(reference);
        Forget(other);
    }

    public int Read(int genome, int[] buffer, WorkContext context)
    {
        Array.Copy(orders[genome], buffer, shapes[genome].Length);
        return shapes[genome].Length;
    }

    /// <summary>Whether each chromosome that has a shared gene is a circle.</summary>
    public bool[] CirclesOf(int genome) => circles[genome];

    /// <summary>A genome against itself: every stretch is an interval of either kind, and is 1-nested.</summary>
    public long CountAgainstItself(int genome)
    {
        if (IsCircular)
            return ((long)GeneCount * (GeneCount - 2)) + 1;
        long count = 0;
        int[] order = orders[genome];
        for (int position = 0, before = 0; position < shapes[genome].Length; position++)
        {
            if (order[position] == Reduction.Break)
                before = 0;
            else
                count += before++;
        }

        return count;
    }

    private void NoteCircles(GeneOrder genome, int[] numbers, ref bool[] isCircle)
    {
        Buffers.Reserve(ref isCircle, genome.Parts.Length);
        int kept = 0;
        foreach (var chromosome in genome.Parts)
        {
            int position = chromosome.First,
                end = position + chromosome.GeneCount;
            while (position < end && !Reduction.IsShared(codes[SignedNumber.Magnitude(numbers[position])]))
                position++;
            if (position < end)
                isCircle[kept++] = chromosome.IsCircular;
        }
    }

    private void Forget(int[] genome)
    {
        foreach (int gene in genome)
            codes[SignedNumber.Magnitude(gene)] = 0;
    }
}
