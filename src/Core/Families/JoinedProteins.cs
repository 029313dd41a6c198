using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Orthologs;

namespace NestedIntervals.Families;

/// <summary>The families that some proteins form among themselves.</summary>
/// <param name="Families">For each protein, a number that it shares with its family alone.</param>
/// <param name="Searched">
/// The proteins that were aligned, in order. Each stands for those that are very like it.
/// </param>
/// <param name="Pairs">Their alignments.</param>
internal sealed record JoinedProteins(int[] Families, int[] Searched, List<ProteinPair> Pairs)
{
    /// <summary>
    /// For orthologs: how identical a genome's genes usually are to those in the genomes of a protein.
    /// </summary>
    public Func<int, int, double> UsualIdentity { get; init; } = (_, _) => 0;

    /// <summary>Joins whatever a chain of alignments reaches.</summary>
    /// <param name="proteins">All proteins.</param>
    /// <param name="wanted">Those that need a family, in order.</param>
    /// <param name="workspace">DIAMOND.</param>
    /// <param name="options">How alike they must be.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static JoinedProteins AsHomologs(
        DistinctProteins proteins,
        int[] wanted,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context
    )
    {
        var search = new ProteinSearch(workspace, proteins.Letters, options);
        int[] representatives = ClustersFirst(wanted.Length, workspace.Diamond, options, context)
            ? search.Cluster(wanted)
            : [.. Enumerable.Range(0, proteins.Count)];
        int[] searched = StandingFor(wanted, representatives);
        var pairs = search.Search(searched);
        int[] families = FamilyJoiner.Join(
            proteins.Lengths,
            proteins.RoomsOf(representatives),
            pairs,
            options,
            context
        );
        return new(Array.ConvertAll(representatives, representative => families[representative]), searched, pairs);
    }

    /// <summary>
    /// Keeps paralogs apart. Only near copies are gathered first, so large sets need no path of their own.
    /// </summary>
    /// <inheritdoc cref="AsHomologs"/>
    public static JoinedProteins AsOrthologs(
        DistinctProteins proteins,
        int[] wanted,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context
    )
    {
        int[] representatives = NearCopies.Gather(proteins.Letters, options.Rule, context);
        int[] searched = StandingFor(wanted, representatives);
        var sites = new ProteinSites(proteins, representatives, context);
        var pairs = new SpeciesSearch(proteins, sites, searched, options).Run(workspace);
        context.Report("Joining proteins into families", 0, 1);
        var joiner = new OrthologJoiner(proteins, sites, pairs, options.Rule, context);
        return new(joiner.Families, searched, pairs) { UsualIdentity = joiner.UsualIdentity };
    }

    private static int[] StandingFor(int[] wanted, int[] representatives) =>
        [.. wanted.Select(protein => representatives[protein]).Distinct().OrderBy(number => number)];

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
}
