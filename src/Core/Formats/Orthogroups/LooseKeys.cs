namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The hashes of all that <see cref="IdMatcher"/> may make of an id. If a gene can match a member, the two have a hash
/// in common, so these narrow a search without changing its result.
/// </summary>
internal static class LooseKeys
{
    private static readonly IdRewrite[] Rewrites =
    [
        IdRewrite.Wrapper,
        IdRewrite.Isoform,
        IdHabits.Roary.Rewrite!,
        IdHabits.Anvio.Rewrite!,
        IdHabits.CdHit.Rewrite!,
    ];

    /// <summary>Adds those of one gene of a genome.</summary>
    public static void OfGene(string[] ids, string[] genomeNames, List<uint> hashes)
    {
        foreach (string id in ids)
        {
            uint own = IdHash.Of(id);
            hashes.Add(own);
            foreach (var rewrite in Rewrites)
            {
                if (IdHash.Of(rewrite.OfGenome(id)) is var hash && hash != own)
                    hashes.Add(hash);
            }

            foreach (string name in genomeNames)
            {
                hashes.Add(IdHash.Of($"{name}_{id}"));
                hashes.Add(IdHash.Of($"{id}_{name}"));
            }
        }
    }

    /// <summary>Those of all a genome's genes, and of their places.</summary>
    public static List<uint> OfGenome(RawGenome raw, WorkContext context)
    {
        List<uint> hashes = [];
        string[] names = IndexChoice.NamesOf(raw.Order);
        foreach (string[] ids in raw.AllIds(context))
            OfGene(ids, names, hashes);
        foreach (var chromosome in raw.Order.Parts)
        {
            for (int position = chromosome.First; position < chromosome.First + chromosome.GeneCount; position++)
                hashes.Add(IdHash.Of(PlaceId.Of(chromosome, raw.Order.Table, position)));
        }

        return hashes;
    }

    /// <summary>
    /// Adds those of a member, except by <see cref="IdRewrite.Piece"/>, which is slow and seldom needed.
    /// </summary>
    public static void OfMember(string id, FamilyIndex index, List<uint> hashes)
    {
        hashes.Add(IdHash.Of(id));
        if (index.Habits.Rewrite is { } habit)
            Add(habit, id, hashes);
        if (!GeneIds.IsPlain(id))
        {
            Add(IdRewrite.Wrapper, id, hashes);
            Add(IdRewrite.Isoform, id, hashes);
        }

        // The column's name may stand before or after the gene's own id.
        if (index.Genome is not { } name || id.Length - name.Length - 1 is not (> 0 and var rest))
            return;
        if (!char.IsLetterOrDigit(id[name.Length]) && IdHash.Of(id.Substring(0, name.Length)) == IdHash.Of(name))
            hashes.Add(IdHash.Of(id.Substring(name.Length + 1)));
        if (!char.IsLetterOrDigit(id[rest]) && IdHash.Of(id.Substring(rest + 1)) == IdHash.Of(name))
            hashes.Add(IdHash.Of(id.Substring(0, rest)));
    }

    public static void Add(IdRewrite rewrite, string id, List<uint> hashes)
    {
        foreach (string key in rewrite.OfTable(id))
            hashes.Add(IdHash.Of(key));
    }
}
