using NestedIntervals.Rearrangements;
using NestedIntervals.Rearrangements.Groups;
using NestedIntervals.Search;
using NestedIntervals.Tuning;

namespace NestedIntervals.Tests.Rearrangements;

public class GroupTests
{
    [Theory, InlineData(false), InlineData(true)]
    public void Orders_fall_together_exactly_when_some_readings_agree(bool isCircular)
    {
        // Orders of five genes from two families, so with many repeats.
        int[] letters = [1, -1, 2];
        int[][] orders =
        [
            .. Enumerable
                .Range(0, 243)
                .Select(number =>
                    Enumerable.Range(0, 5).Select(place => letters[number / (int)Math.Pow(3, place) % 3]).ToArray()
                )
                .Where(order => order.Count(gene => gene == 2) is 1 or 2),
        ];
        var expected = orders
            .Index()
            .GroupBy(
                order => Array.FindIndex(orders, other => Events.AreSame(order.Item, other, isCircular)),
                order => $"g{order.Index}"
            );
        var groups = GeneOrderGroup.Of(Sample.Of(isCircular, orders).ToGeneOrders());
        Assert.Equal(
            expected.OrderByDescending(group => group.Count()).Select(group => string.Join(" ", group)),
            groups.Select(group => group.Genomes.ToString())
        );
    }

    [Fact]
    public void Chromosomes_may_come_in_any_order_but_keep_their_shapes() =>
        Assert.Equal(
            ["A B", "C", "D"],
            Describe(null, "a b $ c d e @", "-d -c -e @ -b -a $", "a b @ c d e $", "a $ b $ c d e @")
        );

    [Fact]
    public void A_partial_genome_is_listed_with_each_order_that_it_fits() =>
        Assert.Equal(
            ["B C fits D E G", "A fits D", "F lacks d e partial"],
            Describe(null, "a b d c e @", "a b c d e @", "d e a b c", "-b -a -e", "a c d e @", "a -b c", "c d $ e a b")
        );

