using NestedIntervals.Search;
using NestedIntervals.Search.Strains;
using NestedIntervals.Tests.Tolerant;
using static NestedIntervals.Tests.Strains.Strain;

namespace NestedIntervals.Tests.Strains;

public sealed class BackboneTests
{
    private readonly List<string> said = [];

    [Theory]
    [InlineData(10, 0.6)]
    [InlineData(30, 0.5)]
    [InlineData(200, 0.5)]
    public void Bins_keep_their_backbone_and_show_their_completeness(int count, double least)
    {
        var population = new Population(count);
        var genomes = Evolution.Read(
            Enumerable.Range(0, count).Select(bin => population.Bin(bin, least + ((0.95 - least) * bin / count)))
        );
        var strains = StrainComparison.Run(genomes);
        Assert.InRange(strains.Backbone.Count(family => family[0] == 'c'), 570, 600);
        Assert.InRange(strains.Backbone.Count(family => family[0] != 'c'), 0, count > 10 ? 10 : 40);
        Assert.All(strains.Genomes, genome =>
            Assert.Equal(genome.GeneOrder.Genes.Count(gene => gene.Name[0] == 'c') / 600.0, genome.Completeness, 0.04)
        );
        Assert.InRange(strains.Islands.Count(island => island.Genes.All(gene => gene[0] == 'c')), 0, count / 10);
    }

    [Theory]
    [InlineData("c1 c2 c3 $")]
    [InlineData("p1 p2 p3 @")]
    [InlineData("half")]
    [InlineData("reduced")]
    public void One_small_genome_is_named_and_changes_nothing(string small)
    {
        small = small switch
        {
            "half" => Core(1, 300) + " @",
            "reduced" => string.Join(" ", Enumerable.Range(0, 30).Select(at => Core((20 * at) + 1, (20 * at) + 12)))
                + " @",
            _ => small,
        };
        var genomes = Evolution.Read([.. Enumerable.Repeat(Core(1, 600) + " @", 6), small]);
        var strains = StrainComparison.Run(genomes, null, Listening(said));
        Assert.Equal((600, 0), (strains.Backbone.Count, strains.Islands.Count));
        Assert.StartsWith("The backbone has 600 families.", said[0]);
        Assert.StartsWith("1 genome has far less of the backbone than the usual 100%: 'G6' (", said[1]);
        Assert.Empty(ClusterSearch.Run(genomes, new() { Accessory = true }));
    }

    [Fact]
    public void An_absence_counts_where_the_contig_goes_on()
    {
        string whole = $"{Core(1, 15)} {Island("a")} {Core(16, 30)} $";
        int SizeWith(string odd) => Compare(whole, whole, whole, whole, odd).Backbone.Count;
        Assert.Equal(30, SizeWith($"{Core(1, 30)} $"));
        Assert.Equal(35, SizeWith($"{Core(1, 15)} $ {Core(16, 30)} $"));
    }

    [Theory]
    [InlineData("$", 600)]
    [InlineData("", 590)]
    public void A_region_that_many_assemblies_drop_is_backbone_unless_its_place_is_seen(string joint, int families)
    {
        // Each bin also lacks fifty other genes, and each of those is lacking in three bins.
        string Bin(int bin)
        {
            int lost = 50 * (bin % 10);
            string region = bin < 20 ? Core(41, 50) : joint;
            return $"{Core(1, 40)} {region} {Core(51, 90 + lost)} $ {Core(141 + lost, 600)} $";
        }

        var strains = Compare(Enumerable.Range(0, 30).Select(Bin));
        Assert.Equal(families, strains.Backbone.Count);
    }

    [Theory]
    [InlineData(4, 30)]
    [InlineData(3, 33)]
    [InlineData(2, 35)]
    public void A_threshold_replaces_the_estimate(int least, int families)
    {
        int[] sizes = [5, 5, 3, 0];
        var genomes = Evolution.Read(sizes.Select(size => $"{Core(1, 30)} {Island("a", size)} $"));
        Assert.Equal(families, StrainComparison.Run(genomes, new() { Backbone = least }).Backbone.Count);
        Verify.Refused(ErrorCode.InvalidArgument, () => StrainComparison.Run(genomes, new() { Backbone = 5 }));
        Verify.Refused(ErrorCode.InvalidArgument, () => ClusterSearch.Run(genomes, new() { Backbone = least }));
    }

    [Fact]
    public void A_second_strain_in_a_bin_shows_as_redundancy()
    {
        var strains = Compare([$"{Core(1, 100)} $ {Core(41, 52)} $", .. Enumerable.Repeat(Core(1, 100) + " $", 5)]);
        Assert.Equal([0.1, 0, 0, 0, 0, 0], strains.Genomes.Select(genome => genome.Redundancy));
    }

    [Fact]
    public void Genes_in_reverse_order_without_strands_get_a_warning()
    {
        string backwards = Turned(Core(1, 30)).Replace("-", "");
        StrainComparison.Run(Evolution.Read([.. Enumerable.Repeat(Core(1, 30), 5), backwards]), null, Listening(said));
        Assert.StartsWith("No strands are given", said[1]);
    }

    [Fact]
    public void Species_get_a_warning_that_points_to_the_tolerant_search()
    {
        var genomes = Evolution.Read(new Evolution(1).Orders(8));
        StrainComparison.Run(genomes, null, Listening(said));
        ClusterSearch.Run(genomes, new() { Accessory = true }, Listening(said));
        Assert.Equal(
            2,
            said.Count(line => line.Contains("not look like strains") && line.Contains("Options.Tolerant"))
        );
        Verify.Refused(ErrorCode.UnequalGeneContent, () => StrainComparison.Run(genomes, new() { Strict = true }));
    }

    [Fact]
    public void One_genome_identical_ones_and_strangers_each_get_a_clear_answer()
    {
        Verify.Refused(ErrorCode.TooFewGenomes, () => Compare(Core(1, 30)));
        Assert.Empty(StrainComparison.Run(Evolution.Read([Core(1, 30), Core(1, 30)]), null, Listening(said)).Islands);
        Assert.Equal("The backbone has 30 families. Each genome has 100% of them.", said[0]);
        Assert.StartsWith("No island was found.", said[1]);

        var strangers = StrainComparison.Run(Evolution.Read([Island("a"), Island("b")]), null, Listening(said));
        Assert.Equal((0, 0), (strangers.Islands.Count, strangers.Genomes[0].Completeness));
        Assert.Contains("too few families in common", Assert.Single(said[2..]));
    }
}
