using NestedIntervals.Rearrangements;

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

    private static string[] Describe(OrderOptions? options, params string[] genomes)
    {
        static string Noted(string note, LazyList<string> names) => names.Count > 0 ? $" {note} {names}" : "";
        return
        [
            .. GeneOrderGroup
                .Of(Typed.Genomes(genomes), options)
                .Select(group =>
                    $"{group.Genomes}{Noted("fits", group.PartialGenomes)}{Noted("lacks", group.Missing)}{Noted("has", group.Extra)}{(group.IsPartial ? " partial" : "")}"
                ),
        ];
    }
}
