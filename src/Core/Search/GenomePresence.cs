using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>How one genome stands to a cluster.</summary>
public sealed class GenomePresence
{
    private readonly Standing standing;
    private readonly RegionGroup heading;

    internal GenomePresence(RegionGroup heading, int genome, IReadOnlyList<ClusterLocus> loci)
    {
        this.heading = heading;
        standing = heading.Standings!.Value[genome];
        Genome = heading.Genomes[genome];
        Loci = new(loci.Count, index => loci[index]);
    }

    /// <summary>The rank of the cluster, where there is one.</summary>
    public int? Rank => heading.Rank;

    /// <summary>The genome's name.</summary>
    public string Genome { get; }

    /// <summary>Whether the genome has the cluster, and how much of it.</summary>
    public PresenceState State => standing.State;

    /// <summary>
    /// The core families that the best locus lacks. For a split genome, those that its parts lack, and without a
    /// locus, those that the genome lacks.
    /// </summary>
    public LazyList<string> Missing => new(standing.Missing.Count, index => standing.Missing[index]);

    /// <summary><see cref="Missing"/> for people, by symbol.</summary>
    public string MissingLabel
    {
        get
        {
            var missing = new HashSet<string>(standing.Missing, StringComparer.OrdinalIgnoreCase);
            var labels = heading.Labels ?? heading.Families;
            return string.Join(" ", labels.Where((_, index) => missing.Contains(heading.Families[index])));
        }
    }

    /// <summary>The genome's loci, and for a split genome its parts.</summary>
    public LazyList<ClusterLocus> Loci { get; }

    /// <summary>The genome and its state, as in Escherichia:Partial.</summary>
    public override string ToString() => $"{Genome}:{State}";
}
