using NestedIntervals.Search;
using NestedIntervals.Search.Strains;
using NestedIntervals.Tests.Formats;
using NestedIntervals.Tests.Tolerant;
using static NestedIntervals.Tests.Strains.Strain;

namespace NestedIntervals.Tests.Strains;

public sealed class SiteTests
{
    private static readonly string Left = Core(1, 15);
    private static readonly string Right = Core(16, 30);
    private static readonly string Bare = $"{Left} {Right} @";

    [Fact]
    public void A_site_has_four_states()
    {
        var strains = Compare(
            $"{Left} {Island("a")} {Right} $",
            Turned($"{Left} {Island("b", 6)} {Right}") + " $",
            $"{Left} x {Right} $",
            $"{Left} {Island("a", 4)} $ {Right} $",
            $"{Left} $ {Island("d")} {Right} $",
            $"{Left} $ {Right} $"
        );
        var site = Assert.Single(strains.Sites);
        Assert.Equal("site 1 between c15 and c16", site.ToString());
        Assert.Equal("Occupied 2, Occupied 1, Empty, Cut, Cut 3, Unknown a contig ends here", Rows(site));
        Assert.Equal(
            (3, 16, 2, 2, 1, 1),
            (site.Occupants, site.Size, site.Occupied, site.Cut, site.Empty, site.Unknown)
        );
        Assert.Equal(["c15 c16 1", "c16 c15 1", "c15 - 1", "- c16 1"], strains.Islands.Select(Borders));
        Assert.Equal(strains.Islands, site.Islands);
    }

    [Fact]
    public void A_lost_border_makes_no_new_site()
    {
        var strains = Compare([
            $"{Core(1, 14)} {Island("b")} {Right} @",
            $"{Left} {Island("a")} {Right} @",
            $"{Core(1, 14)} {Island("d")} $ {Right} $",
            $"{Core(1, 14)} {Right} @",
            .. Enumerable.Repeat(Bare, 77),
        ]);
        var site = Assert.Single(strains.Sites);
        Assert.Equal(("c15", "c16"), (site.Left, site.Right));
        Assert.Equal(["c14 c16 1", "c15 c16 1", "c14 - 1"], strains.Islands.Select(Borders));
        Assert.Equal("Occupied Occupied Cut Unknown Empty", States(site, 5));
        Assert.Equal("a border is missing", site.Occupancy[3].Reason);
    }

    [Fact]
    public void Neighbouring_sites_stay_apart_and_an_island_over_both_is_in_both()
    {
        string WithIslands(string first, string second) => $"{Left} {first} c16 {second} {Core(17, 30)} @";
        var strains = Compare(
            WithIslands(Island("a"), ""),
            WithIslands(Island("b"), ""),
            WithIslands("", Island("d")),
            WithIslands(Island("e"), Island("f")),
            Bare
        );
        Assert.Equal(["between c15 and c16", "between c16 and c17"], strains.Sites.Select(site => site.Label));
        Assert.Equal("Occupied Occupied Empty Occupied Empty", States(strains.Sites[0]));
        Assert.Equal("Empty Empty Occupied Occupied Empty", States(strains.Sites[1]));
        Assert.Equal((11, 8), (strains.Islands[3].GeneCount, strains.Islands[3].Score));
    }

    [Fact]
    public void An_inversion_that_ends_at_a_site_leaves_it_unknown()
    {
        var strains = Compare(
            $"{Left} {Island("a")} {Right} @",
            $"{Left} {Island("b")} {Right} @",
            Bare,
            $"{Left} {Turned(Core(16, 25))} {Core(26, 30)} @",
            $"{Left} {Island("a")} {Turned(Core(16, 25))} {Core(26, 30)} @",
            $"{Core(1, 5)} {Turned($"{Core(6, 15)} {Island("d")} {Core(16, 25)}")} {Core(26, 30)} @"
        );
        Assert.Equal(["between c15 and c16", "between c15 and c25"], strains.Sites.Select(site => site.Label));
        Assert.Equal("Occupied Occupied Empty Unknown Unknown Occupied", States(strains.Sites[0]));
        Assert.Equal("the borders lie apart", strains.Sites[0].Occupancy[3].Reason);
        Assert.Equal("Unknown Unknown Unknown Empty Occupied Unknown", States(strains.Sites[1]));
    }

    [Fact]
    public void A_site_may_lie_across_the_origin()
    {
        string all = Core(1, 30);
        var strains = Compare(
            $"a4 a5 {all} a1 a2 a3 @",
            $"{all} {Island("b")} @",
            $"{all} @",
            $"{Right} {Left} @",
            $"{all} $"
        );
        var site = Assert.Single(strains.Sites);
        Assert.Equal(("between c30 and c1", "Occupied Occupied Empty Empty Unknown"), (site.Label, States(site)));
        Assert.Equal(
            ("a1 a2 a3 a4 a5", 33, 2),
            (strains.Islands[0].Label, strains.Islands[0].First, strains.Islands[0].Last)
        );
    }

