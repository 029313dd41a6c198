using NestedIntervals.Search;
using NestedIntervals.Tests.Rearrangements;

namespace NestedIntervals.Tests.Search;

public class ResultSetTests
{
    private static readonly GeneOrder[] Genomes = Typed.Genomes("a b x c d", "c d y b a", "z");

    [Fact]
    public void Places_in_any_order_make_up_their_results_again()
    {
        var clusters = ClusterSearch.Run(Genomes, new ClusterOptions { MaximumGap = 0 }).ToList();
        var results = ResultSet.Of(clusters.SelectMany(cluster => cluster.Loci).OrderBy(locus => locus.Genome));
        Assert.Equal(2, results.Count);
        Assert.Equal(ResultSet.Of(clusters).Groups.Select(Describe), results.Groups.Select(Describe));
    }

    [Fact]
    public void Intervals_and_their_occurrences_give_the_same()
    {
        var intervals = Sample.Of(false, [1, 2, 3, 4], [2, 1, 3, 4]).Tree(IntervalKind.Common).FindAll().ToList();
        Assert.Equal(
            ResultSet.Of(intervals).Groups.Select(Describe),
            ResultSet.Of(intervals.SelectMany(interval => interval.GetOccurrences())).Groups.Select(Describe)
        );
    }

    [Fact]
    public void Whole_genomes_are_one_result() =>
        Assert.Equal((1, 0), (ResultSet.Of(Genomes).Count, ResultSet.Of(Genomes[..0]).Count));

    [Fact]
    public void The_part_that_names_the_searched_genomes_leads()
    {
        var full = PartIn(0, ["C", "A", "B"], PresenceState.Absent, PresenceState.Complete, PresenceState.Partial) with
        {
            Descent = new(new Phylogeny([-1], [0], ["A"])),
            Log10EValue = new(-3),
        };
        var whole = Gathered(PartIn(1, []) with { Standings = null }, full);
        Assert.Equal(full, whole with { Regions = full.Regions, Standings = full.Standings });
        Assert.Equal(["B", "A"], whole.Regions.Select(region => region.Genome));
    }

    [Fact]
    public void Standings_follow_their_genomes_when_searches_are_joined()
    {
        var whole = Gathered(
            PartIn(0, ["C", "A"], PresenceState.Absent, PresenceState.Complete),
            PartIn(0, ["D", "A"], PresenceState.Scattered, PresenceState.Complete),
            PartIn(1, [])
        );
        Assert.Equal(["C.gbk", "A.gbk", "D.gbk", null], whole.Files!);
        Assert.Equal(
            ["C Absent", "A Complete", "D Scattered", "B Complete"],
            whole.Genomes.Zip(whole.Standings!.Value, (genome, standing) => $"{genome} {standing.State}")
        );
    }

    private static (string, string, string, string) Describe(Result group) =>
        (group.Tag, group.Label, string.Concat(group.Genomes), string.Concat(group.Regions.Select(one => one.Genome)));

    private static Result PartIn(int genome, string[] searched, params PresenceState[] states) =>
        new("a b", ["a", "b"], [.. Region.AllOf(Genomes[genome], Genomes[genome].Name)], searched)
        {
            Files = [.. searched.Select(name => name + ".gbk")],
            Standings = new([.. states.Select(state => new Standing(state, []))]),
        };

    private static Result Gathered(params Result[] parts)
    {
        var results = new ResultGatherer();
        Array.ForEach(parts, part => results.Add(new Selection(part, part.Regions)));
        return Assert.Single(results.Complete().Groups);
    }
}
