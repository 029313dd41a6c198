using static NestedIntervals.Tests.Presence.Matrices;

namespace NestedIntervals.Tests.Presence;

public class MatrixTableTests
{
    [Theory]
    [InlineData(ClusterMatrixFormat.State, "Complete Split Partial Scattered Absent")]
    [InlineData(ClusterMatrixFormat.Presence, "1 1 1 0 0")]
    public void A_cell_is_the_state_or_whether_it_counts(ClusterMatrixFormat format, string cells) =>
        Assert.Equal(cells, LastCells(Table([EveryState], new() { Format = format })));

    [Fact]
    public void The_states_that_count_can_be_chosen()
    {
        ClusterMatrixOptions options = new()
        {
            Format = ClusterMatrixFormat.Presence,
            PresentStates = [PresenceState.Complete, PresenceState.Scattered],
        };
        Assert.Equal("1 0 0 1 0", LastCells(Table([EveryState], options)));
    }

    [Fact]
    public void Counting_loci_never_asks_an_exact_cluster_for_states_or_a_tree()
    {
        var cluster = Loci.Operon with
        {
            Standings = new(() => throw new InvalidOperationException()),
            Descent = new(() => throw new InvalidOperationException()),
        };
        Assert.Equal("1 1 1 1 0", LastCells(Table([cluster])));
    }

    [Theory]
    [InlineData(true, "4 2")]
    [InlineData(false, "4 4")]
    public void The_parts_of_a_split_locus_count_once(bool isTolerant, string counts)
    {
        static IEnumerable<Region> Parts(string name)
        {
            var genome = Loci.Genome(name, "a $ b $ c $ x x a b x x");
            return Region.AllOf(genome, name).Take(3).Append(new(name, genome, new(genome.Parts[3], 2, 2)));
        }

        var cluster = Cluster(1, ["A", "B"], genome => (PresenceState)genome) with
        {
            Regions = [.. Parts("A"), .. Parts("B")],
            Kind = isTolerant ? ResultKind.TolerantCluster : ResultKind.ExactCluster,
        };
        Assert.Equal(counts, LastCells(Table([cluster])));
    }

    [Fact]
    public void A_result_without_states_is_judged_by_its_places_with_a_warning()
    {
        List<string> said = [];
        string[] lines = Table([Loci.Operon], new() { Format = ClusterMatrixFormat.State }, said);
        Assert.Equal("Complete Complete Complete Complete Absent", LastCells(lines));
        Assert.Contains("came without states", Assert.Single(said));
    }

    [Fact]
    public void Rows_follow_the_tree_and_metadata_stays_text()
    {
        var options = Beside("((D,B),(x,A));", "Genome,id,t\nold,A,-1.5\n=1+1,B,-1+1\n\"a \"\"b\"\"\",C,");
        options.Format = ClusterMatrixFormat.Presence;
        string[] expected =
        [
            "Genome,\"Genome (2)\",\"t\",\"cluster 1: a b\"",
            "\"D\",,,0",
            "\"B\",\"'=1+1\",\"'-1+1\",1",
            "\"A\",\"old\",-1.5,1",
            "\"C\",\"a \"\"b\"\"\",,1",
            "\"E\",,,0",
        ];
        Assert.Equal(expected, Table([EveryState], options));
    }

    [Fact]
    public void Scoary_gets_its_three_headings_and_genomes_from_the_fifteenth_column()
    {
        var rows = Table([EveryState, EveryState], new() { Format = ClusterMatrixFormat.Scoary })
            .Select(line => line.Replace("\"", "").Split(','))
            .ToList();
        Assert.Equal(["Gene", "Non-unique Gene name", "Annotation"], rows[0][..3]);
        Assert.Equal(Five, rows[0][14..]);
        Assert.Equal(["cluster_1", "", "a b", "3"], rows[1][..4]);
        Assert.Equal(["1", "1", "1", "0", "0"], rows[1][14..]);
        Assert.NotEqual(rows[1][0], rows[2][0]);
    }

    [Fact]
    public void Pyseer_gets_tabs_names_without_blanks_and_dots_where_nobody_looked()
    {
        List<string> said = [];
        Result[] clusters =
        [
            Cluster(1, ["E_coli", "E coli"], genome => genome == 0 ? PresenceState.Split : PresenceState.Absent),
            Cluster(2, ["=x"], _ => PresenceState.Complete),
        ];
        Assert.Equal(
            ["Gene\tE_coli\tE_coli_2\t'=x", "cluster_1:a,b\t1\t0\t.", "cluster_2:a,b\t.\t.\t1"],
            Table(clusters, new() { Format = ClusterMatrixFormat.Pyseer }, said)
        );
        Assert.Contains("2 genome names had to change", Assert.Single(said));
    }

    [Fact]
    public void The_hits_of_a_query_give_the_best_identity_of_each_protein()
    {
        List<string> said = [];
        Assert.Equal(
            ["Genome\tp\tq\tr", "A\t100\t99.9\t54.5", "B\t79.3\t88\t31", "C\t\t\t"],
            Table([Hits], new() { Delimiter = '\t' }, said)
        );
        Assert.Contains("1 broken gene: 'q in B'", Assert.Single(said));
        Assert.Equal("1 1 0", LastCells(Table([Hits], new() { Format = ClusterMatrixFormat.Loci })));
    }

    [Fact]
    public void Identities_need_a_query() =>
        Assert.Equal(
            ErrorCode.InvalidArgument,
            Assert
                .Throws<GeneOrderException>(() =>
                    Table([Hits, EveryState], new() { Format = ClusterMatrixFormat.Identity })
                )
                .Code
        );

    private static string LastCells(string[] lines) =>
        string.Join(" ", lines.Skip(1).Select(line => line.Split(',')[^1]));
}
