using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// A short cut past the tally of <see cref="Reduction"/>, for genomes that all have the same genes, once each.
/// It needs a byte for a gene where the tally needs four, so it misses the cache less.
/// </summary>
internal static class EqualContent
{
    private const byte Unmet = 1;

    /// <summary>
    /// Each genome costs a pass over all numbers, though a fast one. So there may be only this many for each gene.
    /// </summary>
    private const int MostNumbersForAGene = 8;

    /// <summary>True only if the content is equal. It gives up on sparse numbers.</summary>
    public static bool IsProven(GeneOrder[] genomes, GeneNumbering numbering, WorkContext context)
    {
        int genes = genomes[0].GeneCount;
        bool isSparse = numbering.Count > (long)MostNumbersForAGene * genes;
        if (isSparse || !Array.TrueForAll(genomes, genome => genome.GeneCount == genes))
            return false;
        byte[] wanted = new byte[numbering.Count];
        if (!MarkOnce(numbering.Of(0, context), wanted))
            return false;
        if (numbering.NoFamily >= 0 && wanted[numbering.NoFamily] == Unmet)
            return false;

        // A genome of n genes that meets all n of the reference has no other, and none twice.
        int workers = Workers.CountForGenomes(genomes.Length - 1, genes, context);
        byte[]?[] checklists = new byte[workers][];
        bool isEqual = true;
        Workers.ForEach(genomes.Length - 1, workers, context, (worker, item, own) =>
        {
            own.Report("Finding shared genes", item, genomes.Length);
            byte[] checklist = checklists[worker] ??= new byte[wanted.Length];
            if (isEqual && !MeetsAll(numbering.Of(item + 1, own), wanted, checklist))
                isEqual = false;
        });
        return isEqual;
    }

    /// <summary>
    /// Whether a genome counts upward on the plus strand, as the paper's reference does. Its genes' ranks then need no
    /// look-up.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static bool CountsUp(int[] genome)
    {
        int first = genome[0];
        for (int position = 0; position < genome.Length; position++)
        {
            if (genome[position] != first + position)
                return false;
        }

        return first >= 0;
    }

    /// <summary>What <see cref="Reduction.Rank"/> would leave.</summary>
    public static int[] Codes(int[] reference, int numbers)
    {
        int[] codes = new int[numbers];
        Reduction.Rank(reference, codes, rounds: 0);
        return codes;
    }

    /// <summary>
    /// As <see cref="Reduction.Write"/> for one chromosome. With no gene to drop, no store waits for a look-up.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static void Write(int[] genome, int[] codes, int[] buffer)
    {
        for (int position = 0; position < genome.Length; position++)
        {
            int gene = genome[position];
            buffer[position] = Reduction.CodeOf(gene, codes[SignedNumber.Magnitude(gene)]);
        }
    }

    /// <summary>The same, if the reference counts up from <paramref name="first"/>.</summary>
    [MethodImpl(Compile.Optimized)]
    public static void Write(int[] genome, int first, int[] buffer)
    {
        int firstCode = SignedCode.ForwardCode(first);
        for (int position = 0; position < genome.Length; position++)
            buffer[position] = CodeOfOwnNumber(genome[position]) - firstCode;
    }

    /// <summary>
    /// Twice the magnitude, and 1 more on the minus strand. There the sign is all ones, so the exclusive or gives twice
    /// the magnitude less 1, and taking away twice the sign adds 2.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private static int CodeOfOwnNumber(int gene)
    {
        int sign = gene >> 31;
        return ((gene << 1) ^ sign) - (sign << 1);
    }

    [MethodImpl(Compile.Optimized)]
    private static bool MarkOnce(int[] genome, byte[] marks)
    {
        foreach (int gene in genome)
        {
            ref byte mark = ref marks[SignedNumber.Magnitude(gene)];
            if (mark == Unmet)
                return false;
            mark = Unmet;
        }

        return true;
    }

    [MethodImpl(Compile.Optimized)]
    private static bool MeetsAll(int[] genome, byte[] wanted, byte[] checklist)
    {
        Buffer.BlockCopy(wanted, 0, checklist, 0, wanted.Length);
        int position = 0;
        for (; position < genome.Length - 7; position += 8)
        {
            // A processor may hold a load back until it knows where all earlier stores go. So eight loads come first,
            // and wait once.
            int a = genome[position],
                b = genome[position + 1],
                c = genome[position + 2],
                d = genome[position + 3];
            int e = genome[position + 4],
                f = genome[position + 5],
                g = genome[position + 6],
                h = genome[position + 7];
            Meet(checklist, a, b, c, d);
            Meet(checklist, e, f, g, h);
        }

        for (; position < genome.Length; position++)
            Meet(checklist, genome[position]);
        return Array.IndexOf(checklist, Unmet) < 0;
    }

    [MethodImpl(Compile.Inline)]
    private static void Meet(byte[] checklist, int a, int b, int c, int d)
    {
        Meet(checklist, a);
        Meet(checklist, b);
        Meet(checklist, c);
        Meet(checklist, d);
    }

    [MethodImpl(Compile.Inline)]
    private static void Meet(byte[] checklist, int gene) => checklist[SignedNumber.Magnitude(gene)] = 0;
}
