using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>An analysis of one tree, which it builds from genomes or is given.</summary>
public abstract class TreeCmdlet : GenomeCmdlet
{
    private protected TreeCmdlet() { }

    /// <summary>Null takes a given tree as it is, and finds common intervals in genomes.</summary>
    private protected abstract IntervalKind? WantedKind { get; }

    private protected sealed override void Analyse(GenomeInput given)
    {
        var options = new TreeOptions { Strict = Strict, Topology = Topology };
        if (given.Trees.Count > 0)
            given.Trees.ForEach(tree => Analyse(Accept(tree, options)));
        else if (OnlyCounts)
            IntervalTree.Lend(WantedKind ?? IntervalKind.Common, given.Genomes, options, Work, Analyse);
        else
            Analyse(IntervalTree.Build(WantedKind ?? IntervalKind.Common, given.Genomes, options, Work));
    }

    private protected abstract void Analyse(IntervalTree tree);

    private IntervalTree Accept(IntervalTree tree, TreeOptions options)
    {
        if (WantedKind is { } kind && kind != tree.Kind)
        {
            var (needed, given, maker) =
                kind == IntervalKind.Common
                    ? ("a PQ-tree", "a tree of conserved intervals", "ConvertTo-PQTree")
                    : ("a tree of conserved intervals", "a PQ-tree", "ConvertTo-ConservedIntervalTree");
            throw new GeneOrderException(
                ErrorCode.WrongTreeKind,
                $"This needs {needed}, and got {given}. Give it the genomes, or a tree from {maker}."
            );
        }

        // These options act on genomes, so they cost a new tree. A strict one ends in the error that names what was set
        // aside.
        return options.Topology is not null || (options.Strict && tree.SetAside.Total > 0)
            ? IntervalTree.Build(tree.Kind, tree.RequireGenomes().Genomes, options, Work)
            : tree;
    }
}
