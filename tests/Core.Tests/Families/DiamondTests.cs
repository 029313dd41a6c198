using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Families;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Tests.Formats;

namespace NestedIntervals.Tests.Families;

public sealed class DiamondTests : IDisposable
{
    private readonly Simulated files = new();

    public void Dispose() => files.Dispose();

    [DiamondFact]
    public void Families_are_found_and_named_alike_by_search_and_by_clustering_in_any_order()
    {
        string a = files.Protein(220),
            b = files.Protein(200),
            c = files.Protein(600),
            other = files.Protein(150);
        string Like(string protein) => files.Mutated(protein, 5);
        string CutAndOthers() =>
            $"CDS <1..450 | /locus_tag=\"D_1\" | /translation=\"{files.Mutated(c, 2)[450..]}\" | "
            + "tRNA 500..570 | /gene=\"trnK\" | CDS 600..700 | /gene=\"abcA\" | /locus_tag=\"D_3\" | /pseudo";
        GeneOrder[] genomes =
        [
            files.Genome("A", "abcA:" + a, b, c, "abcA:" + other),
            files.Genome("B", Like(b), "ABCA:" + Like(a), "trnK:" + files.Protein(90), "abcA:" + a),
            files.Genome("C", "fused:" + Like(a) + Like(b), Like(c), other),
            files.Read("D.gb", FlatFileTests.Record(CutAndOthers()).Replace("circular", "linear"))[0],
        ];
        const string Expected = "abcA A_2 A_3 abcA_2 @ / A_2 abcA trnK_2 abcA @ / abcA A_3 abcA_2 @ / A_3 trnK D_3 $";
        var found = GeneFamilies.Resolve(genomes);
        Assert.Equal((Expected, genomes.Places()), (found.Orders(), found.Places()));
        Assert.Equal("fused", found[2].Genes[0].Symbol);
        Assert.Equal(100, found[0].Table.IdentityAt(0, found[1].Table, 3));
        Assert.InRange(found[0].Table.IdentityAt(1, found[1].Table, 0)!.Value, 79, 86);
        Assert.Null(found[0].Table.IdentityAt(0, found[1].Table, 0));

        List<string> details = [];
        var clustered = GeneFamilies.Resolve(
            [.. genomes.Reverse()],
            new() { MostToSearchDirectly = 0 },
            new WorkContext { MaximumThreads = 1, OnDetail = details.Add }
        );
        Assert.Equal(Expected, clustered.Reverse().Orders());
        Assert.Contains(details, detail =>
            detail.Contains("diamond cluster") && detail.EndsWith("--threads 1", StringComparison.Ordinal)
        );
    }

    [DiamondFact]
    public void Proteins_below_the_identity_stay_apart_with_a_warning()
    {
        List<string> warnings = [];
        string protein = files.Protein(200);
        GeneOrder[] genomes = [files.Genome("A", protein), files.Genome("B", files.Mutated(protein, 4))];
        Assert.Equal(
            "A_1 @ / B_1 @",
            GeneFamilies
                .Resolve(genomes, new() { MinimumIdentity = 85.5 }, new WorkContext { OnWarning = warnings.Add })
                .Orders()
        );
        Assert.Contains("FamilyOptions.MinimumIdentity", Assert.Single(warnings));
    }

    [DiamondFact]
    public void A_protein_that_looks_like_DNA_stops_neither_search_nor_clustering()
    {
        string protein = files.Protein(100);
        GeneOrder[] genomes = [files.Genome("A", protein, "GATCAGGTAACGNA"), files.Genome("B", protein)];
        Assert.All([0, 100], most =>
        {
            var options = new FamilyOptions { MostToSearchDirectly = most, Sensitivity = AlignmentSensitivity.Fast };
            Assert.Equal("A_1 A_2 @ / A_1 @", GeneFamilies.Resolve(genomes, options).Orders());
        });
    }

    [UnixFact]
    public void Each_sensitivity_is_its_own_option()
    {
        string log = files.Write("log", "");
        string program = files.StandIn($"[ $1 = blastp ] && echo \"$@\" >>'{log}'; : >hits.tsv");
        GeneOrder[] genomes = [files.Genome("A", "MKW", "MEF")];
        GeneFamilies.Resolve(genomes, new() { DiamondPath = program });
        foreach (var level in Enum.GetValues<AlignmentSensitivity>())
            GeneFamilies.Resolve(genomes, new() { DiamondPath = program, Sensitivity = level });
        Assert.Equal(
            [
                "sensitive",
                "fast",
                "",
                "mid-sensitive",
                "sensitive",
                "more-sensitive",
                "very-sensitive",
                "ultra-sensitive",
            ],
            File.ReadAllLines(log).Select(line => Regex.Match(line, @"--(fast|\S*sensitive)").Groups[1].Value)
        );
    }

