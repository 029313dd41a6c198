namespace NestedIntervals.Rearrangements;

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

    public KeptIntervals(Part part)
    {
        // A block that is an interval counts as two genes, and each frontier as one.
        int frontier = part.Ends == PartEnds.Frontiers ? 1 : 0,
            genes = frontier;
        int[] geneAtEnd = new int[2 * part.Order.Length];
        for (int label = 0; label < part.Order.Length; label++)
            (geneAtEnd[2 * label], geneAtEnd[(2 * label) + 1]) = (part.IsInterval[label] ? genes++ : genes, genes++);
        int[] inner = [.. part.Order.SelectMany(code => new[] { geneAtEnd[code], geneAtEnd[code ^ 1] }).Distinct()];

        uint[] holdersOfGene = Holders(frontier == 1 ? [0, .. inner, genes] : inner);
        holders = Array.ConvertAll(geneAtEnd, gene => holdersOfGene[gene]);
        (atStart, atEnd) = frontier == 1 ? (holdersOfGene[0], holdersOfGene[genes]) : (0, 0);
    }

    /// <summary>
    /// An interval is whole if it is entered once. Takes an order as <see cref="ExactSearch"/> packs it.
    /// </summary>
    public bool AreWholeIn(ulong packed)
    {
        uint inside = atStart,
            entered = atStart;
        for (int block = 0; block < holders.Length / 2; block++, packed >>= ExactSearch.BitsPerBlock)
        {
            int code = (int)packed & ExactSearch.BlockMask;
            uint near = holders[code],
                far = holders[code ^ 1];
            if ((near & ~inside & entered) != 0 || (far & ~near & (entered | near)) != 0)
                return false;
            (inside, entered) = (far, entered | near | far);
        }

        return (atEnd & ~inside & entered) == 0;
    }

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
