using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>A family that has a colour in a figure, and whose genes are joined by bands.</summary>
internal sealed class Family(int index, string name, List<(GeneTable Table, int Position)> genes, FigureOptions options)
{
    private readonly string symbol = GeneNames.LabelOf(name, genes);

    /// <summary>Its place in the typical order of the cluster.</summary>
    public int Index => index;

    public string Name => name;

    public string Label => OwnLabel ?? Letter ?? symbol;

    /// <summary>Whether its name is only the id of one of its genes, which would mislead on all the others.</summary>
    public bool IsNamedForOneGene =>
        OwnLabel is null
        && name.Any(char.IsDigit)
        && !genes.Exists(gene => gene.Table.LabelAt(gene.Position) == symbol)
        && genes.Exists(gene => gene.Table.IdAt(gene.Position) != name)
        && genes.Exists(gene => gene.Table.IdAt(gene.Position) == name || gene.Table.Proteins?[gene.Position] >= 0);

    /// <summary>What stands for such a name in a figure.</summary>
    public string? Letter { get; set; }

    /// <summary>The user's label, if any.</summary>
    public string? OwnLabel => options.Labels[name] ?? options.Labels[symbol];

    public string? OwnColour => options.Colours[name] ?? options.Colours[symbol];

    public string? Product => GeneNames.ProductOf(symbol, genes);

    public string Colour { get; set; } = Palette.Unclustered;

    /// <summary>The families of a group, by name. Of whole genomes, only those count that two of them have.</summary>
    public static Dictionary<string, Family> AllOf(RegionGroup group, FigureOptions options)
    {
        var members = group
            .Regions.SelectMany(region =>
                region.Members.Select(index => (Region: region, Position: region.Position(index)))
            )
            .ToLookup(gene => gene.Region.Table.NameAt(gene.Position), StringComparer.OrdinalIgnoreCase);
        int leastGenomes = group.IsWholeGenomes ? Math.Min(2, group.Genomes.Count) : 1;
        return group
            .Families.Where(name =>
                members[name].Select(gene => gene.Region.Genome).Distinct().Take(leastGenomes).Count() == leastGenomes
            )
            .Select(
                (name, index) =>
                    new Family(
                        index,
                        name,
                        [.. members[name].Select(gene => (gene.Region.Table, gene.Position))],
                        options
                    )
            )
            .ToDictionary(family => family.Name, StringComparer.OrdinalIgnoreCase);
    }

    public bool IsCalled(string wanted) => genes.Exists(gene => GeneNames.IsCalled(gene.Table, gene.Position, wanted));
}
