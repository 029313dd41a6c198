using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>How clusters are drawn.</summary>
internal sealed record FigureOptions
{
    /// <summary>The heading. Null gives one that names the cluster, and an empty one gives none.</summary>
    public string? Title { get; init; }

    /// <summary>A family, symbol or id that rows are flipped to and aligned on.</summary>
    public string? Anchor { get; init; }

    /// <summary>How many genes to draw on each side of a locus.</summary>
    public int Flank { get; init; }

    public bool Folds { get; init; } = true;

    /// <summary>The genomes to draw, in order. Null draws all, with like beside like.</summary>
    public IReadOnlyList<string>? Genomes { get; init; }

    /// <summary>Colours as #rrggbb, by id, symbol or family.</summary>
    public NameTable Colours { get; init; } = new();

    /// <summary>Labels by id, symbol or family, or by the name of a genome.</summary>
    public NameTable Labels { get; init; } = new();

    /// <summary>Beyond this many rows, only the commonest arrangements are drawn.</summary>
    public int MostRows { get; init; } = int.MaxValue;

    /// <summary>
    /// Whether the figure also holds what a page needs to edit it: hidden labels, and data attributes.
    /// </summary>
    public bool IsEditable { get; init; }
}

/// <summary>
/// A table of the user's, which remembers what was looked up in it so that a misspelt key can be reported.
/// </summary>
internal sealed class NameTable
{
    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> used = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> UnusedKeys =>
        values.Keys.Where(key => !used.Contains(key)).OrderBy(key => key, StringComparer.Ordinal);

    public string? this[string key]
    {
        get
        {
            if (!values.TryGetValue(key, out string? value))
                return null;
            lock (used)
                used.Add(key);
            return value;
        }
    }

    public void Add(string key, string value) => values[key] = value;

    public string? For(GeneTable table, int position) =>
        values.Count == 0
            ? null
            : GeneNames.KeysOf(table, position).Select(key => this[key]).FirstOrDefault(value => value is not null);
}
