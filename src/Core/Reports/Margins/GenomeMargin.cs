using NestedIntervals.Formats.Metadata;
using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.Margins;

/// <summary>
/// A tree and metadata, matched to the genomes of some results. Make one for a whole file: it warns once, gives a
/// genome the same colours in every panel, and never changes, so threads may share it.
/// </summary>
internal sealed class GenomeMargin
{
    public static readonly GenomeMargin None = new(null, []);

    private readonly Dictionary<string, int> tipPlaces = [];

    private GenomeMargin(Phylogeny? tree, IReadOnlyList<MetadataColumn> columns)
    {
        (Tree, Columns) = (tree, columns);
        Strips = Strip.AllOf(columns);
        foreach (string genome in tree?.TipNames ?? [])
            tipPlaces.Add(genome, tipPlaces.Count);
    }

    /// <summary>The tree without the tips that match nothing. The others have their genomes' names.</summary>
    public Phylogeny? Tree { get; }

    /// <summary>The metadata, without the column that names the genomes.</summary>
    public IReadOnlyList<MetadataColumn> Columns { get; }

    /// <summary>The columns that can be drawn.</summary>
    public IReadOnlyList<Strip> Strips { get; }

    /// <summary>For a picture of some results. Both the tree and the metadata may be null.</summary>
    public static GenomeMargin For(
        IEnumerable<Result> groups,
        Phylogeny? tree,
        GenomeMetadata? metadata,
        WorkContext context
    )
    {
        if (tree is null && metadata is null)
            return None;
        var margin = For(GenomeMatcher.For(groups), tree, metadata, context);
        margin.WarnOfStrips(context);
        return margin;
    }

    public static GenomeMargin For(
        GenomeMatcher matcher,
        Phylogeny? tree,
        GenomeMetadata? metadata,
        WorkContext context
    ) =>
        matcher.Genomes.Count == 0
            ? None
            : new(
                tree is null ? null : Matched(tree, matcher, context),
                metadata is null ? [] : MetadataJoin.Columns(metadata, matcher, context)
            );

    /// <summary>What a picture says of a tree that the search inferred.</summary>
    public static string DescentNote(bool hasScale) =>
        "The tree is inferred from the gene neighbours that the genomes share."
        + (hasScale ? " Scale: breaks per pair of neighbours." : "");

    /// <summary>The same metadata beside a tree whose tips have the genomes' own names.</summary>
    public GenomeMargin WithTree(Phylogeny tree) => new(tree, Columns);

    /// <summary>Where a genome is among the tips. Those that are not in the tree share the last place.</summary>
    public int PlaceOf(string genome) => tipPlaces.TryGetValue(genome, out int place) ? place : int.MaxValue;

    /// <summary>In the tree's order, and below it those that it lacks, in the order in which they came.</summary>
    public List<string> Order(IEnumerable<string> genomes) => [.. genomes.OrderBy(PlaceOf)];

    /// <summary>Equal for genomes whose strips look the same, so that their rows may fold into one.</summary>
    public string StripsKey(string genome) => string.Join(" ", Strips.Select(strip => strip.FillOf(genome)));

    public void WarnOfStrips(WorkContext context)
    {
        foreach (var column in Columns.Where(column => column.StrayText is not null))
        {
            context.Warn(
                $"{Wording.Quote(column.Heading)} gets no colour scale, because "
                    + $"{Wording.Quote(column.StrayText!)} is not a number. To get a scale, empty that cell."
            );
        }

        var undrawn = Columns.Where(column => !Strip.CanShow(column)).Select(column => column.Heading).ToList();
        if (undrawn.Count > 0)
        {
            context.Warn(
                $"Metadata that is empty, or different in every genome, gets no strip: {Wording.Examples(undrawn, 8)}."
            );
        }
    }

    private static Phylogeny Matched(Phylogeny tree, GenomeMatcher matcher, WorkContext context)
    {
        var tips = tree.TipNames;
        var genomeOf = new TipMatcher(matcher, context).Match(tips);
        var repeated = tips.Where(genomeOf.ContainsKey).GroupBy(tip => tip).FirstOrDefault(same => same.Count() > 1);
        if (repeated?.Key is { } name)
        {
            string cause =
                $"The tree has {Wording.Number(repeated.Count())} tips called {Wording.Quote(name)}. Keep one.";
            throw new GeneOrderException(ErrorCode.InvalidTree, cause, tree.Source, token: name);
        }

        var kept = OneTipEach(tips, genomeOf, context);
        var pruned = tree.Pruned(place => kept.Contains(tips[place]) ? genomeOf[tips[place]] : null)
            ?? throw new GeneOrderException(
                ErrorCode.NoGenomeMatch,
                $"No tip of the tree has the name of a genome or of its file. Tips: {Wording.Examples(tips, 2)}. "
                    + $"Genomes: {Wording.Examples(matcher.Genomes, 2)}.",
                tree.Source
            );
        var lacking = matcher.Genomes.Except(genomeOf.Values).ToList();
        var spare = tips.Where(tip => !genomeOf.ContainsKey(tip)).ToList();
        if (lacking.Count > 0)
        {
            string hint = spare.Count == 0 ? "" : $" Tips that match no genome: {Wording.Examples(spare)}.";
            context.Warn(
                $"The tree lacks {Wording.Count(lacking.Count, "genome")}, put below it: "
                    + $"{Wording.Examples(lacking)}.{hint}"
            );
        }

        context.Detail(
            $"The tree has {Wording.Count(kept.Count, "genome")}; "
                + $"{Wording.Count(tips.Count - kept.Count, "other tip")} pruned."
        );
        return pruned;
    }

    /// <summary>A genome has one row, which goes where its first tip is.</summary>
    private static HashSet<string> OneTipEach(
        IReadOnlyList<string> tips,
        Dictionary<string, string> genomeOf,
        WorkContext context
    )
    {
        var byGenome = tips.Where(genomeOf.ContainsKey).OrderBy(TipMatcher.IsSecondCopy).ToLookup(tip => genomeOf[tip]);
        var several = byGenome.Where(own => own.Count(tip => !TipMatcher.IsSecondCopy(tip)) > 1).ToList();
        if (several is [var first, ..])
            context.Warn(
                $"The tree has several tips for {Wording.Count(several.Count, "genome")}, such as "
                    + $"{Wording.Examples(first)}. "
                    + "Each genome is put at its first tip. To choose another, remove the rest from the tree."
            );
        return [.. byGenome.Select(own => own.First())];
    }
}
