using NestedIntervals.Genomes;
using NestedIntervals.Sequences;

namespace NestedIntervals.Families.Sequences;

/// <summary>The records that belong in one file: a genome's loci of one result, or one family's sequences.</summary>
public sealed class SequenceFile
{
    private readonly IReadOnlyList<SequenceRecord> records;
    private readonly WorkContext context;

    internal SequenceFile(string name, IReadOnlyList<SequenceRecord> records, WorkContext context) =>
        (Name, this.records, this.context) = (name, records, context);

    /// <summary>
    /// A file name with its extension. It is valid on every system, and differs by more than letter case from the names
    /// of the other files.
    /// </summary>
    public string Name { get; }

    /// <summary>False if a genome whose sequences could not be had may belong in it.</summary>
    internal bool IsComplete { get; init; }

    /// <summary>Writes the records, each under a name of its own.</summary>
    /// <param name="writer">Where to write.</param>
    public void Write(TextWriter writer)
    {
        string[] names = DistinctNames.OfWords().ClaimAll(records.Select(record => record.Name));
        for (int index = 0; index < names.Length; index++)
        {
            context.Poll();
            records[index].Write(writer, names[index]);
        }
    }
}
