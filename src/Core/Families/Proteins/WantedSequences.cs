using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>Takes a whole sequence, whose letters are valid only during the call.</summary>
internal delegate void TakeBases(SequenceKey key, Slice bases);

/// <summary>What tells a sequence from the others of its file.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="Namesakes">How many earlier records have that name.</param>
internal readonly record struct SequenceKey(string? Name, int Namesakes)
{
    public static SequenceKey Of(ChromosomeLayout layout) => new(layout.Name, layout.Namesakes);

    public static SequenceKey Of(ChromosomeDraft draft) => new(draft.Name, draft.Namesakes);
}

/// <summary>The sequences whose bases are still to be found. Each is handed over once.</summary>
internal sealed class WantedSequences
{
    private readonly Dictionary<SequenceKey, long?> lengths = [];
    private readonly Dictionary<string, SequenceKey> byName = new(StringComparer.Ordinal);

    public WantedSequences(IEnumerable<ChromosomeLayout> layouts)
    {
        foreach (var layout in layouts)
        {
            var key = SequenceKey.Of(layout);
            lengths[key] = layout.BasePairs;
            if (layout.Accession is not null)
                byName[layout.Accession] = key;
            if (layout is { Name: not null, Namesakes: 0 })
                byName[layout.Name] = key;
        }
    }

    public bool IsEmpty => lengths.Count == 0;

    public bool Contains(SequenceKey key) => lengths.ContainsKey(key);

    /// <summary>The length that the annotation states.</summary>
    public long? LengthOf(SequenceKey key) => lengths[key];

    /// <summary>The wanted sequence that a FASTA header names, by its first word or as a whole.</summary>
    public SequenceKey? Named(string header) =>
        (byName.TryGetValue(header, out var key) || byName.TryGetValue(Fasta.IdOf(header), out key))
        && lengths.ContainsKey(key)
            ? key
            : null;

    /// <summary>Hands a sequence over, if it is wanted and has bases.</summary>
    public bool Offer(SequenceKey key, Slice bases, TakeBases take)
    {
        if (bases.Length == 0 || !lengths.Remove(key))
            return false;
        take(key, bases);
        return true;
    }

    /// <summary>Offers each record of a FASTA text. False if none was wanted.</summary>
    public bool TakeFrom(TextSource fasta, TakeBases take)
    {
        bool hasAny = false;
        using var records = Fasta.Read(fasta).GetEnumerator();
        while (!IsEmpty && records.MoveNext())
            hasAny |= Named(records.Current.Header) is { } key && Offer(key, records.Current.Letters, take);
        return hasAny;
    }
}
