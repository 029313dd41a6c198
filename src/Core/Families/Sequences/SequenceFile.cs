using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Sequences;

/// <summary>The records that belong in one file: a genome's loci of one result, or one family's sequences.</summary>
public sealed class SequenceFile
{
    private readonly IReadOnlyList<SequenceRecord> records;
    private readonly WorkContext context;

    internal SequenceFile(string name, IReadOnlyList<SequenceRecord> records, WorkContext context) =>
        (Name, this.records, this.context) = (name, records, context);

    /// <summary>A name with an ending, which any system takes and no other file of the set has in any case.</summary>
    public string Name { get; }

    /// <summary>Writes the records, each under a name of its own.</summary>
    /// <param name="writer">Where to write.</param>
    public void Write(TextWriter writer)
    {
        var names = new DistinctNames(StringComparer.OrdinalIgnoreCase);
        foreach (var record in records)
        {
            context.Poll();
            record.Write(writer, names.Claim(record.Name).Replace(" (", "_").Replace(")", ""));
        }
    }
}

/// <summary>A record that is ready to be written.</summary>
/// <param name="Subject">The genome or family whose file it goes in.</param>
/// <param name="Name">The id that it would like, without blanks or brackets.</param>
/// <param name="Write">Writes it under the id that it gets.</param>
internal sealed record SequenceRecord(string Subject, string Name, Action<TextWriter, string> Write)
{
    /// <summary>For a gene: where it lies, so that overlapping loci do not repeat it.</summary>
    public (string Genome, SequenceKey Sequence, long Start, string Id)? Place { get; init; }
}
