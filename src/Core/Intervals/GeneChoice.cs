using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Nesting;

namespace NestedIntervals.Intervals;

/// <summary>Finds the genes of a tree that a user names by their families, symbols, ids or products.</summary>
internal static class GeneChoice
{
    /// <summary>A name that matches no gene gets a warning, or an error if the choice is strict.</summary>
    public static WantedGenes In(IntervalTree tree, string[] names, bool isStrict, WorkContext context)
    {
        var lookup = GeneLookup.Of(tree.Shared?.Genomes ?? [GenomeOfLeaves(tree)], context);
        var families = new HashSet<string>(lookup.FindAll(names, isStrict), StringComparer.OrdinalIgnoreCase);
        void WarnOf(IEnumerable<string> setAside, string reason)
        {
            if (setAside.Where(families.Contains).ToList() is [_, ..] lost)
                context.Warn($"No interval can contain {Wording.Examples(lost)}, because {reason}");
        }

        const string OtherSearch = "ClusterSearch.Run finds the clusters of such genes.";
        WarnOf(tree.SetAside.Missing, $"genes that are missing from some genome are set aside. {OtherSearch}");
        WarnOf(tree.SetAside.Duplicated, $"genes that are duplicated in some genome are set aside. {OtherSearch}");
        WarnOf(tree.SetAside.Excluded, "excluded genes are set aside.");
        return new WantedGenes(names, [.. tree.Genes.Select(families.Contains)], tree.IsCircular);
    }

    /// <summary>A tree from bracket notation has only the names of its leaves.</summary>
    private static GeneOrder GenomeOfLeaves(IntervalTree tree) =>
        new(
            "tree",
            new GeneTable(new int[tree.GeneCount], [.. tree.Genes]),
            [new ChromosomeLayout(tree.GeneCount, tree.IsCircular)],
            Provenance.Typed
        );
}