    [Theory, InlineData(false), InlineData(true)]
    public void Looking_hosts_up_finds_those_that_trying_all_does(bool withCircles)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            GeneOrder[] genomes =
            [
                .. Enumerable
                    .Range(0, 120)
                    .Select(index => Typed.Genome(RandomRemnant(random, withCircles), $"n{index}")),
            ];
            string[] With(int fewHosts) =>
                [
                    .. GeneOrderGroup
                        .Of(genomes, null, new() { Thresholds = new() { FewHosts = fewHosts } })
                        .Select(Describe),
                ];
            string[] byTryingAll = With(int.MaxValue);
            Assert.Contains(byTryingAll, group => group.Contains("fits"));
            Assert.Equal(byTryingAll, With(0));
            Assert.Equal(byTryingAll, With(Thresholds.Usual.FewHosts));
        }
    }

    [Fact]
    public void A_partial_line_fits_the_full_lines_that_become_it_when_its_missing_genes_go()
    {
        int[][] fulls = [.. Samples.SignedPermutations(4).Where(order => order.Contains(1))];
        int[][] partials = [.. Samples.SignedPermutations(3), [1, 4], [-4, 2]];
        var groups = GeneOrderGroup.Of(Sample.Of(false, [.. fulls, .. partials]).ToGeneOrders());
        for (int full = 0; full < fulls.Length; full++)
        {
            int[] Restricted(int[] partial) =>
                [.. fulls[full].Where(gene => partial.Contains(gene) || partial.Contains(-gene))];
            var expected = partials
                .Index()
                .Where(partial => Events.AreSame(partial.Item, Restricted(partial.Item), false))
                .Select(partial => $"g{fulls.Length + partial.Index}");
            Assert.Equal(expected, groups.Single(group => group.Genomes[0] == $"g{full}").PartialGenomes);
        }
    }

    [Fact]
    public void The_hosts_tried_are_few_when_few_fit()
    {
        var random = new Random(1);
        OrderType Lacking(int count)
        {
            int[] genes = [.. Enumerable.Range(1, 40)];
            random.Shuffle(genes);
            int[] codes = [.. genes.Skip(count).Order().Select(gene => 2 * gene)];
            return new(Typed.Genome("a"), [new CanonicalChromosome(codes, false, (true, true))]);
        }

        var index = new HostIndex(Thresholds.Usual.FewHosts);
        for (int host = 0; host < 5000; host++)
            index.Add(Lacking(5));
        Assert.InRange(Enumerable.Range(0, 100).Average(_ => index.CandidatesFor(Lacking(6)).Count()), 0, 1);
    }

    [Fact]
    public void A_locus_that_lacks_a_gene_is_a_variant_unless_its_contig_ends_there() =>
        Assert.Equal(
            [
                "a b c d: A B fits E",
                "a c d: C lacks b",
                "a b c: D fits E lacks d",
                "a -b c d: F",
                "a b y c d: G fits E has y",
            ],
            Variants(0, "x a b c d z", "-z -d -c -b -a -x", "x a c d", "a b c x z", "x a b", "a -b c d", "a b y c d")
        );

    [Fact]
    public void Flanks_tell_variants_apart_and_two_loci_of_a_genome_have_their_places() =>
        Assert.Equal(
            ["x a b c d z: A:2..5 B", "w a b c d z: A:10..13 lacks x has w"],
            Variants(1, "x a b c d z p q w a b c d z", "p x a b c d z w")
        );

    [Fact]
    public void The_parts_of_a_split_locus_are_one()
    {
        var genomes = Typed.Genomes("x a b c d z", "x a b $ q c d z");
        static Region On(GeneOrder genome, int contig, int length) =>
            new(genome.Name, genome, new Stretch(genome.Parts[contig], 1, length));
        var result = new Result(
            "",
            ["a", "b", "c", "d"],
            [On(genomes[0], 0, 4), On(genomes[1], 0, 2), On(genomes[1], 1, 2)],
            ["A", "B"]
        )
        {
            Kind = ResultKind.TolerantCluster,
            Standings = new([new Standing(PresenceState.Complete, []), new Standing(PresenceState.Split, [])]),
        };
        Assert.Equal(["A fits B"], LocusVariant.Among(new ResultSet([result])).Select(Describe));
    }

    [Fact]
    public void Contigs_that_interleave_do_not_fit() =>
        Assert.Equal(["A", "B lacks e partial"], Describe(null, "a b c d e @", "a c $ b d"));

    [Fact]
    public void An_extra_gene_makes_a_type_and_leaves_the_others_full() =>
        Assert.Equal(["A B", "C has b", "D has x"], Describe(null, "a b c @", "b c a @", "a b b c @", "a b c x @"));

    [Fact]
    public void Excluded_genes_make_no_difference()
    {
        var options = new OrderOptions { ExcludeGene = name => name[0] == 't' };
        Assert.Equal(["A B"], Describe(options, "a t1 b t2 c @", "t2 a b c @"));
        Verify.Refused(ErrorCode.EmptyGenome, () => Describe(options, "a b", "t1 t2"));
    }

    private static string[] Variants(int flank, params string[] genomes)
    {
        var hits = new KnownClusterSearch(Typed.Genomes(genomes)).Find(["a", "b", "c", "d"], 2, 1);
        return [.. LocusVariant.Among(ResultSet.Of(hits), flank).Select(one => $"{one.Label}: {Describe(one)}")];
    }

    private static string[] Describe(OrderOptions? options, params string[] genomes)
    {
        return [.. GeneOrderGroup.Of(Typed.Genomes(genomes), options).Select(Describe)];
    }

    private static string Describe(GeneOrderGroup group)
    {
        static string Noted(string note, LazyList<string> names) => names.Count > 0 ? $" {note} {names}" : "";
        return group.Genomes
            + Noted("fits", group.PartialGenomes)
            + Noted("lacks", group.Missing)
            + Noted("has", group.Extra)
            + (group.IsPartial ? " partial" : "");
    }

    /// <summary>Pieces of a few orders, with genes lost, doubled and turned.</summary>
    private static string RandomRemnant(Random random, bool mayBeCircle)
    {
        List<int> genes = [.. Enumerable.Range(1, 7)];
        if (random.Next(2) == 0)
            genes[random.Next(7)] *= -1;
        if (random.Next(3) == 0)
            genes.Insert(random.Next(7), random.Next(1, 10));
        for (int losses = random.Next(5); losses > 0; losses--)
            genes.RemoveAt(random.Next(genes.Count));
        if (random.Next(2) == 0)
            genes = [.. Enumerable.Reverse(genes).Select(gene => -gene)];
        List<string> words = [.. genes.Select(gene => $"{(gene < 0 ? "-" : "")}g{Math.Abs(gene)}")];
        if (random.Next(4) == 0)
            words.Insert(random.Next(1, words.Count), "$");
        return string.Join(" ", words) + (mayBeCircle && random.Next(2) == 0 ? " @" : "");
    }
}
