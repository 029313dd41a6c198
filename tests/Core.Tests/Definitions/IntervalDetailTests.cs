using NestedIntervals.Formats;
using NestedIntervals.Intervals;
using NestedIntervals.Nesting;

namespace NestedIntervals.Tests.Definitions;

/// <summary>What an interval tells about itself, and the choice of a reference and of genes.</summary>
public class IntervalDetailTests
{
    private static readonly SizeRange AnySize = new(minimum: 1);

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Nodes_are_the_intervals_of_the_definition(IntervalKind kind, Shape shape)
    {
        foreach (var sample in Samples.Random(shape, 100))
        {
            var tree = sample.Tree(kind);
            var expected = new BruteForce(sample, kind).MinimumB;
            List<GeneInterval> all = [.. tree.FindAll(AnySize)];
            foreach (var node in tree is PQTree pq ? pq.Nodes.Cast<TreeNode>() : ((ConservedIntervalTree)tree).Nodes)
            {
                bool isInterval = expected.TryGetValue(BruteForce.SetOf(node.GetGenes()), out int b);
                Assert.True(isInterval || (tree.IsCircular && node.Size == tree.GeneCount));
                Assert.Equal(isInterval ? b : int.MaxValue, node.MinimumB);
                Assert.Equal(isInterval, all.Exists(node.Equals));
                Assert.Equal(all.Find(node.Equals)?.GetNestingChain() ?? [], node.ToInterval().GetNestingChain());
            }
        }
    }

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Wanted_genes_keep_the_intervals_that_contain_one(IntervalKind kind, Shape shape)
    {
        var random = new Random(1);
        foreach (var sample in Samples.Random(shape, 100))
        {
            var tree = sample.Tree(kind);
            var brute = new BruteForce(sample, kind);
            string[] names = [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => $"{random.Next(1, 15)}")];
            var wanted = GeneChoice.In(tree, names, isStrict: false, WorkContext.Silent);
            var sizes = new SizeRange(random.Next(1, 4), random.Next(4, 16)).Reaching(wanted);
            List<ulong> Kept(IEnumerable<ulong> sets) =>
                [
                    .. sets.Where(set => (set & BruteForce.SetOf(names)) != 0 && sizes.Contains(BruteForce.Size(set)))
                        .Order(),
                ];

            List<(int, long)> spectrum = [];
            for (int b = 1; b <= sample.GeneCount; b++)
            {
                var nested = Kept(brute.Nested(b, 1));
                Assert.Equal(nested, SetsOf(tree.FindNested(b, sizes)));
                Assert.Equal(nested.Count, tree.CountNested(b, sizes));
                Assert.Equal(Kept(brute.Maximal(b)), SetsOf(tree.FindMaximal(b, sizes)));
                if (b == 1 || nested.Count > spectrum[^1].Item2)
                    spectrum.Add((b, nested.Count));
            }

            Assert.Equal(spectrum, tree.GetSpectrum(sizes).Select(row => (row.B, row.Count)));
            Assert.Equal(Kept(SetsOf(tree.FindStrong(AnySize))), SetsOf(tree.FindStrong(sizes)));
        }
    }

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Keys_stand_for_sets_of_genes_under_any_reference(IntervalKind kind, Shape shape)
    {
        HashSet<(ulong Genes, string Key)> seen = [];
        foreach (var sample in Samples.Random(shape, 50))
        {
            var tree = IntervalTree.Build(kind, sample.ToGeneOrders(), new TreeOptions { Reference = 1 });
            Assert.Equal(sample.ToGeneOrders()[1].Genes.Select(gene => gene.Name), tree.Genes);
            Assert.Equal(SetsOf(sample.Tree(kind).FindAll()), SetsOf(tree.FindAll()));
            foreach (var interval in tree.FindAll().Concat(sample.Tree(kind).FindAll()))
                seen.Add((BruteForce.SetOf(interval.Genes), interval.Key));
        }

        Assert.Equal(seen.Count, seen.DistinctBy(one => one.Genes).Count());
        Assert.Equal(seen.Count, seen.DistinctBy(one => one.Key).Count());
    }

    [Theory, InlineData("(cox1 nad2)"), InlineData("(NAD2 Cox1)")]
    public void A_key_stays_as_users_stored_it(string notation) =>
        Assert.Equal("2-753d9433e055aa93", PQTree.Parse(notation).Roots[0].Key);

    [Theory, MemberData(nameof(Cases.KindsAndShapes), MemberType = typeof(Cases))]
    public void Excluded_genes_are_set_aside_and_places_are_those_of_the_occurrences(IntervalKind kind, Shape shape)
    {
        static bool IsKept(int gene) => Math.Abs(gene) % 3 != 0;
        var options = new TreeOptions { Strict = true, ExcludeGene = name => name is "3" or "6" or "9" or "12" };
        foreach (var sample in Samples.Random(shape, 100))
        {
            int[][] Reduced(int[][] genome) =>
                [.. genome.Select(genes => Array.FindAll(genes, IsKept)).Where(genes => genes.Length > 0)];
            var rest = sample with { Genomes = Array.ConvertAll(sample.Genomes, Reduced) };
            var tree = IntervalTree.Build(kind, sample.ToGeneOrders().Select(WithPlaces), options);
            Assert.Equal(sample.GeneCount / 3, tree.SetAside.Excluded.Count);
            Assert.Equal(new BruteForce(rest, kind).MinimumB.Keys.Order(), SetsOf(tree.FindAll(AnySize)));
            foreach (var interval in tree.FindAll(AnySize))
            {
                var places = interval.GetOccurrences();
                Assert.Equal(
                    (places[0].Chromosome, places[0].StartPosition, places[0].EndPosition),
                    (interval.Chromosome, interval.StartPosition, interval.EndPosition)
                );
                Assert.Equal(places[0].Genes, interval.GeneIds);
                Assert.Equal(places.Max(place => place.Interruptions), interval.Interruptions);
            }
        }
    }

    [Fact]
    public void Intervals_sort_by_start_and_size_and_are_equal_by_their_genes()
    {
        List<GeneInterval> Of(string text) =>
            [.. IntervalTree.Build(IntervalKind.Common, new GeneOrderReader().ReadText(text)).FindAll()];
        const string Long = ">A\na b c d e f g h i j k l\n>B\nb a c d e f g h i j k l";
        Assert.Equal(Of(Long), Enumerable.Reverse(Of(Long)).Order());
        Assert.Equal(Of(Long).Count, Of(Long).Union(Of(Long.ToUpperInvariant())).Count());
        Assert.Empty(Of(">A\na b c\n>B\nb a c").Intersect(Of(">A\nx y z\n>B\ny x z")));
    }

    [Fact]
    public void Texts_sort_with_their_numbers_as_numbers()
    {
        string[] sorted = ["", "2..3", "2..10", "10..11", "A", "a", "a02", "a2", "a2b", "A10", "b"];
        for (int one = 0; one < sorted.Length; one++)
            Assert.Equal(
                sorted.Select((_, other) => one.CompareTo(other)),
                sorted.Select(other => Math.Sign(NaturalOrder.Compare(sorted[one], other)))
            );
    }

    private static List<ulong> SetsOf(IEnumerable<GeneInterval> intervals) =>
        [.. intervals.Select(interval => BruteForce.SetOf(interval.Genes)).Order()];

    /// <summary>Some genes reach past the next one, so the last gene of an interval need not end last.</summary>
    private static GeneOrder WithPlaces(GeneOrder genome)
    {
        int[] positions = [.. Enumerable.Range(0, genome.GeneCount)];
        return genome.With(
            genes: new GeneTable(
                genome.Table.Signed,
                ids: [.. positions.Select(position => $"{genome.Name}_{position}")],
                starts: [.. positions.Select(position => (100L * position) + 1)],
                ends: [.. positions.Select(position => (100L * position) + (position % 4 == 0 ? 250 : 90))]
            )
        );
    }
}
