namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The ids of some genomes as a Bloom filter, with which a large table is read for those genomes alone. It lets every
/// member pass that one of their genes can match, and about one in thirty of the others.
/// </summary>
internal sealed class WantedIds(long genes)
{
    private const int WordsForGene = 4;
    private const int MostWords = 1 << 24;

    private readonly ulong[] bits = new ulong[Math.Min(MostWords, WordsForGene * Math.Max(1, genes))];
    private readonly List<uint> scratch = [];

    public void Add(List<uint> hashes)
    {
        foreach (uint hash in hashes)
            bits[WordOf(hash)] |= 1UL << (int)hash;
    }

    /// <summary>For one thread at a time.</summary>
    public bool MayMatch(string id, FamilyIndex index)
    {
        // PIRATE's numbers are not among a gene's ids.
        if (index.Habits.NumbersCds)
            return true;
        scratch.Clear();
        LooseKeys.OfMember(id, index, scratch);
        foreach (uint hash in scratch)
        {
            if ((bits[WordOf(hash)] & (1UL << (int)hash)) != 0)
                return true;
        }

        return false;
    }

    private int WordOf(uint hash) => (int)((hash * (ulong)bits.Length) >> 32);
}
