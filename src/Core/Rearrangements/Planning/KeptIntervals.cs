using System.Runtime.CompilerServices;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// Tells in O(blocks) whether an order of a small part still has the common intervals of source and target. It is
/// enough to hold, for each two neighbours in the target, the smallest one with both.
/// </summary>
internal sealed class KeptIntervals
{
    /// <summary>For each end of a block, the intervals that hold the gene there, as bits.</summary>
    private readonly uint[] holders;
    private readonly uint atStart,
        atEnd;

    public KeptIntervals(Subproblem part)
    {
        // A block that is an interval counts as two genes, and each frontier as one.
        bool hasFrontiers = part.Ends == SubproblemEnds.Frontiers;
        int genes = hasFrontiers ? 1 : 0;
        int[] geneAtEnd = new int[2 * part.Order.Length];
        for (int label = 0; label < part.Order.Length; label++)
        {
            geneAtEnd[CodeOf(label, 0)] = genes;
            genes += part.IsInterval[label] ? 1 : 0;
            geneAtEnd[CodeOf(label, 1)] = genes++;
        }

        int[] GenesOf(int code) => [geneAtEnd[code], geneAtEnd[Flipped(code)]];
        int[] inner = [.. part.Order.SelectMany(GenesOf).Distinct()];
        uint[] holdersOfGene = Holders(hasFrontiers ? [0, .. inner, genes] : inner);
        holders = Array.ConvertAll(geneAtEnd, gene => holdersOfGene[gene]);
        (atStart, atEnd) = hasFrontiers ? (holdersOfGene[0], holdersOfGene[genes]) : (0, 0);
    }

    /// <summary>An interval is whole if a walk along the <see cref="PackedOrder"/> enters it once.</summary>
    [MethodImpl(Compile.Inline)]
    public bool AreWholeIn(ulong packed)
    {
        uint inside = atStart;
        uint entered = atStart;
        for (int position = 0; position < holders.Length / 2; position++)
        {
            int code = PackedOrder.CodeAt(packed, position);
            uint near = holders[code];
            uint far = holders[Flipped(code)];
            if (EntersAgain(inside, near, entered) || EntersAgain(near, far, entered | near))
                return false;
            (inside, entered) = (far, entered | near | far);
        }

        return !EntersAgain(inside, atEnd, entered);
    }

    /// <summary>Whether a step between two genes enters an interval that was entered before.</summary>
    [MethodImpl(Compile.Inline)]
    private static bool EntersAgain(uint from, uint to, uint entered) => (to & ~from & entered) != 0;

    /// <summary>Bit g stands for the smallest common interval with the genes g and g + 1.</summary>
    private static uint[] Holders(int[] source)
    {
        uint[] holders = new uint[source.Length];
        for (int gene = 0; gene + 1 < source.Length; gene++)
        {
            var (low, high) = (gene, gene + 1);
            while (true)
            {
                int from = Array.FindIndex(source, other => other >= low && other <= high),
                    to = Array.FindLastIndex(source, other => other >= low && other <= high);
                if (to - from == high - low)
                    break;
                var between = source.Skip(from).Take(to - from + 1).ToList();
                (low, high) = (between.Min(), between.Max());
            }

            for (int member = low; member <= high; member++)
                holders[member] |= 1u << gene;
        }

        return holders;
    }
}
