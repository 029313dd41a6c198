using NestedIntervals.Formats.Metadata;
using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>How <see cref="ClusterMatrixWriter"/> writes a table or a picture.</summary>
public sealed class ClusterMatrixOptions
{
    /// <summary>What the cells hold. A picture can show states or identities.</summary>
    public ClusterMatrixFormat Format { get; set; }

    /// <summary>The tree whose order the genomes follow. A picture draws it.</summary>
    public Phylogeny? Tree { get; set; }

    /// <summary>Facts about the genomes: strips in a picture, and columns in a table of genomes.</summary>
    public GenomeMetadata? Metadata { get; set; }

    /// <summary>What parts the cells of a table. pyseer's always has tabs.</summary>
    public char Delimiter { get; set; } = ',';

    /// <summary>The states that are written as 1. Null stands for Complete, Split and Partial.</summary>
    public IReadOnlyCollection<PresenceState>? PresentStates { get; set; }

    /// <summary>
    /// Whether pyseer's table has 0, and not a missing value, where the assembly could explain an absence.
    /// </summary>
    public bool UncertainAsAbsent { get; set; }

    /// <summary>A line above a picture.</summary>
    public string? Title { get; set; }

    /// <summary>
    /// The height of a picture's rows in pixels, from 1 to 40. From 7 on, genomes are named. Null lets it follow from
    /// their number.
    /// </summary>
    public double? RowHeight { get; set; }

    /// <summary>Whether a picture keeps the order in which results came, instead of putting like beside like.</summary>
    public bool KeepOrder { get; set; }

    internal bool IsPresent(PresenceState state) => PresentStates?.Contains(state) ?? PresenceRule.Has(state);
}