    [Fact]
    public void A_plasmid_is_an_island_without_a_site()
    {
        string bare = $"is {Left} is {Right} @";
        var strains = Compare($"{bare} {Island("p", 6)} @", $"{bare} {Island("q", 3)} is {Island("r", 4)} @", bare);
        Assert.Empty(strains.Sites);
        Assert.Equal(["- - ", "- - "], strains.Islands.Select(Borders));
        Assert.Equal([6, 8], strains.Islands.Select(island => island.GeneCount));
    }

    [Fact]
    public void Repeated_and_strayed_backbone_genes_are_no_borders()
    {
        var strains = Compare(
            $"is {Left} is {Island("a")} {Right} @",
            $"is {Core(1, 7)} is {Core(8, 15)} {Island("b")} {Right} @",
            $"is {Core(1, 4)} {Core(6, 15)} {Island("d")} c5 {Right} @"
        );
        Assert.Equal(["c15 c16 1", "c15 c16 1", "c15 c16 1"], strains.Islands.Select(Borders));
    }

    [Fact]
    public void The_most_varied_site_comes_first_and_pieces_add_no_variety()
    {
        string Genome(string first, string second) => $"{Core(1, 10)} {first} {Core(11, 20)} {second} {Core(21, 30)} $";
        var sites = Compare(
            Genome(Island("a", 9), Island("x")),
            Genome(Island("a", 7) + " $", Island("y")),
            Genome(Island("a", 5) + " $", Turned(Island("y"))),
            Genome("", ""),
            Genome("", "")
        ).Sites;
        Assert.Equal([("c20", 2), ("c10", 1)], sites.Select(site => (site.Left, site.Occupants)));
        Assert.Equal([2, 1, 1, null, null], sites[0].Occupancy.Select(row => row.Occupant));
    }

    [Fact]
    public void What_nearly_all_strains_have_is_an_island_only_under_a_fixed_threshold()
    {
        var genomes = Evolution.Read([.. Enumerable.Repeat($"{Left} {Island("a")} {Right} @", 8), Bare]);
        Assert.Empty(StrainComparison.Run(genomes).Islands);
        Assert.Equal(8, StrainComparison.Run(genomes, new() { Backbone = 9 }).Islands.Count);
    }

    [Theory]
    [InlineData(700, "hypothetical protein", 1)]
    [InlineData(500, "hypothetical protein", 0)]
    [InlineData(700, "tRNA-Ala", 0)]
    [InlineData(700, "23S ribosomal RNA", 0)]
    [InlineData(700, "16S rRNA (guanine(966)-N(2))-methyltransferase", 1)]
    public void An_island_needs_its_bases_and_is_no_operon_of_RNAs(int length, string product, int islands)
    {
        string Rows(string genome, string genes) =>
            string.Concat(
                Split(genes)
                    .Select((gene, at) => $"{genome},{gene},{(at * length) + 1},{(at + 1) * length},+,{product}\n")
            );
        var genomes = Input.Parse(
            "genome,gene,start,end,strand,product\n"
                + Rows("A", $"{Left} {Island("a")} {Right}")
                + Rows("B", $"{Left} {Right}")
        );
        Assert.Equal(
            Enumerable.Repeat<long?>(3_500, islands),
            StrainComparison.Run(genomes).Islands.Select(one => one.BasePairs)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Nothing_depends_on_the_order_of_genomes_on_strands_on_starts_or_on_threads(int seed)
    {
        var population = new Population(seed);
        var orders = population.Messy(9);
        string Describe(IEnumerable<int> strains, Func<string, string> write, WorkContext context)
        {
            var genomes = Input.Parse(
                string.Concat(strains.Select(strain => $">G{strain}\n{write(orders[strain])}\n"))
            );
            var found = StrainComparison.Run(genomes, null, context);
            var islands = found.Islands.Select(one =>
                $"{one.Genome} {one.Site} {Sorted([one.Left, one.Right, .. one.Genes])}"
            );
            var sites = found.Sites.Select(site =>
                $"{site} {Sorted(site.Occupancy.Select(row => $"{row}{row.Occupant}{row.Reason}"))}"
            );
            var modules = ClusterSearch
                .Run(genomes, new() { Accessory = true }, context)
                .Select(one => $"{one.Label} {Sorted(one.Presence.Select(row => $"{row}{row.IsUncertain}"))}");
            Assert.InRange(found.Sites.Count, 12, 18);
            return string.Join("\n", [Sorted(found.Backbone), .. islands.Order(), .. sites, .. modules]);
        }

        Assert.Equal(
            Describe(Enumerable.Range(0, 9), order => order, WorkContext.Silent),
            Describe([4, 8, 1, 0, 7, 2, 6, 3, 5], population.Rewritten, Contexts.Lowered(threads: 3))
        );
    }

    private static string Sorted(IEnumerable<string?> texts) => string.Join(" ", texts.Order(StringComparer.Ordinal));

    private static string Borders(GenomicIsland island) => $"{island.Left ?? "-"} {island.Right ?? "-"} {island.Site}";

    private static string States(InsertionSite site, int most = int.MaxValue) =>
        string.Join(" ", site.Occupancy.Take(most).Select(row => row.State));

    private static string Rows(InsertionSite site) =>
        string.Join(", ", site.Occupancy.Select(row => $"{row.State} {row.Occupant}{row.Reason}".TrimEnd()));
}
