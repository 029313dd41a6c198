using NestedIntervals.Nesting;

namespace NestedIntervals.Reports;

/// <summary>What a report shows.</summary>
public sealed class ReportOptions
{
    /// <summary>The b of the figure, or the one at which the page opens.</summary>
    public int B { get; set; } = 1;

    /// <summary>The heading, or null for one that names the kind of interval.</summary>
    public string? Title { get; set; }

    /// <summary>The sizes of cluster to show and count, or null for two genes or more.</summary>
    public SizeRange? Sizes { get; set; }

    /// <summary>
    /// The analysed gene at which circles start, and whose strand every genome is flipped to match. Null starts them at
    /// the reference's first.
    /// </summary>
    public string? Anchor { get; set; }

    /// <summary>
    /// The part of the reference that the figure draws and the page opens at: from the first to the last of some genes,
    /// or around one gene, or a chromosome, or ranks as in 4..9. Null for all of it.
    /// </summary>
    public IReadOnlyList<string>? Region { get; set; }

    /// <summary>Whether every genome has a row of its own, even if another has the same order.</summary>
    public bool NoFold { get; set; }
}
