using NestedIntervals.Clusters;
using NestedIntervals.Comparison;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Input;

/// <summary>What the parameters of a comparison mean, for Compare-GeneOrder and Export-DistanceMatrix alike.</summary>
internal static class ComparisonParameters
{
    /// <summary>Refuses bad values before any genome is read.</summary>
    public static void Prepare<TCmdlet>(TCmdlet cmdlet)
        where TCmdlet : ModuleCmdlet, IComparisonParameters
    {
        IntervalTree.CheckB(cmdlet.B ?? 1);
        cmdlet.Work.MaximumThreads = cmdlet.ThrottleLimit;
    }

    /// <summary>The names of the given parameters that change a comparison's values.</summary>
    public static List<string> Given<TCmdlet>(TCmdlet cmdlet)
        where TCmdlet : ModuleCmdlet, IComparisonParameters
    {
        List<string> names = [nameof(cmdlet.Metric), nameof(cmdlet.Kind), nameof(cmdlet.Topology)];
        names.Add(nameof(cmdlet.ExcludeGene));
        names.RemoveAll(name => !cmdlet.IsGiven(name));
        if (cmdlet.B is not null)
            names.Add(nameof(cmdlet.B));
        if (cmdlet.Strict)
            names.Add(nameof(cmdlet.Strict));
        return names;
    }

    public static ComparisonOptions Options<TCmdlet>(TCmdlet cmdlet, List<GeneOrder> genomes, List<IntervalTree> trees)
        where TCmdlet : ModuleCmdlet, IComparisonParameters
    {
        bool treesChooseKind =
            trees.Count > 0 && cmdlet.Metric == DistanceMetric.Interval && !cmdlet.IsGiven(nameof(cmdlet.Kind));
        return new ComparisonOptions
        {
            Metric = cmdlet.Metric,
            Kind = treesChooseKind ? KindOf(trees) : cmdlet.Kind,
            B = cmdlet.B,
            Topology = cmdlet.Topology,
            ExcludeGene = GeneExclusion.Of(cmdlet.ExcludeGene, genomes, cmdlet.Work),
            Strict = cmdlet.Strict,
        };
    }

    private static IntervalKind KindOf(List<IntervalTree> trees) =>
        trees.TrueForAll(tree => tree.Kind == trees[0].Kind)
            ? trees[0].Kind
            : throw new GeneOrderException(
                ErrorCode.WrongTreeKind,
                "Some of the trees have common intervals and others have conserved intervals. Choose one "
                    + "kind with -Kind."
            );
}
