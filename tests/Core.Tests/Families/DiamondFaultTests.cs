using System.Diagnostics;
using NestedIntervals.Families;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Query;
using NestedIntervals.Formats.Text;
using NestedIntervals.Search;

namespace NestedIntervals.Tests.Families;

/// <summary>Versions, installations and wrappers of DIAMOND that misbehave. A script stands in for each.</summary>
public sealed class DiamondFaultTests : IDisposable
{
    private readonly Simulated files = new();

    public void Dispose() => files.Dispose();

    [UnixFact]
    public void The_versions_that_lose_the_targets_coordinates_still_find_a_gene_in_the_DNA()
    {
        Assert.All(["2.1.9", "2.1.10"], version => Assert.Equal("b", FindInDna(version).Unannotated.ToString()));
        Assert.Contains(
            "no possible alignment",
            Verify.Refused(ErrorCode.ProgramFailed, () => FindInDna("2.1.11")).Message
        );
    }

    [Theory]
    [InlineData(
        "1\t0\t11\t40\t2\t11\t9\t10\t50",
        "1\t99\t10\t39\t+\t0\t20\t1\t10\t9\t10\t255\tAS:i:24\tZR:i:50\tZE:f:1e-9"
    )]
    [InlineData(
        "1\t0\t40\t11\t2\t11\t9\t10\t50",
        "1\t99\t10\t39\t-\t0\t20\t1\t10\t9\t10\t255\tAS:i:24\tZR:i:50\tZE:f:1e-9"
    )]
    public void PAF_says_what_the_table_does(string row, string paf) =>
        Assert.Equal(AlignmentRows.FromTable(Slice.Of(row))!.Value, AlignmentRows.FromPaf(Slice.Of(paf)));

    [UnixFact]
    public void Impossible_coordinates_are_refused() =>
        Assert.All(["1 3 1 0", "0 3 1 3", "3 1 1 3", "1 3 3 2", "1 4 1 3", "1 3 1 4"], places =>
            Verify.Refused(ErrorCode.ProgramFailed, () =>
                Resolve(files.StandIn($"echo 0 1 {places} 3 3 20 | tr ' ' '\\t' >hits.tsv"))
            )
        );

    [UnixFact]
    public void The_oldest_version_is_the_first_with_every_option()
    {
        Assert.Contains(
            "2.0.10 or later",
            Verify.Refused(ErrorCode.ProgramNotFound, () => Resolve(files.StandIn("", "2.0.9"))).Message
        );
        Assert.Single(Resolve(files.StandIn(": >hits.tsv", "2.0.10")));
    }

    [UnixFact]
    public void A_program_that_cannot_start_shows_its_exit_code()
    {
        string program = files.StandIn("");
        File.WriteAllText(program, "#!/bin/sh\necho 'libz.so.1: cannot open' >&2; exit 127\n");
        Assert.EndsWith(
            "code 127, as when a library or a program that it needs is missing. libz.so.1: cannot open",
            Verify.Refused(ErrorCode.ProgramNotFound, () => Resolve(program)).Message
        );
    }

    [Fact]
    public void A_missing_library_on_Windows_names_the_Redistributable() =>
        Assert.Matches(@"^code 0xC0000135, .*Visual C\+\+ Redistributable", ExitCodes.Describe(-1073741515));

    [UnixFact]
    public void A_stop_ends_the_children_of_a_wrapper()
    {
        string log = files.Write("log", "");
        string program = files.StandIn($"sh -c 'echo $$ >\"{log}\"; echo shape 1/3; exec sleep 60'");
        using var stop = new CancellationTokenSource();
        var context = new WorkContext
        {
            Cancellation = stop.Token,
            OnProgress = (_, share) => (share == 0.25 ? stop : null)?.Cancel(),
        };
        Assert.Throws<OperationCanceledException>(() => Resolve(program, context));
        Assert.True(SpinWait.SpinUntil(() => !IsRunning(File.ReadAllText(log).Trim()), TimeSpan.FromSeconds(20)));
    }

    /// <summary>An orphan that has ended stays listed, as Z, until the system collects it.</summary>
    private static bool IsRunning(string id)
    {
        using var list = Process.Start(
            new ProcessStartInfo("ps", $"-o stat= -p {id}") { RedirectStandardOutput = true }
        )!;
        return list.StandardOutput.ReadToEnd().Trim() is [not 'Z', ..];
    }

    private IReadOnlyList<GeneOrder> Resolve(string program, WorkContext? context = null) =>
        GeneFamilies.Resolve([files.Genome("A", "MKW", "MEF")], new() { DiamondPath = program }, context);

    /// <summary>With a stand-in that answers blastx as 2.1.9 does: the table has 1 and 0, and PAF is right.</summary>
    private ClusterHit FindInDna(string version)
    {
        var (a, b) = (files.Protein(100), files.Protein(100));
        var contig = new SimulatedContig("G").Annotated(a);
        long first = contig.Bases(contig.Encode(b)).Places[1].Start!.Value;
        string program = files.StandIn(
            $"""
            case "$*" in
                blastp*) echo 0 0 1 100 1 100 100 100 500 ;;
                blastx*paf*) echo 0 999 {first - 1} {first + 298} + 0 100 0 99 100 100 255 AS:i:200 ZR:i:500 ZE:f:0 ;;
                blastx*) echo 0 0 {first} {first + 299} 1 0 100 100 500 ;;
            esac | tr ' ' '\t' >hits.tsv
            """,
            version
        );
        var query = ProteinQuery.FromSequences("ab", [new("a", a), new("b", b)]);
        return QuerySearch
            .Find(files.Read("G.gb", contig.ToGenBank()), query, null, new() { DiamondPath = program })
            .Hits[0];
    }
}
