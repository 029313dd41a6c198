using NestedIntervals.Comparison;
using NestedIntervals.Rearrangements;
using NestedIntervals.Rearrangements.Distances;

namespace NestedIntervals.Tests.Rearrangements;

public class DistanceTests
{
    [Theory, InlineData(5, false), InlineData(6, true)]
    public void Inversions_are_as_few_as_in_breadth_first_search(int genes, bool isCircular)
    {
        var space = OrderSpace.Of(genes, isCircular);
        var genomes = Sample
            .Of(
                isCircular,
                [
                    Samples.Identity(genes),
                    .. space.Orders.Select((order, index) => Samples.Rotated(order, isCircular ? index % genes : 0)),
                ]
            )
            .ToGeneOrders();
        Verify.Same(
            space.Distances(Samples.Identity(genes), RearrangementType.Inversion),
            FromFirst(genomes, DistanceMetric.Inversion).Select(pair => (int)pair.Distance)
        );
    }

    /// <summary>
    /// Hurdles that protect other components need more genes than a search can cover. A function that is 0 on the
    /// sorted order alone, and that some inversion lowers by 1 and none by more, is the distance; that is checked all
    /// the way down.
    /// </summary>
    [Theory]
    [
        InlineData("S S S", 3 + 1),
        InlineData("S S", 2),
        InlineData("S S H", 3),
        InlineData("S", 2),
        InlineData("S S S S", 4)
    ]
    public void Superhurdles_and_fortresses_cost_what_they_must(string components, int beyondCycles)
    {
        // A hurdle, and one inside another unoriented component. Each ends on a gene in its place.
        int[] hurdle = [2, 1, 3],
            superhurdle = [2, 4, 3, 5, 1, 6];
        int[] order = components
            .Split(' ')
            .Aggregate(new[] { 1 }, (done, kind) =>
                [.. done, .. (kind == "S" ? superhurdle : hurdle).Select(gene => gene + done.Length)]
            );
        int[] sorted = Samples.Identity(order.Length);
        var graph = new BreakpointGraph();
        int Distance(int[] genes) =>
            graph
                .Load([.. genes.Select(gene => gene > 0 ? 2 * (gene - 1) : (2 * (-gene - 1)) + 1)], genes.Length)
                .InversionDistance();
        long Measured(DistanceMetric metric) =>
            FromFirst(Sample.Of(true, sorted, order).ToGeneOrders(), metric).Single().Distance;

        Assert.Equal(Measured(DistanceMetric.Dcj) + beyondCycles, Measured(DistanceMetric.Inversion));
        while (Distance(order) is > 0 and int distance)
        {
            order = Events.From(order, isCircular: false, RearrangementType.Inversion).MinBy(Distance)!;
            Assert.Equal(distance - 1, Distance(order));
        }

        Assert.Equal(sorted, order);
    }

    [
        Theory,
        InlineData("1 2 3 4 $"),
        InlineData("1 2 3 4 @"),
        InlineData("1 2 $ 3 4 @"),
        InlineData("1 $ 2 $ 3 -4 $"),
        InlineData("1 @ 2 3 4 @")
    ]
    public void Cuts_and_joins_and_breakpoints_follow_their_definitions(string source)
    {
        int[] start = Partners(source);
        Dictionary<string, int> steps = new() { [string.Join(",", start)] = 0 };
        for (Queue<int[]> waiting = new([start]); waiting.TryDequeue(out int[]? genome); )
        {
            int distance = steps[string.Join(",", genome)];
            foreach (int[] next in CutAndJoin(genome).Where(next => steps.TryAdd(string.Join(",", next), distance + 1)))
                waiting.Enqueue(next);

            // One line beside one circle is read as a circle, which has its own test.
            string text = Text(genome);
            if (
                text.Count(char.IsAsciiDigit) + 1 == text.Split(' ').Length
                && source.Split(' ').Length == 5
                && text[^1] != source[^1]
            )
                continue;
            var pair = Typed.Genomes(source, text);
            int OnlyIn(int[] one, int[] other) =>
                one.Where((partner, end) => partner > end && other[end] != partner).Count();
            Assert.Equal((text, distance), (text, FromFirst(pair, DistanceMetric.Dcj).Single().Distance));
            Assert.Equal(
                (text, Math.Max(OnlyIn(start, genome), OnlyIn(genome, start))),
                (text, FromFirst(pair, DistanceMetric.Breakpoint).Single().Distance)
            );
        }

        Assert.Equal(764, steps.Count);
    }

