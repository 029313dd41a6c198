using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Orthologs;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>The families of some proteomes: their distinct proteins are aligned, joined and named.</summary>
internal sealed class FoundFamilies
{
    public FoundFamilies(
        IEnumerable<Proteome> proteomes,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context
    )
    {
        var rule = options.Rule;
        Proteins = new DistinctProteins(proteomes, context);
        var search = new ProteinSearch(workspace, Proteins.Letters, options);
        int[] representatives =
            rule.IsOfOrthologs
                ? NearCopies.Gather(Proteins.Letters, Math.Max(NearCopies.Identity, rule.LeastIdentity), context)
            : ClustersFirst(Proteins.Count, workspace.Diamond, options, context) ? search.Cluster()
            : [.. Enumerable.Range(0, Proteins.Count)];
        var pairs = search.Search([.. representatives.Distinct().OrderBy(number => number)]);

        context.Report("Joining proteins into families", 0, 1);
        FamilyOfProtein = rule.IsOfOrthologs
            ? new OrthologJoiner(Proteins, representatives, pairs, rule, context).Families
            : JoinHomologs(representatives, pairs, options, context);
        Names = new FamilyNames(Proteins, rule.IsOfOrthologs, context).Assign(FamilyAt);
        Identities = IdentitiesWithin(FamilyOfProtein, pairs, Proteins.Letters);
    }

    public DistinctProteins Proteins { get; }

    /// <inheritdoc cref="DistinctProteins.OfGenes"/>
    public int[][] ProteinsOfGenes => Proteins.OfGenes;

    /// <summary>For each protein, a number that it shares with its family alone.</summary>
    public int[] FamilyOfProtein { get; }

    /// <summary>For each genome, the name of each gene.</summary>
    public string[][] Names { get; }

    /// <summary>Within families.</summary>
    public ProteinIdentities Identities { get; }

    /// <summary>A bound on the numbers of families.</summary>
    public int FamilyCount => Proteins.Count;

    /// <summary>The number of a gene's family, or -1.</summary>
    public int FamilyAt(int genome, int position) =>
        ProteinsOfGenes[genome][position] is >= 0 and var protein ? FamilyOfProtein[protein] : -1;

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

    /// <summary>
    /// A pair that DIAMOND aligned in both directions has the higher of its two identities. Other pairs are aligned
    /// when a figure asks for them.
    /// </summary>
    private static ProteinIdentities IdentitiesWithin(int[] families, List<ProteinPair> pairs, byte[][] letters)
    {
        var identities = new ProteinIdentities(
            (one, other) => families[one] == families[other] ? PairAligner.IdentityOf(letters, one, other) : null
        );
        foreach (var pair in pairs.Where(pair => families[pair.Longer] == families[pair.Shorter]))
            identities.Add(pair.Longer, pair.Shorter, pair.Identity);
        return identities;
    }

    private int[] JoinHomologs(
        int[] representatives,
        List<ProteinPair> pairs,
        FamilyOptions options,
        WorkContext context
    )
    {
        int[] families = FamilyJoiner.Join(
            Proteins.Lengths,
            Proteins.RoomsOf(representatives),
            pairs,
            options,
            context
        );
        return Array.ConvertAll(representatives, representative => families[representative]);
    }
}
