namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Tells which of many indexes hold a genome's ids, without a look into each. It goes by hashes, so it may count too
/// many ids, and never too few. Threads may share it.
/// </summary>
/// <param name="indexes">The indexes.</param>
/// <param name="isLoose">Whether rewritten ids count too.</param>
internal sealed class IdLocator(List<FamilyIndex> indexes, bool isLoose)
{
    /// <summary>
    /// Above an index's number stand some bits of the family's hash, which show where indexes differ.
    /// </summary>
    private const int NumberBits = 22;
    private const uint NumberMask = (1 << NumberBits) - 1;

    private readonly object gate = new();
    private SortedHashes? holders;

    /// <summary>
    /// For each index, how many of some genes it holds. Of the indexes that give a gene different families, two are
    /// added to <paramref name="rivals"/>.
    /// </summary>
    public int[] Count(string[][] genes, string[] genomeNames, ISet<int> rivals, WorkContext context)
    {
        SortedHashes all;
        lock (gate)
            all = holders ??= Build(context);
        int[] counts = new int[indexes.Count],
            lastGenes = new int[indexes.Count];
        List<uint> hashes = [];
        for (int gene = 1; gene <= genes.Length; gene++)
        {
            context.Poll();
            hashes.Clear();
            if (isLoose)
                LooseKeys.OfGene(genes[gene - 1], genomeNames, hashes);
            else
                hashes.AddRange(genes[gene - 1].Select(IdHash.Of));
            foreach (var (from, to) in hashes.Select(all.Find))
            {
                if (from < to && all[from] >> NumberBits != all[to - 1] >> NumberBits)
                    rivals.UnionWith([(int)(all[from] & NumberMask), (int)(all[to - 1] & NumberMask)]);
                for (int place = from; place < to; place++)
                {
                    uint number = all[place] & NumberMask;
                    counts[number] += lastGenes[number] == gene ? 0 : 1;
                    lastGenes[number] = gene;
                }
            }
        }

        return counts;
    }

    private SortedHashes Build(WorkContext context)
    {
        Limits.Check(indexes.Count, NumberMask, "columns in the tables of orthogroups");
        var entries = new List<ulong>(indexes.Sum(index => index.Count));
        List<uint> hashes = [];
        for (int number = 0; number < indexes.Count; number++)
        {
            foreach (var member in indexes[number].Members)
            {
                context.Poll();
                hashes.Clear();
                if (isLoose)
                {
                    LooseKeys.OfMember(member.Id, indexes[number], hashes);
                    LooseKeys.Add(IdRewrite.Piece, member.Id, hashes);
                }
                else
                {
                    hashes.Add(IdHash.Of(member.Id));
                }

                uint holder = (IdHash.Of(member.Family.Name) & ~NumberMask) | (uint)number;
                for (int at = 0; at < hashes.Count; at++)
                {
                    if (hashes.IndexOf(hashes[at]) == at)
                        entries.Add(SortedHashes.Entry(hashes[at], holder));
                }
            }
        }

        return new SortedHashes(entries);
    }
}