    [
        Theory,
        InlineData(DistanceMetric.Breakpoint, 2),
        InlineData(DistanceMetric.Dcj, 1),
        InlineData(DistanceMetric.Inversion, 1)
    ]
    public void Records_cut_from_a_circle_pay_nothing_for_their_ends(DistanceMetric metric, int forOneInversion)
    {
        var genomes = Typed.Genomes("a b c d e f g @", "e f g a b", "-a -g -f -e -d -c -b", "f -g a b c d e");
        Assert.Equal(
            [0, 0, forOneInversion, 0, forOneInversion, forOneInversion],
            new GenomeComparer(genomes, new ComparisonOptions { Metric = metric })
                .CompareAll()
                .Select(pair => pair.Distance)
        );
        Assert.NotEqual(
            0,
            new GenomeComparer(genomes, new ComparisonOptions { Metric = metric, Topology = Topology.Linear })
                .CompareAll()
                .First()
                .Distance
        );
    }

    [Fact]
    public void A_chromosome_without_shared_genes_does_not_count() =>
        Assert.Equal(
            1,
            FromFirst(Typed.Genomes("x y $ a b c d @", "c d a -b @ z @"), DistanceMetric.Inversion).Single().Distance
        );

    [Fact]
    public void What_a_metric_cannot_measure_is_refused()
    {
        Verify.Refused(ErrorCode.SeveralChromosomes, () =>
            FromFirst(Typed.Genomes("a b c", "a $ b c"), DistanceMetric.Inversion)
        );
        Verify.Refused(ErrorCode.NoSharedGenes, () => FromFirst(Typed.Genomes("a b @", "a c @"), DistanceMetric.Dcj));
        Verify.Refused(ErrorCode.NoStrands, () =>
            FromFirst([Typed.Genome("a -b c"), Typed.Genome("a b c", hasStrands: false)], DistanceMetric.Dcj)
        );
        Verify.Refused(ErrorCode.InvalidArgument, () =>
            new GenomeComparer(
                Typed.Genomes("a b", "b a"),
                new ComparisonOptions { Metric = DistanceMetric.Dcj, B = 2 }
            )
        );
    }

    private static List<GenomeComparison> FromFirst(GeneOrder[] genomes, DistanceMetric metric) =>
        [.. new GenomeComparer(genomes, new ComparisonOptions { Metric = metric }).Compare([0])];

    /// <summary>
    /// For each end of the genes 1 to 4, the end that it touches, or itself at a telomere. Gene g has the ends 2g - 2
    /// and 2g - 1.
    /// </summary>
    private static int[] Partners(string text)
    {
        int[] partners = [.. Enumerable.Range(0, 8)];
        foreach (var chromosome in Typed.Genome(text).Chromosomes)
        {
            int[] entries =
            [
                .. chromosome.Genes.Select(gene => (2 * (gene.Name[0] - '1')) + (gene.IsReversed ? 1 : 0)),
            ];
            foreach (
                var (left, right) in entries.Zip(entries.Skip(1).Concat(chromosome.IsCircular ? entries[..1] : []))
            )
                (partners[left ^ 1], partners[right]) = (right, left ^ 1);
        }

        return partners;
    }

    private static string Text(int[] partners)
    {
        List<string> words = [];
        HashSet<int> done = [];
        foreach (
            int start in Enumerable
                .Range(0, 8)
                .OrderBy(end => partners[end] != end)
                .Where(end => !done.Contains(end / 2))
        )
        {
            for (int end = start; done.Add(end / 2); end = partners[end ^ 1])
                words.Add((end % 2 == 1 ? "-" : "") + Wording.Digits((end / 2) + 1));
            words.Add(partners[start] == start ? "$" : "@");
        }

        return string.Join(" ", words);
    }

    /// <summary>Any two ends can be joined, which joins what they touched; and any adjacency can be cut.</summary>
    private static IEnumerable<int[]> CutAndJoin(int[] partners)
    {
        foreach (
            var (one, other) in Enumerable
                .Range(0, 8)
                .SelectMany(one => Enumerable.Range(0, one), (one, other) => (one, other))
        )
        {
            int[] next = [.. partners];
            int[] freed =
                partners[one] == other ? [] : [.. new[] { partners[one], partners[other] }.Except([one, other])];
            (next[one], next[other]) = partners[one] == other ? (one, other) : (other, one);
            if (freed.Length > 0)
                (next[freed[0]], next[freed[^1]]) = (freed[^1], freed[0]);
            yield return next;
        }
    }
}
