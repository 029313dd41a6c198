using NestedIntervals.Genomes;

namespace NestedIntervals.Formats;

/// <summary>Which sequences of an annotation file make one genome.</summary>
public enum RecordGrouping
{
    /// <summary>GenBank records are grouped by organism. Other files hold one genome.</summary>
    Auto,

    /// <summary>The file is one genome.</summary>
    File,

    /// <summary>Each sequence is a genome.</summary>
    Record,
}

/// <summary>What becomes of a gene that a genome repeats.</summary>
public enum DuplicateHandling
{
    /// <summary>Every copy is kept, so that an analysis sets the gene aside.</summary>
    Keep,

    /// <summary>Only the first copy is kept.</summary>
    First,

    /// <summary>
    /// One whole arm of an inverted repeat is dropped: in plastids, the same arm in every genome. Other copies are
    /// kept.
    /// </summary>
    InvertedRepeat,
}

/// <summary>How genomes are read.</summary>
public sealed class ReadOptions
{
    /// <summary>Made on demand, because compiling this dictionary would slow the first read of any file.</summary>
    private Dictionary<GeneColumn, string>? columns;

    /// <summary>The format.</summary>
    public GeneOrderFormat Format { get; set; }

    /// <summary>The shape to give every chromosome, or null for what the file says.</summary>
    public Topology? Topology { get; set; }

    /// <summary>Which sequences make one genome.</summary>
    public RecordGrouping GroupBy { get; set; }

    /// <summary>What becomes of repeated genes.</summary>
    public DuplicateHandling Duplicates { get; set; }

    /// <summary>Whether the spellings of organelle genes are unified.</summary>
    public bool UnifyOrganelleNames { get; set; } = true;

    /// <summary>
    /// Whether each tRNA is named for its amino acid alone, so that trnL1, trnL2 and trnL are copies of one family.
    /// </summary>
    public bool MergeTrnas { get; set; }

    /// <summary>Spellings, each with the name to read it as.</summary>
    public IDictionary<string, string> Synonyms { get; } =
        new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>A table of gene families. Each gene is then named after its family.</summary>
    /// <remarks>It is the first of <see cref="OrthogroupPaths"/>, and setting it replaces them all.</remarks>
    public string? OrthogroupPath
    {
        get => OrthogroupPaths.Count > 0 ? OrthogroupPaths[0] : null;
        set
        {
            OrthogroupPaths.Clear();
            if (value is not null)
                OrthogroupPaths.Add(value);
        }
    }

    /// <summary>
    /// Several tables of gene families, such as one for each batch of genomes. A family's name means the same in all.
    /// </summary>
    public IList<string> OrthogroupPaths { get; } = new List<string>();

    /// <summary>
    /// The header, or the number from 1, of that table's column of families, where it is not the usual one.
    /// </summary>
    public string? FamilyColumn { get; set; }

    /// <summary>The same for its column of genes, if it has only one.</summary>
    public string? MemberColumn { get; set; }

    /// <summary>
    /// The headers of a table's columns, where they are not the usual ones. Without a header, their numbers from 1.
    /// </summary>
    public IDictionary<GeneColumn, string> Columns => columns ??= [];

    internal bool HasColumns => columns is { Count: > 0 };
}
