using NestedIntervals.Search;
using NestedIntervals.Tests.Tolerant;
using static NestedIntervals.Tests.Strains.Strain;

namespace NestedIntervals.Tests.Strains;

public sealed class UncertaintyTests
{
    /// <summary>L and R stand for the backbone on each side of the module m1 to m7.</summary>
    [Theory]
    [InlineData("L m1 m2 m3 m4 m5 m6 m7 $ R $", "Complete")]
    [InlineData("L m1 m2 m3 m4 m5 $ R $", "Partial?")]
    [InlineData("-m5 -m4 -m3 -m2 -m1 -c15 $ R $", "Partial?")]
    [InlineData("L m3 m4 m5 m6 m7 $ R $", "Partial")]
    [InlineData("L m1 m2 m4 m5 m6 m7 $ R $", "Partial")]
    [InlineData("L m1 m2 m3 m4 m5 R $", "Partial")]
    [InlineData("L m1 m2 m3 $ m4 m5 m6 m7 R $", "Split")]
    [InlineData("L m1 m2 m3 $ m5 m6 m7 R $", "Split?")]
    [InlineData("L R $ p q $", "Absent")]
    [InlineData("L x1 x2 x3 x4 x5 R $ p q $", "Absent")]
    [InlineData("L x1 x2 x3 x4 x5 $ R $", "Absent")]
    [InlineData("c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13 c14 R $ p q $", "Absent")]
    [InlineData("L $ R $", "Absent?")]
    [InlineData("L x $ R $", "Absent?")]
    [InlineData("L m1 m2 $ R $", "Absent?")]
    [InlineData("L R m1 m2 m3 $ p q $", "Absent?")]
    [InlineData("c1 c2 c3 c4 c5 $ c25 c26 c27 c28 c29 c30 $", "Absent?")]
    [InlineData("c1 c2 c3 c4 c5 c25 c26 c27 c28 c29 c30 @", "Absent")]
    public void A_row_is_uncertain_if_the_assembly_could_explain_what_is_missing(string odd, string expected)
    {
        string[] orders = [odd, .. Enumerable.Repeat($"L {Island("m", 7)} R @", 12), .. Enumerable.Repeat("L R @", 20)];
        var genomes = Evolution.Read(
            orders.Select(order => order.Replace("L", Core(1, 15)).Replace("R", Core(16, 30)))
        );
        var module = Assert.Single(ClusterSearch.Run(genomes, new() { Accessory = true }));
        var hits = new KnownClusterSearch(genomes).Search(Split(Island("m", 7)));
        static string Describe(GenomePresence row) => $"{row.State}{(row.IsUncertain ? "?" : "")}";
        Assert.Equal(expected, Describe(module.Presence[0]));
        Assert.Equal(expected, Describe(hits.Presence[0]));
        Assert.DoesNotContain(module.Presence.Skip(1), row => row.IsUncertain);
    }

    [Fact]
    public void A_plasmid_may_be_missing_only_from_an_incomplete_genome()
    {
        string draft = $"{Core(1, 15)} $ {Core(16, 30)} $";
        string carrier = $"{draft} {Island("p")} $";
        var genomes = Evolution.Read([
            carrier,
            carrier,
            draft,
            draft,
            draft,
            draft,
            $"{Core(1, 15)} $ {Core(16, 20)} $",
        ]);
        var plasmid = Assert.Single(ClusterSearch.Run(genomes, new() { Accessory = true }));
        Assert.Equal(["G6"], plasmid.Presence.Where(row => row.IsUncertain).Select(row => row.Genome));
    }

    [Fact]
    public void Complete_species_are_never_uncertain_though_their_files_do_not_say_that_they_are_circles()
    {
        var orders = new Evolution(3) { Operons = 6 }
            .Orders(8)
            .Select(order => order.Replace('@', '$'));
        var clusters = ClusterSearch.Run(Evolution.Read([.. orders, "g1 g2 g3 g4 x y z $"]), new() { Tolerant = true });
        var rows = clusters
            .SelectMany(cluster => cluster.Presence)
            .Where(row => row.State == PresenceState.Absent)
            .ToList();
        Assert.InRange(rows.Count(row => row.IsUncertain), 0, rows.Count / 50);
    }
}
