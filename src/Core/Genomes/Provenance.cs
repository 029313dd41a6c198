namespace NestedIntervals.Genomes;

/// <summary>
/// What is known of how a genome was read, as far as it bears on later warnings and on reading its file again.
/// </summary>
/// <param name="Path">The file, if any. A file in a zip archive is named as if the archive were a folder.</param>
/// <param name="HasStrands">Whether the source gave strands.</param>
/// <param name="TrnaNumbering">
/// Null if no tRNA is numbered 1 or 2; <see cref="Decided"/> if codons settled every number; otherwise a label for
/// the source whose numbers were taken on trust.
/// </param>
/// <param name="Batch">
/// Stands for the import that read the genome, which has already warned about its own genomes.
/// </param>
internal sealed record Provenance(string? Path, bool HasStrands, string? TrnaNumbering = null, object? Batch = null)
{
    public const string Decided = "decided";

    public static readonly Provenance Typed = new(null, HasStrands: true);

    /// <summary>Whether the genome was typed, and nothing but its minus signs shows that it has strands.</summary>
    public bool StrandsAreAssumed { get; init; }

    /// <summary>Null for text and for pipes, which cannot be read again.</summary>
    public FileStamp? Stamp { get; init; }

    /// <summary>The FASTA files that lay beside it when it was read, if any.</summary>
    public FileStamp[]? Companions { get; init; }

    public GenomeReading? Reading { get; init; }
}

/// <summary>Where a genome's file is, and what shows that it is still the same.</summary>
/// <param name="Path">The full path of the file, or of the zip archive that holds it.</param>
/// <param name="Entry">Its name within the archive.</param>
/// <param name="Length">The length of what is at <paramref name="Path"/>.</param>
/// <param name="WriteTicks">When that was last written, in UTC.</param>
internal sealed record FileStamp(string Path, string? Entry, long Length, long WriteTicks);
