using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Bases;

/// <summary>An analysis of one tree, which it builds from genomes or is given.</summary>
public abstract class TreeCmdlet : GenomeCmdlet
{
    private protected TreeCmdlet() { }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public object[] Reference { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] ExcludeGene { get; set; } = [];

    /// <summary>Whether a parameter is given that acts on genomes, and so needs a new tree.</summary>
    private protected bool ChangesGenomes => Topology is not null || Reference.Length + ExcludeGene.Length > 0;

    /// <summary>Null takes a given tree as it is, and finds common intervals in genomes.</summary>
    private protected abstract IntervalKind? WantedKind { get; }

    private protected sealed override void Analyse(GenomeInput given)
    {
        var kind = WantedKind ?? IntervalKind.Common;
        if (given.Trees.Count > 0)
            given.Trees.ForEach(tree => Analyse(Accept(tree)));
        else if (OnlyCounts)
            IntervalTree.Lend(kind, given.Genomes, OptionsFor(given.Genomes), Work, Analyse);
        else
            Analyse(IntervalTree.Build(kind, given.Genomes, OptionsFor(given.Genomes), Work));
    }

    private protected abstract void Analyse(IntervalTree tree);

    private IntervalTree Accept(IntervalTree tree)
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

        // Building a strict tree ends in the error that names what was set aside.
        return ChangesGenomes || (Strict && tree.SetAside.Total > tree.SetAside.Excluded.Count) ? Rebuild(tree) : tree;
    }

    /// <summary>The genes that were excluded from the tree stay excluded.</summary>
    private IntervalTree Rebuild(IntervalTree tree)
    {
        var shared = tree.RequireGenomes();
        List<GeneOrder> genomes = [.. shared.Genomes];
        var options = OptionsFor(genomes);
        if ((shared.Excludes, options.ExcludeGene) is ({ } before, var now))
            options.ExcludeGene = name => before(name) || now?.Invoke(name) == true;
        return IntervalTree.Build(tree.Kind, genomes, options, Work);
    }

    /// <summary>
    /// A reference that is not among the genomes joins them. Every interval occurs in every genome, so of several
    /// references only the first matters.
    /// </summary>
    private TreeOptions OptionsFor(List<GeneOrder> genomes) =>
        new()
        {
            Strict = Strict,
            Topology = Topology,
            Reference =
                Reference.Length == 0
                    ? 0
                    : new ReferenceGenomes(Reference, genomes).IndexesIn(DistinctNames.Of(genomes))[0],
            ExcludeGene = GeneExclusion.Of(ExcludeGene, genomes, Work),
        };
}
