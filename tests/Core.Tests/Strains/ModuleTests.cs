using NestedIntervals.Search;
using NestedIntervals.Tests.Tolerant;
using static NestedIntervals.Tests.Strains.Strain;

namespace NestedIntervals.Tests.Strains;

public sealed class ModuleTests
{
    [Theory]
    [InlineData(1.0, 24)]
    [InlineData(0.8, 21)]
    public void Modules_that_share_a_hotspot_are_told_apart(double completeness, int least)
    {
        var population = new Population(5);
        var orders = Enumerable
            .Range(0, 40)
            .Select(strain => completeness < 1 ? population.Bin(strain, completeness) : population.Circle(strain));
        var modules = Find(orders);
        int exact = Enumerable
            .Range(0, 24)
            .Count(number => modules.Any(module => module.Genes.ToHashSet().SetEquals(Population.Module(number))));
        Assert.InRange(exact, least, 24);
        Assert.DoesNotContain(modules, module => module.Genes.Any(gene => gene[0] == 'a'));
        Assert.Equal(modules.Select(module => module.Size).OrderDescending(), modules.Select(module => module.Size));
    }

    [Fact]
    public void A_gene_that_lies_nowhere_else_is_optional_and_a_mobile_one_stays_out()
    {
        string[] inserts = ["a b x d e", "a b x d e", "a b d is e", "a b d is e", "a b d e", "", "", "", "", ""];
        var module = Assert.Single(
            Find(inserts.Select((insert, at) => $"{Around(insert)} {(at is > 4 and < 8 ? "is" : "")} @"))
        );
        Assert.Equal(("a b [x] d e", 5, true), (module.Label, module.Support, module.IsTolerant));
        Assert.InRange(module.EValue, 0, 1e6);
    }

    [Fact]
    public void The_settings_of_the_search_apply()
    {
        string[] inserts = ["a b -d -e", "a b -d -e", "a b -d -e", "x y z", "x y z", "p q", "", ""];
        string Labels(ClusterOptions options)
        {
            options.Accessory = true;
            var modules = ClusterSearch.Run(Evolution.Read(inserts.Select(insert => Around(insert) + " @")), options);
            return string.Join(", ", modules.Select(module => string.Concat(module.Genes.Order())).Order());
        }

        Assert.Equal("abde, xyz", Labels(new()));
        Assert.Equal("abde, pq, xyz", Labels(new() { Quorum = 1 }));
        Assert.Equal("abde", Labels(new() { Quorum = 3 }));
        Assert.Equal("ab, de, xyz", Labels(new() { SameStrand = true }));
        Assert.Equal("ade, xyz", Labels(new() { ExcludeGene = family => family == "b" }));
        Assert.Equal("xyz", Labels(new() { Genes = ["y"] }));
        Assert.Equal("xyz", Labels(new() { Backbone = 3 }));
        Assert.Equal("", Labels(new() { MaximumEValue = 1e-9 }));
    }

    private static string Around(string insert) => $"{Core(1, 15)} {insert} {Core(16, 30)}";

    private static IReadOnlyList<GeneCluster> Find(IEnumerable<string> orders) =>
        ClusterSearch.Run(Evolution.Read(orders), new() { Accessory = true });
}
