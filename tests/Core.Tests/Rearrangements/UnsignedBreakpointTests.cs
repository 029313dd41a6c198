using NestedIntervals.Comparison;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Stored;

namespace NestedIntervals.Tests.Rearrangements;

public class UnsignedBreakpointTests
{
    private static readonly ComparisonOptions Breakpoints = new() { Metric = DistanceMetric.Breakpoint };

    [Theory, InlineData(Shape.Circle), InlineData(Shape.Chromosomes)]
    public void Without_strands_neighbours_are_counted(Shape shape)
    {
        foreach (var sample in Samples.Random(shape, 400, mostGenomes: 2).Where(sample => sample.GeneCount > 1))
        {
            var (first, second) = (Neighbours(sample, 0), Neighbours(sample, 1));
            int most = Math.Max(first.Count, second.Count),
                shared = first.Count(second.Remove);
            var genomes = sample.ToGeneOrders();
            genomes[1] = genomes[1].With(provenance: new Provenance(null, HasStrands: false));
            if (most > 0)
                Assert.Equal(most - shared, Distance(genomes));
        }
    }

    [Theory]
    [
        InlineData("1 2 3 4 5 6", "1 4 3 2 5 6", 2),
        InlineData("1 2 3 4 5 6", "+1 +4 +3 +2 +5 +6", 4),
        InlineData("1 2 3 4 5 6", "1 4 3 2 5 -6", 5)
    ]
    public void Typed_genomes_have_strands_only_if_one_has_a_sign(string first, string second, int distance)
    {
        var reader = new GeneOrderReader();
        GeneOrder[] genomes = [.. reader.ReadGenes(first, "A"), .. reader.ReadGenes(second, "B")];
        Assert.Equal(distance, Distance(genomes));
        Assert.Equal(distance, Distance(genomes.Select(SerializedGenome.Write).Select(SerializedGenome.Read)));
    }

    [Theory, InlineData("", 2), InlineData("#: stranded\n", 4)]
    public void A_file_may_say_that_all_its_genes_are_forward(string directive, int distance) =>
        Assert.Equal(
            distance,
            Distance(new GeneOrderReader().ReadText($">A\n{directive}1 2 3 4 5 6\n>B\n{directive}1 4 3 2 5 6\n"))
        );

    [Fact]
    public void One_genome_without_strands_decides_for_all_pairs()
    {
        List<string> warnings = [];
        GeneOrder[] genomes = [.. Typed.Genomes("a b c", "a -b c"), Typed.Genome("a b c", "bare", hasStrands: false)];
        var comparer = new GenomeComparer(genomes, Breakpoints, new WorkContext { OnWarning = warnings.Add });
        Assert.Equal([0L, 0, 0], comparer.CompareAll().Select(pair => pair.Distance));
        Assert.Contains("'bare'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static long Distance(IEnumerable<GeneOrder> genomes) =>
        new GenomeComparer(genomes, Breakpoints).CompareAll().Single().Distance;

    private static List<ulong> Neighbours(Sample sample, int genome) =>
        [
            .. sample
                .Genomes[genome]
                .SelectMany(genes => genes.Zip(sample.IsCircular ? Samples.Rotated(genes, 1) : genes[1..]))
                .Select(pair => BruteForce.SetOf([pair.First, pair.Second])),
        ];
}
