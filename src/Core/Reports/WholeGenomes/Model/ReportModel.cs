using NestedIntervals.Clusters;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Nesting;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>What the page and the figure both show. Making one checks the input.</summary>
internal sealed class ReportModel
{
    /// <summary>
    /// With <paramref name="isCropped"/> only the region will be drawn, so it alone decides how genomes are turned.
    /// </summary>
    public ReportModel(IntervalTree tree, ReportOptions options, WorkContext context, bool isCropped)
    {
        B = IntervalTree.CheckB(options.B);
        Limits.Check(
            tree.RequireGenomes().Genomes.Sum(genome => (long)genome.GeneCount),
            Limits.ReportGenes,
            "genes in all the genomes of a report"
        );
        Tree = tree;
        Context = context;
        Sizes = options.Sizes ?? SizeRange.Default;
        Title = string.IsNullOrWhiteSpace(options.Title) ? $"Gene clusters: nested {Kind} intervals" : options.Title!;
        Folds = !options.NoFold;
        var maps = tree.Maps(context);
        var places = new ReferencePlaces(maps, tree.IsCircular, context);
        Region = options.Region is { Count: > 0 } region ? places.Region(region) : null;
        int? anchor = options.Anchor is null ? null : places.Anchor(options.Anchor);
        Tracks = new Turning(tree, anchor, isCropped ? Region : null, context).Tracks();
        IsAnnotated = Array.Exists(maps, map => map.Genome.Table is not { Symbols: null, Products: null });
        Rows = new TreeRows(tree, context);
    }

    public IntervalTree Tree { get; }

    public WorkContext Context { get; }

    public int B { get; }

    public SizeRange Sizes { get; }

    public string Title { get; }

    /// <summary>The genomes, the reference first.</summary>
    public Track[] Tracks { get; }

    public TreeRows Rows { get; }

    public bool Folds { get; }

    /// <summary>Whether some genome has symbols or products, without which a gene's label is its name.</summary>
    public bool IsAnnotated { get; }

    public RankRange? Region { get; }

    /// <summary>
    /// Whether strips take their colours from the reference's chromosomes, which shows what moved where thousands of
    /// clusters could not.
    /// </summary>
    public bool PaintsChromosomes => Tracks[0].Chromosomes.Length > 2;

    public string Kind => Tree.Kind == IntervalKind.Common ? "common" : "conserved";

    /// <summary>What was analysed, in a sentence or two.</summary>
    public string Summary =>
        $"{Wording.Count(Tree.GeneCount, "gene")} shared by {Wording.Count(Tree.GenomeCount, GenomeNoun)}"
        + (Tree.SetAside.Total > 0 ? "; the others are set aside." : ".")
        + SizeNote
        + GeneNote
        + OpenedNote;

    private string GenomeNoun => Tree.IsCircular ? "circular genome" : "genome";

    private string SizeNote =>
        (Sizes.Minimum, Sizes.Maximum) switch
        {
            (2, int.MaxValue) => "",
            (_, int.MaxValue) => $" Clusters of {Wording.Count(Sizes.Minimum, "gene")} or more.",
            _ => $" Clusters of {Wording.Number(Sizes.Minimum)} to {Wording.Count(Sizes.Maximum, "gene")}.",
        };

    private string GeneNote =>
        Sizes.Wanted is { } wanted ? $" Only clusters with {string.Join(" or ", wanted.Names)} are shown." : "";

    private string OpenedNote =>
        !Tree.IsCircular && Tracks.Any(track => track.HasAnalysedCircle)
            ? " Circles were analysed as lines, opened at their origins."
            : "";

    /// <summary>The label of an analysed gene's family.</summary>
    public string LabelOf(int rank)
    {
        if (!IsAnnotated)
            return Tree.NameOf(rank);
        var genes = Tracks.Select(track => (track.Map.Genome.Table, track.Map.PositionOfRank[rank]));
        return FamilyWords.Of(Tree.NameOf(rank), genes).Label;
    }
}
