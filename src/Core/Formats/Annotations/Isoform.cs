namespace NestedIntervals.Formats.Annotations;

/// <summary>One coding sequence of a gene, and its protein, if that is known.</summary>
internal sealed record Isoform(Coding Coding, string? Protein)
{
    public bool HasStopInside { get; init; }

    /// <summary>Whether the protein is the file's, and serves only if the bases give none.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>All the gene's coding sequences, as long as it has no sure protein for want of bases.</summary>
    public List<Coding>? Waiting { get; set; }
}
