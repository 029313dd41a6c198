using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>Whether one genome has all of a cluster, part of it, or none.</summary>
public sealed class GenomePresence : ComparableValue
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

    /// <summary>The name of the query, after a search by example.</summary>
    public string? Query => Heading.Query?.Genome;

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

    /// <summary>
    /// The mean per cent identity of the genes that match the query, in the best hit or in all the parts of a split
    /// one. Null without a query or without a hit.
    /// </summary>
    public double? Identity => BestMatches.Average(gene => (double?)gene.Identity);

    /// <summary>
    /// The mean per cent identity over all the query's core proteins, where a missing one counts as 0. It ranks the
    /// queries in one genome, since it falls with both loss and divergence. Null without a query.
    /// </summary>
    public double? Similarity => Heading.Query is null ? null : SimilarityOf(BestMatches);

    /// <summary>The genome's loci, and for a split genome its parts.</summary>
    public LazyList<ClusterLocus> Loci { get; }

    internal Result Heading { get; }

    internal Selection Selection => new(Heading, [.. Loci.Select(locus => locus.Region)]);

    private List<(string Protein, double Identity)> BestMatches
    {
        get
        {
            var places = Heading.Query is null ? [] : Loci.Select(locus => locus.Region);
            var loci = places.GroupBy(place => PresenceRule.IsPartOfSplit(State, place.Whole) ? null : place);
            return loci.Select(MatchesIn).OrderByDescending(SimilarityOf).FirstOrDefault() ?? [];
        }
    }

    /// <summary>The genome and its state, as in Escherichia:Partial.</summary>
    public override string ToString() => TextWatch.Report(this, $"{Genome}:{State}");

    /// <summary>Rows are equal if they say the same of one genome and one cluster or query.</summary>
    private protected override IEnumerable<object?> ComparedParts() =>
        [Genome, Query, Heading.Id.Value.Subject, State, Missing.ToString(), .. Loci];

    private static List<(string Protein, double Identity)> MatchesIn(IEnumerable<Region> parts) =>
        [
            .. from part in parts
            from position in part.Members.Select(part.Position)
            let match = part.Table.MatchAt(position)
            where match is not null
            select (part.Table.NameAt(position), match.Value.Identity),
        ];

    private double SimilarityOf(List<(string Protein, double Identity)> matches)
    {
        var identities = matches.ToLookup(gene => gene.Protein, gene => gene.Identity);
        return Heading.Core.Average(protein => identities[protein].DefaultIfEmpty().Max());
    }
}
