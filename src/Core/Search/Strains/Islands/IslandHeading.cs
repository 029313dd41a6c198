using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>Some islands as a result without regions. It has no core, since any island will do.</summary>
internal static class IslandHeading
{
    public static Result Of(string label, IEnumerable<Region> islands, IReadOnlyList<string> genomes)
    {
        FamilyWords[] families =
        [
            .. islands
                .SelectMany(GenesOf)
                .GroupBy(gene => gene.Table.NameAt(gene.Position), FamilyWords.Of, StringComparer.OrdinalIgnoreCase),
        ];
        if (Array.Exists(families, family => family.Name != Gene.NoFamily))
            families = Array.FindAll(families, family => family.Name != Gene.NoFamily);
        return new(label, Array.ConvertAll(families, family => family.Name), [], genomes)
        {
            Kind = ResultKind.Island,
            Labels = Array.ConvertAll(families, family => family.Label),
            Core = [],
        };
    }

    /// <summary>An island without a site, which says nothing of the other genomes.</summary>
    public static Result Of(Region island, string label, string name) =>
        Of(label, [island], [island.Genome]) with
        {
            Tag = $"island {name}",
            Standings = new(() => [new Standing(PresenceState.Complete, []) { PlaceCount = 1 }]),
            Files = [island.Order.Source],
        };

    private static IEnumerable<(GeneTable Table, int Position)> GenesOf(Region island)
    {
        var indexes = island.Direction < 0 ? island.Members.Reverse() : island.Members;
        return indexes.Select(index => (island.Table, island.Position(index)));
    }
}
