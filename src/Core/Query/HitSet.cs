using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>What the search for one cluster found.</summary>
public sealed class HitSet
{
    private readonly Result heading;

    internal HitSet(Result heading, IReadOnlyList<ClusterHit> hits) => (this.heading, Hits) = (heading, hits);

    /// <summary>The hits, genome by genome.</summary>
    public IReadOnlyList<ClusterHit> Hits { get; }

    /// <summary>The state of each genome, with its hits as its loci.</summary>
    public LazyList<GenomePresence> Presence
    {
        get
        {
            var hitsOf = Hits.ToLookup(hit => hit.Genome);
            var genomes = heading.Genomes;
            return new(genomes.Count, genome => new GenomePresence(heading, genome, [.. hitsOf[genomes[genome]]]));
        }
    }
}
