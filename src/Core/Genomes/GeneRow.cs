namespace NestedIntervals.Genomes;

/// <summary>A gene with its genome and its place, as one row of a table.</summary>
public sealed class GeneRow : ComparableValue
{
    private readonly Region region;
    private readonly int index;
    private readonly Gene gene;

    private GeneRow(Region region, int index, int? rank, int? locus) =>
        (this.region, this.index, gene, Rank, Locus) = (
            region,
            index,
            region.Table.GeneAt(region.Position(index)),
            rank,
            locus
        );

    /// <summary>The genome's name.</summary>
    public string Genome => region.Genome;

    /// <summary>The chromosome's name.</summary>
    public string Chromosome => region.Chromosome.Name;

    /// <summary>The gene's place among all those of its genome, from 1.</summary>
    public int Position => region.Number(index);

    /// <inheritdoc cref="Gene.Name"/>
    public string Name => gene.Name;

    /// <inheritdoc cref="Gene.Symbol"/>
    public string? Symbol => gene.Symbol;

    /// <inheritdoc cref="Gene.Product"/>
    public string? Product => gene.Product;

    /// <inheritdoc cref="Gene.Id"/>
    public string Id => gene.Id;

    /// <inheritdoc cref="Gene.Start"/>
    public long? Start => gene.Start;

    /// <inheritdoc cref="Gene.End"/>
    public long? End => gene.End;

    /// <inheritdoc cref="Gene.IsReversed"/>
    public bool IsReversed => gene.IsReversed;

    /// <summary>Whether the gene's rows make up a whole circle. Part of a circle is a line.</summary>
    public bool IsCircular => region.Chromosome.IsCircular && region.Length == region.Chromosome.GeneCount;

    /// <summary>Whether this is the first gene of a linear sequence.</summary>
    public bool StartsContig => region.StartsContig(index);

    /// <summary>Whether this is the last gene of a linear sequence.</summary>
    public bool EndsContig => region.EndsContig(index);

    /// <summary>The rank of the cluster, where there is one.</summary>
    public int? Rank { get; }

    /// <summary>
    /// The number of the locus, hit or occurrence among all that were given, from 1. Null for a whole genome.
    /// </summary>
    public int? Locus { get; }

    /// <summary>False for a gene that is inserted in a locus, or lies beside it.</summary>
    public bool IsMember => region.IsMember(index);

    /// <summary>What the gene is to its cluster. Null for a gene of a whole genome.</summary>
    public GeneRole? Role => Locus is null ? null : region.RoleOf(index);

    /// <summary>
    /// After a search by example, the per cent identity to the query protein that the gene is named for.
    /// </summary>
    public double? Identity => Match?.Identity;

    /// <summary>After a search by example, the per cent coverage of that match.</summary>
    public double? Coverage => Match?.Coverage;

    /// <summary>
    /// Whether the gene is in the genome's file, or a search by example found it in the DNA, or it is broken and
    /// does not count for its family.
    /// </summary>
    public GeneEvidence Evidence =>
        region.Table.IsBrokenAt(region.Position(index))
            ? GeneEvidence.Broken
            : Match?.Evidence ?? GeneEvidence.Annotated;

    /// <inheritdoc cref="Gene.IsPseudogene"/>
    public bool IsPseudogene => gene.IsPseudogene;

    private QueryMatch? Match => region.Table.MatchAt(region.Position(index));

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The places of some rows: one for those of each locus or chromosome.</summary>
    internal static IEnumerable<Region> RegionsOf(IEnumerable<GeneRow> rows) =>
        rows.GroupBy(row => row.region, row => row.index).Select(place => place.Key.Around([.. place]));

    /// <summary>The genes of a region, and up to <paramref name="flank"/> on each side.</summary>
    internal static IEnumerable<GeneRow> Of(Region region, int flank, int? rank, int? locus) =>
        region.IndexesWith(flank).Select(index => new GeneRow(region, index, rank, locus));

    private protected override IEnumerable<object?> ComparedParts() =>
        [Genome, Position, Rank, Locus, Name.ToUpperInvariant(), Id, IsReversed, Chromosome, Start, End];
}