    [Theory]
    [InlineData("Processing query block 1, reference block 1/1, shape 1/3.", 0.25, "A: seeds of shape 1 of 3")]
    [InlineData("reference block 2/2, shape 2/3, index chunk 2/4.", 0.6875, "A: seeds of shape 2 of 3")]
    [InlineData("shape 3/3|Computing alignments... Loading trace points...", 0.75, "A: extending seeds")]
    [InlineData("shape 1/1.|Clustering round 1 complete.", 0, "A, round 2")]
    [InlineData("reference block 1/0, shape x", 0, "A")]
    public void Progress_is_read_from_what_the_program_prints(string lines, double share, string step)
    {
        var progress = new DiamondProgress("A");
        Array.ForEach(lines.Split('|'), progress.Read);
        Assert.Equal((share, step), (progress.Share, progress.Step));
    }

    [Fact]
    public void Without_the_program_the_error_says_how_to_get_it() =>
        Assert.All([files.Write("text", "no program"), files.Write("a/b", "") + "c"], path =>
            Assert.Contains(
                "FamilyOptions.DiamondPath",
                Verify.Refused(ErrorCode.ProgramNotFound, () => Resolve(path)).Message
            )
        );

    [Theory]
    [InlineData(0.3, 50, null)]
    [InlineData(30, 101, null)]
    [InlineData(double.NaN, 50, null)]
    [InlineData(30, 50, 7)]
    public void Options_are_checked_first(double identity, double coverage, int? code) =>
        Verify.Refused(ErrorCode.InvalidArgument, () => GeneFamilies.Resolve(
                [],
                new()
                {
                    MinimumIdentity = identity,
                    MinimumCoverage = coverage,
                    GeneticCode = code,
                }
            ));

    [UnixFact]
    public void An_old_version_is_refused() =>
        Assert.Contains(
            "0.9.30",
            Verify.Refused(ErrorCode.ProgramNotFound, () => Resolve(files.StandIn("", "0.9.30"))).Message
        );

    [UnixFact]
    public void A_fault_shows_the_programs_own_message_and_leaves_no_files()
    {
        string log = files.Write("log", "");
        var fault = Verify.Refused(ErrorCode.ProgramFailed, () =>
            Resolve(
                files.StandIn($"pwd >'{log}'; ls -ld . >>'{log}'; echo 'Error: No space left on device' >&2; exit 1")
            )
        );
        Assert.EndsWith("code 1. Error: No space left on device", fault.Message, StringComparison.Ordinal);
        Assert.False(Directory.Exists(File.ReadAllLines(log)[0]));
        Assert.StartsWith("drwx------", File.ReadAllLines(log)[1], StringComparison.Ordinal);
    }

    [UnixFact]
    public void Output_that_makes_no_sense_is_refused() =>
        Assert.All(["", "echo 0 1 >hits.tsv", @"printf '0\t7\t1\t1\t1\t1\t1\t1\t1\n' >hits.tsv"], script =>
            Verify.Refused(ErrorCode.ProgramFailed, () => Resolve(files.StandIn(script)))
        );

    [UnixFact]
    public void A_stop_ends_the_program_and_leaves_no_files()
    {
        string log = files.Write("log", "");
        using var stop = new CancellationTokenSource();
        var context = new WorkContext
        {
            Cancellation = stop.Token,
            OnProgress = (_, share) => (share == 0.25 ? stop : null)?.Cancel(),
        };
        Assert.Throws<OperationCanceledException>(() =>
            Resolve(files.StandIn($"pwd >'{log}'; echo $$ >>'{log}'; echo 'shape 1/3' >&2; exec sleep 60"), context)
        );
        Assert.False(Directory.Exists(File.ReadAllLines(log)[0]));
        Assert.Throws<ArgumentException>(() =>
            Process.GetProcessById(int.Parse(File.ReadAllLines(log)[1], CultureInfo.InvariantCulture))
        );
    }

    private IReadOnlyList<GeneOrder> Resolve(string program, WorkContext? context = null) =>
        GeneFamilies.Resolve([files.Genome("A", "MKW", "MEF")], new() { DiamondPath = program }, context);
}
