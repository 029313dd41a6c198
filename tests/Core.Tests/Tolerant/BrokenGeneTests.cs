using NestedIntervals.Search;

namespace NestedIntervals.Tests.Tolerant;

/// <summary>Among orthologs, a pseudogene has the name of a family, but does not count for it.</summary>
public class BrokenGeneTests
{
    private static readonly string[] Operon = ["trpE", "trpD", "trpC", "trpB", "trpA"];

    [Theory]
    [InlineData(0, true, "Partial trpC")]
    [InlineData(3, true, "Partial trpC")]
    [InlineData(3, false, "Complete ")]
    public void Every_search_counts_a_pseudogene_as_missing_only_among_orthologs(
        int genome,
        bool areOrthologs,
        string state
    )
    {
        var genomes = Evolution.Read(Enumerable.Repeat(string.Join(" ", Operon) + " $", 4));
        genomes[genome] = WithPseudogene(genomes[genome], 2, areOrthologs);
        string[] expected = [.. genomes.Select((_, index) => index == genome ? state : "Complete ")];
        var tolerant = Assert.Single(ClusterSearch.Run(genomes, new() { Tolerant = true }));
        var exact = ClusterSearch.Run(genomes, new() { All = true }).Single(cluster => cluster.Size == Operon.Length);
        Assert.Equal(expected, tolerant.Presence.Select(row => $"{row.State} {row.Missing}"));
        Assert.Equal(expected, exact.Presence.Select(row => $"{row.State} {row.Missing}"));
        Assert.Equal(areOrthologs ? 3 : 4, exact.Support);
        Assert.Equal(
            expected,
            new KnownClusterSearch(genomes).Find(Operon).Select(hit => $"{hit.State} {hit.Missing}")
        );
    }

    [Fact]
    public void A_whole_copy_elsewhere_is_all_that_a_genome_has_of_the_family()
    {
        var genomes = Evolution.Read(["a b c d $", "a b c d $", "a b ? ? ? ? c ? ? ? ? a ? ? $"]);
        genomes[2] = WithPseudogene(genomes[2], 0, areOrthologs: true);
        var row = ClusterSearch.Run(genomes, new() { All = true }).Single(cluster => cluster.Size == 4).Presence[2];
        Assert.Equal("Scattered d", $"{row.State} {row.Missing}");
    }

    private static GeneOrder WithPseudogene(GeneOrder genome, int position, bool areOrthologs) =>
        genome.With(
            genes: genome.Table with
            {
                Pseudogenes = [.. Enumerable.Range(0, genome.GeneCount).Select(gene => gene == position)],
                PseudogenesAreBroken = areOrthologs,
            }
        );
}
