using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>The families of some proteomes: their distinct proteins are aligned, joined and named.</summary>
internal sealed class FoundFamilies
{
    public FoundFamilies(Proteome[] proteomes, DiamondWorkspace workspace, FamilyOptions options, WorkContext context)
    {
        var proteins = new DistinctProteins(proteomes, context);
        var search = new ProteinSearch(workspace, proteins.Letters, options);
        int count = proteins.Letters.Length;
        bool clustersFirst = ClustersFirst(count, workspace.Diamond, options, context);
        int[] representatives = clustersFirst ? search.Cluster() : [.. Enumerable.Range(0, count)];
        var pairs = search.Search([.. representatives.Distinct().OrderBy(number => number)]);

        ProteinsOfGenes = proteins.OfGenes;
        FamilyOfProtein = Join(proteins, representatives, pairs, options, context);
        Names = new FamilyNames(proteomes, context).Assign(ProteinsOfGenes, FamilyOfProtein);
        Identities = clustersFirst ? null : IdentitiesWithin(FamilyOfProtein, pairs);
    }

    /// <inheritdoc cref="DistinctProteins.OfGenes"/>
    public int[][] ProteinsOfGenes { get; }

    /// <summary>For each protein, a number that it shares with its family alone.</summary>
    public int[] FamilyOfProtein { get; }

    /// <summary>For each genome, the name of each gene.</summary>
    public string[][] Names { get; }

    /// <summary>Within families. Null if the proteins were clustered, so that most pairs were not aligned.</summary>
    public ProteinIdentities? Identities { get; }

    private static bool ClustersFirst(int proteins, Diamond diamond, FamilyOptions options, WorkContext context)
    {
        if (proteins <= options.MostToSearchDirectly)
            return false;
        if (!diamond.CanCluster)
            context.Warn(
                $"DIAMOND {diamond.Version} cannot cluster, so all {Wording.Number(proteins)} proteins are aligned "
                    + "against each other. From version 2.1 on this is much faster."
            );
        return diamond.CanCluster;
    }

    private static int[] Join(
        DistinctProteins proteins,
        int[] representatives,
        List<ProteinPair> pairs,
        FamilyOptions options,
        WorkContext context
    )
    {
        var rooms = proteins.Rooms;
        for (int member = 0; member < representatives.Length; member++)
            rooms[representatives[member]] = rooms[representatives[member]].Or(rooms[member]);
        int[] lengths = Array.ConvertAll(proteins.Letters, protein => protein.Length);
        int[] families = FamilyJoiner.Join(lengths, rooms, pairs, options, context);
        return Array.ConvertAll(representatives, representative => families[representative]);
    }

    /// <summary>A pair is aligned in both directions, and has the higher of its two identities.</summary>
    private static ProteinIdentities IdentitiesWithin(int[] families, List<ProteinPair> pairs)
    {
        var identities = new ProteinIdentities();
        foreach (var pair in pairs.Where(pair => families[pair.Longer] == families[pair.Shorter]))
        {
            if (identities.Between(pair.Longer, pair.Shorter) is not { } known || known < pair.Identity)
                identities.Add(pair.Longer, pair.Shorter, pair.Identity);
        }

        return identities;
    }
}
