using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>A gene as it is drawn.</summary>
/// <param name="Region">The locus that it is in or beside.</param>
/// <param name="Index">Its index there.</param>
/// <param name="Family">Null for a gene that no other row has.</param>
/// <param name="Direction">+1 if it points right, -1 if left, and 0 if its file has no strands.</param>
internal readonly record struct DrawnGene(Region Region, int Index, FigureFamily? Family, int Direction)
{
    /// <summary>Whether it lies between the borders of a site, and is yet in no island.</summary>
    public bool IsOutsideIsland { get; init; }

    /// <summary>In the figure of a site. A flanking gene is neither in an island nor outside one.</summary>
    public bool IsInIsland => !IsOutsideIsland && Region.IsMember(Index) && Family is not { IsBorder: true };

    /// <summary>Whether its arrow is lower than the others.</summary>
    public bool IsSlim => IsOutsideIsland || Family?.Role == FamilyRole.Optional;

    public GeneTable Table => Region.Table;

    public int Position => Region.Position(Index);

    public string Name => Table.NameAt(Position);

    public string Id => Table.IdAt(Position);

    public string? Symbol => GeneNaming.SymbolOf(Table, Position);

    public string? Product => Table.ProductAt(Position);

    public QueryMatch? Match => Table.MatchAt(Position);

    public bool IsPseudogene => Table.IsPseudogeneAt(Position);

    public GeneEvidence Evidence => IsPseudogene ? GeneEvidence.Broken : Match?.Evidence ?? GeneEvidence.Annotated;

    /// <summary>Whether it is a gene of the cluster itself.</summary>
    public bool IsMember => Family is { Role: not FamilyRole.Neighbour };

    /// <summary>Its place on its chromosome, from 0.</summary>
    public int Offset => Region.Number(Index) - 1 - Region.Chromosome.First;

    /// <summary>The identity of two proteins in per cent, if they were aligned.</summary>
    public double? IdentityTo(DrawnGene other) => Table.IdentityAt(Position, other.Table, other.Position);
}
