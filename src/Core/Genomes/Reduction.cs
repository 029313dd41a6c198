using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// The three passes that turn numbered genomes into permutations of the genes that occur once in each:
/// tally every genome, rank the reference, write a genome. Each is linear in the genome that it reads.
/// </summary>
internal static class Reduction
{
    /// <summary>Stands between two chromosomes. It is less than every gene's code.</summary>
    public const int Break = -1;

    /// <summary>The tally of a gene that cannot be shared. No round has this number.</summary>
    public const int Struck = int.MaxValue;

    /// <summary>
    /// After rounds 0..k-1, a gene's tally is k exactly if it occurred once in each of those genomes.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static void Tally(int[] genome, int[] tally, int round)
    {
        foreach (int gene in genome)
        {
            ref int count = ref tally[SignedNumber.Magnitude(gene)];
            count = count == round ? round + 1 : Struck;
        }
    }

    /// <summary>
    /// Turns the tally into codes, in place: a shared gene gets the complement of its code in the reference. Returns
    /// their number.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static int Rank(int[] reference, int[] tally, int rounds)
    {
        int rank = 0;
        foreach (int gene in reference)
        {
            int number = SignedNumber.Magnitude(gene);
            if (tally[number] == rounds)
                tally[number] = ~SignedCode.CodeOf(rank++, SignedNumber.ReversedBit(gene));
        }

        return rank;
    }

    /// <summary>Complements are negative, and what is left of a tally is not.</summary>
    public static bool IsShared(int stored) => stored < 0;

    /// <summary>A shared gene's code in some genome: reversed if its strand there is not the reference's.</summary>
    [MethodImpl(Compile.Inline)]
    public static int CodeOf(int gene, int stored) => ~stored ^ SignedNumber.ReversedBit(gene);

    public static int BufferLength(int sharedGenes, GeneOrder genome) => sharedGenes + genome.Parts.Length + 1;

    /// <summary>False only if every genome is one chromosome, since each further one needs room for a break.</summary>
    public static bool MayHaveBreaks(IPermutations permutations) =>
        permutations.BufferLength > permutations.GeneCount + 2;

    /// <summary>
    /// Writes a genome as <see cref="IPermutations.Read"/> does. Chromosomes without a shared gene vanish.
    /// </summary>
    public static ReducedGenome Write(GeneOrder genome, int[] numbers, int[] codes, int[] buffer)
    {
        int length = 0,
            chromosomes = 0,
            circles = 0;
        foreach (var chromosome in genome.Parts)
        {
            int end = WriteShared(numbers, chromosome, codes, buffer, length);
            if (end == length)
                continue;
            buffer[end] = Break;
            length = end + 1;
            chromosomes++;
            circles += chromosome.IsCircular ? 1 : 0;
        }

        return new ReducedGenome(Math.Max(0, length - 1), chromosomes == 1 && circles == 1, circles > 0);
    }

    [MethodImpl(Compile.Optimized)]
    private static int WriteShared(int[] numbers, Chromosome chromosome, int[] codes, int[] buffer, int length)
    {
        for (int position = chromosome.First, end = position + chromosome.GeneCount; position < end; position++)
        {
            int gene = numbers[position];
            int stored = codes[SignedNumber.Magnitude(gene)];
            buffer[length] = CodeOf(gene, stored);

            // A gene that is not shared is overwritten by the next.
            length += Branchless.OneIfLess(stored, 0);
        }

        return length;
    }
}

/// <summary>The length and shape of a genome once only shared genes remain.</summary>
internal readonly record struct ReducedGenome(int Length, bool IsOneCircle, bool HasCircle);
