using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>How one genome stands to a cluster.</summary>
public sealed class GenomePresence
{
    private readonly Standing standing;

    internal GenomePresence(Result heading, int genome, IReadOnlyList<ClusterLocus> loci)
    {
        Heading = heading;
        standing = heading.Standings!.Value[genome];
        Genome = heading.Genomes[genome];
        Loci = new(loci.Count, index => loci[index]);
    }

    /// <summary>The rank of the cluster, where there is one.</summary>
    public int? Rank => Heading.Rank;

    /// <summary>The genome's name.</summary>
    public string Genome { get; }

    /// <summary>Whether the genome has the cluster, and how much of it.</summary>
    public PresenceState State => standing.State;

    /// <summary>
    /// Whether the assembly could explain what is missing: a locus runs into the end of its contig on the side where
    /// genes are missing, or the cluster is absent and so is the place where the other genomes have it.
    /// </summary>
    public bool IsUncertain => standing.IsUncertain;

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
            var labels = Heading.Labels ?? Heading.Families;
            return string.Join(" ", labels.Where((_, index) => missing.Contains(Heading.Families[index])));
        }
    }

    /// <summary>The genome's loci, and for a split genome its parts.</summary>
    public LazyList<ClusterLocus> Loci { get; }

    internal Result Heading { get; }

    internal Selection Selection => new(Heading, [.. Loci.Select(locus => locus.Region)]);

    /// <summary>The genome and its state, as in Escherichia:Partial.</summary>
    public override string ToString() => TextWatch.Report(this, $"{Genome}:{State}");
}
