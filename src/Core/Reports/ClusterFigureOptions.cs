using NestedIntervals.Formats.Metadata;
using NestedIntervals.Genomes;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports;

/// <summary>How <see cref="ClusterFigureWriter"/> draws.</summary>
public sealed class ClusterFigureOptions
{
    /// <summary>The heading. Null gives one that names the cluster, and an empty one gives none.</summary>
    public string? Title { get; set; }

    /// <summary>The family, by any of its names, that points right and lines up in every row.</summary>
    public string? Anchor { get; set; }

    /// <summary>How many genes to draw on each side of a locus.</summary>
    public int Flank { get; set; }

    /// <summary>Whether rows that look the same become one. Null folds them only if there are more than ten.</summary>
    public bool? Fold { get; set; }

    /// <summary>Whether the unshared genes at the ends of rows are left out.</summary>
    public bool Trim { get; set; }

    /// <summary>The names of the genomes to draw, in order unless there is a tree. Null draws all.</summary>
    public IReadOnlyList<string>? Genomes { get; set; }

    /// <summary>Colours, as #rgb, #rrggbb or a web name, by the names of genes and families or by wildcards.</summary>
    public IDictionary<string, string> Colors { get; } = new Dictionary<string, string>();

    /// <summary>Labels, by the names of genes, families and genomes or by wildcards.</summary>
    public IDictionary<string, string> Labels { get; } = new Dictionary<string, string>();

    /// <summary>A tree of the genomes, which is drawn at the left and which the rows follow.</summary>
    public Phylogeny? Tree { get; set; }

    /// <summary>A table of the genomes, whose columns become strips beside the rows.</summary>
    public GenomeMetadata? Metadata { get; set; }

    /// <summary>The options as the layout takes them, with the tree and the metadata matched to some results.</summary>
    internal FigureOptions For(IReadOnlyList<Result> groups, WorkContext context)
    {
        Limits.CheckFlank(Flank);
        var options = new FigureOptions
        {
            Title = Title,
            Anchor = Anchor,
            Flank = Flank,
            Folds = Fold,
            Trims = Trim,
            Genomes = Genomes?.Distinct().ToList(),
            Margin = GenomeMargin.For(groups, Tree, Metadata, context),
        };
        foreach (var colour in Colors)
            options.Colours.Add(colour.Key, ColourNames.Read(colour.Key, colour.Value));
        foreach (var label in Labels)
            options.Labels.Add(label.Key, label.Value);
        return options;
    }
}
