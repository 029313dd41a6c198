using NestedIntervals.Families.Proteins;

namespace NestedIntervals.Sequences;

/// <summary>A record that is ready to be written.</summary>
/// <param name="Subject">The genome or family whose file it goes in.</param>
/// <param name="Name">The id that it would like, without blanks or brackets.</param>
/// <param name="Write">Writes it under the id that it gets.</param>
internal sealed record SequenceRecord(string Subject, string Name, Action<TextWriter, string> Write)
{
    /// <summary>For a gene: where it lies, so that overlapping loci do not repeat it.</summary>
    public (string Genome, SequenceKey Sequence, long Start, string Id)? Place { get; init; }
}
