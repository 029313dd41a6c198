using NestedIntervals.Genomes;
using NestedIntervals.Query.Hits;

namespace NestedIntervals.Search;

/// <summary>A place where enough families of a known cluster, or proteins of a query, lie together.</summary>
public sealed class ClusterHit : ClusterLocus
{
    private readonly Result heading;
    private readonly Result sought;
    private readonly HitContent content;

    /// <param name="region">The place, with its flanks.</param>
    /// <param name="heading">The search, whose families include those of the flanks.</param>
    /// <param name="sought">What was sought.</param>
    /// <param name="content">Which of that is where.</param>
    /// <param name="number">The place among the hits of the search.</param>
    internal ClusterHit(Region region, Result heading, Result sought, HitContent content, int number)
        : base(region, null, number) => (this.heading, this.sought, this.content) = (heading, sought, content);

    /// <summary>The rank of the cluster that was sought, where there is one.</summary>
    public override int? Rank => heading.Rank;

    /// <summary>The name of the query, after a search by example.</summary>
    public string? Query => heading.Query?.Genome;

    /// <summary>How much of the cluster the hit's genome has, when all its hits are taken together.</summary>
    public PresenceState State => content.State;

    /// <summary>How many of the families sought are here. <see cref="ClusterLocus.Size"/> counts flanks too.</summary>
    public int Found => content.Here.Length;

    /// <summary>
    /// How many families the parts of a split locus have together. It is null if this hit is not part of a split locus.
    /// </summary>
    public int? FoundInAllParts => content.InAllParts?.Length;

    /// <summary>The mean per cent identity of the genes that match the query. Null without a query.</summary>
    public double? Identity => heading.Query is null ? null : Region.Members.Average(index => MatchAt(index)?.Identity);

    /// <summary>The families that were sought and are neither here nor in another part of a split locus.</summary>
    public LazyList<string> Missing => Listed(Lacking);

    /// <summary>The families sought that are not here, and that the genome has at another place.</summary>
    public LazyList<string> Elsewhere => Listed(content.InGenome.Except(content.Here));

    /// <summary><see cref="Missing"/> for people, by symbol.</summary>
    public string MissingLabel => Labelled(Lacking);

    /// <summary>
    /// The query's proteins that are not annotated here, but that the DNA encodes in full. They do not count as
    /// missing.
    /// </summary>
    public LazyList<string> Unannotated => Listed(WithEvidence(GeneEvidence.Unannotated));

    /// <summary>
    /// The query's proteins that were found in the DNA here only with an internal stop codon or a frameshift.
    /// </summary>
    public LazyList<string> Broken => Listed(WithEvidence(GeneEvidence.Broken));

    /// <summary>
    /// Whether no gene lies beyond the hit on one side, so that what is missing may be on another contig.
    /// </summary>
    public bool IsAtContigEnd => Region.StartsContig(0) || Region.EndsContig(Region.Length - 1);

    internal override Result Heading => heading;

    /// <summary>The labels of what neither this hit nor another part of it has, whole or broken.</summary>
    internal string LostLabel => Labelled(Lacking.Except(WithEvidence(GeneEvidence.Broken)));

    private IEnumerable<int> Lacking =>
        Enumerable.Range(0, sought.Families.Count).Except(content.InAllParts ?? content.Here);

    /// <summary>Fails, since a hit need not be nested.</summary>
    /// <param name="context">Not used.</param>
    public override IReadOnlyList<ClusterStep> GetNestingChain(WorkContext? context = null) =>
        throw new GeneOrderException(
            ErrorCode.InvalidInterval,
            "A hit does not have to be nested, so it has no nesting chain. Give a cluster, or one of its Loci."
        );

    internal string LabelOf(GeneEvidence evidence) => Labelled(WithEvidence(evidence));

    /// <summary>What the query calls the gene that this one matches, or else what its own genome calls it.</summary>
    internal string SoughtLabelAt(int index) =>
        MatchAt(index) is null ? Region.LabelOf(index) : Labelled([FamilyAt(index)]);

    private QueryMatch? MatchAt(int index) =>
        heading.Query is null ? null : Region.Table.MatchAt(Region.Position(index));

    private int FamilyAt(int index) =>
        sought.Families.TakeWhile(family => family != Region.Table.NameAt(Region.Position(index))).Count();

    private IEnumerable<int> WithEvidence(GeneEvidence evidence) =>
        Enumerable
            .Range(0, Region.Length)
            .Where(index => MatchAt(index)?.Evidence == evidence)
            .Select(FamilyAt)
            .Distinct();

    private string Labelled(IEnumerable<int> families) =>
        string.Join(" ", families.Select(family => sought.Labels![family]));

    private LazyList<string> Listed(IEnumerable<int> families)
    {
        int[] listed = [.. families];
        return new(listed.Length, index => sought.Families[listed[index]]);
    }
}
