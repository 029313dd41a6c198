using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>How clusters are drawn.</summary>
internal sealed record FigureOptions
{
    /// <summary>The heading. Null gives one that names the cluster, and an empty one gives none.</summary>
    public string? Title { get; init; }

    /// <summary>A family, symbol or id that rows are flipped to and aligned on.</summary>
    public string? Anchor { get; init; }

    /// <summary>How many genes to draw on each side of a locus.</summary>
    public int Flank { get; init; }

    /// <summary>Whether rows that look the same become one. Null folds them only if there are many.</summary>
    public bool? Folds { get; init; }

    /// <summary>Whether the unshared genes at the ends of rows are left out.</summary>
    public bool Trims { get; init; }

    /// <summary>The genomes to draw, in order. Null draws all, with like beside like.</summary>
    public IReadOnlyList<string>? Genomes { get; init; }

    /// <summary>Colours as #rrggbb, by any name of a gene or a family.</summary>
    public NameTable Colours { get; init; } = new();

    /// <summary>Labels by any name of a gene, a family or a genome.</summary>
    public NameTable Labels { get; init; } = new();

    /// <summary>The tree that the rows follow, and the strips of metadata beside them.</summary>
    public GenomeMargin Margin { get; init; } = GenomeMargin.None;

    /// <summary>Beyond this many rows, only the commonest arrangements are drawn.</summary>
    public int MostRows { get; init; } = int.MaxValue;

    /// <summary>
    /// Whether the figure also holds what a page needs to edit it: hidden labels, and data attributes.
    /// </summary>
    public bool IsEditable { get; init; }

    /// <summary>Tells the user of each key of the tables that matched nothing in the figures drawn so far.</summary>
    public void WarnOfUnusedKeys(WorkContext context)
    {
        (string, NameTable)[] tables =
        [
            ("ClusterFigureOptions.Colors", Colours),
            ("ClusterFigureOptions.Labels", Labels),
        ];
        foreach (var (setting, table) in tables)
        {
            foreach (string key in table.UnusedKeys)
                context.Warn($"The key {Wording.Quote(key)} of {setting} matches nothing drawn. {table.Suggest(key)}");
        }
    }
}
