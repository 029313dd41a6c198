using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Formats.Drafts;

/// <summary>The genomes of a file whose rows name them, in the order in which they first appear.</summary>
internal sealed class GenomeDrafts(TextSource source)
{
    private readonly Dictionary<string, GenomeDraft> byName = new(StringComparer.Ordinal);

    public List<GenomeDraft> All { get; } = [];

    public GenomeDraft this[string name] =>
        byName.TryGetValue(NamePattern.Composed(name), out var draft) ? draft : Start(name);

    /// <summary>
    /// The genome to put a new chromosome in. A name that repeats with the same chromosome is another genome.
    /// </summary>
    public GenomeDraft ForNew(string name, string chromosome)
    {
        var draft = this[name].Has(chromosome) ? Start(name) : this[name];
        draft.On(chromosome);
        return draft;
    }

    private GenomeDraft Start(string name)
    {
        Limits.CheckGenomes(All.Count + 1, source.Path, source.Line);
        var genome = byName[NamePattern.Composed(name)] = new GenomeDraft(name, source);
        All.Add(genome);
        return genome;
    }
}
