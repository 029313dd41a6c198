using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.ClusterFigure;

internal enum FamilyRole
{
    Core,
    Optional,

    /// <summary>Not in the cluster, but inserted in it or beside it.</summary>
    Neighbour,
    LeftBorder,
    RightBorder,

    /// <summary>In several occupants of a large site, but among different genes in each. It gets no bands.</summary>
    Stray,
}

/// <summary>A family that has a colour in a panel, and whose genes are joined by bands.</summary>
/// <param name="index">Its place in the typical order of the cluster. Neighbours come after that.</param>
/// <param name="name">The name that its genes share.</param>
/// <param name="role">What it is to the cluster.</param>
/// <param name="tableLabel">What the tables call it, if that is known.</param>
internal sealed class FigureFamily(int index, string name, FamilyRole role, string? tableLabel = null)
{
    private bool? isNamedForOneGene;

    public int Index => index;

    public string Name => name;

    public FamilyRole Role => role;

    /// <summary>In a large site, one of the families that it stays with and shares a colour with.</summary>
    public string? Block { get; init; }

    /// <summary>Whether it serves as a border in a genome that has lost the site's own.</summary>
    public bool IsStandIn { get; init; }

    public bool IsBorder => role is FamilyRole.LeftBorder or FamilyRole.RightBorder;

    /// <summary>Whether its colour is that of a block or a role, so that a key would not single it out.</summary>
    public bool SharesColour => Block is not null || IsBorder || role == FamilyRole.Stray;

    /// <summary>Its genes in the rows that are drawn. The properties below may be read once it is filled.</summary>
    public List<DrawnGene> Genes { get; } = [];

    public string Label => field ??= tableLabel ?? Words.Label;

    public string? Product => field ??= Words.Product;

    /// <summary>Commonest first.</summary>
    public string[] Symbols => field ??= [.. Words.Symbols];

    /// <summary>Whether its name is the symbol or the id of one of its genes, and would mislead on others.</summary>
    public bool IsNamedForOneGene =>
        isNamedForOneGene ??=
            IsNamedForSymbol
            || Genes.Exists(gene => gene.Table.IdAt(gene.Position) == name && gene.Table.Ids is not null);

    /// <summary>A family's name may have a number after the symbol, to tell it from another.</summary>
    public bool IsNamedForSymbol =>
        Array.Exists(Symbols, symbol =>
            name.Equals(symbol, StringComparison.OrdinalIgnoreCase)
            || name.StartsWith(symbol + "_", StringComparison.OrdinalIgnoreCase)
        );

    private FamilyWords Words => field ??= FamilyWords.Of(name, Genes.Select(gene => (gene.Table, gene.Position)));
}
