using System.Diagnostics;
using System.Globalization;
using NestedIntervals.Families;
using NestedIntervals.Families.Query;
using NestedIntervals.Formats;
using NestedIntervals.Search;

namespace NestedIntervals.Tests.Families;

public sealed class QueryTests : IDisposable
{
    private readonly Simulated files = new();
    private readonly List<string> messages = [];
    private readonly string a;
    private readonly string b;
    private readonly string c;

    public QueryTests() => (a, b, c) = (files.Protein(150), files.Protein(200), files.Protein(120));

    private ProteinQuery Abc => ProteinQuery.FromSequences("abc", [new("a", a), new("b", b), new("c", c)]);

    public void Dispose() => files.Dispose();

    [DiamondFact]
    public void Genes_are_named_for_their_best_protein_and_keep_their_own_symbols()
    {
        string paralog = files.Mutated(a, 4);
        var query = ProteinQuery.FromSequences("q", [new("a", a), new("a2", paralog), new("b", b)]);
        GeneOrder[] genomes =
        [
            files.Genome("A", "own:" + paralog, "b:" + c, files.Mutated(a, 10), b[..150], b[..80]),
            files.Genome("B", "a:" + c),
        ];
        var found = Find(genomes, query);
        var hit = Assert.Single(found.Hits);
        var rows = Rows(hit);
        Assert.Equal(["a2", "?", "a", "b"], rows.Select(row => row.Name));
        Assert.Equal(("own", "A_1", 100.0, 100.0), (rows[0].Symbol, rows[0].Id, rows[0].Identity, rows[0].Coverage));
        Assert.Equal((null, 75.0), (rows[1].Identity, rows[3].Coverage));
        Assert.InRange(rows[2].Identity!.Value, 90, 93);
        Assert.Equal(["A:Complete", "B:Absent"], found.Presence.Select(row => row.ToString()));
        Assert.Equal(("q", genomes[0].Provenance), (hit.Query, hit.Region.Order.Provenance));
    }

    [DiamondFact]
    public void Parts_on_three_contigs_are_split_whatever_size_is_asked()
    {
        string[] proteins = [a, b, c];
        var contigs = proteins.Select((protein, at) => new SimulatedContig($"contig{at}").Annotated(protein));
        var draft = new ReadOptions { GroupBy = RecordGrouping.File };
        var genomes = files.Read("draft.gb", string.Concat(contigs.Select(contig => contig.ToGenBank())), draft);
        var found = Find(genomes, Abc, new() { MinimumSize = 3, RequiredGenes = { "b" } });
        Assert.Equal(["a", "b", "c"], found.Hits.Select(hit => hit.Genes.ToString()));
        Assert.Equal((PresenceState.Split, 0), (found.Presence[0].State, found.Presence[0].Missing.Count));
    }

    [DiamondFact]
    public void A_gene_that_lacks_its_annotation_is_found_from_its_start_to_its_stop()
    {
        // The ends differ, so the alignment alone would be too short.
        string relative = "MPPPPPP" + b[7..^8] + "PPPPPPPP";
        SimulatedContig Contig(string name, bool isReversed, int code = 11)
        {
            var contig = new SimulatedContig(name, code).Annotated(a);
            return contig.Bases(contig.Encode(relative), isReversed).Annotated(c);
        }

        var place = Contig("x", false).Places[1];
        int inside = (int)place.Start! + 99;
        long length = Contig("x", false).Places[2].End!.Value + 36;
        GeneOrder[] genomes =
        [
            Read("forward", Contig("forward", false).ToGenBank()),
            Read("reversed", Contig("reversed", true).ToGenBank()),
            Read("mycoplasma", Contig("mycoplasma", false, code: 4).ToGenBank()),
            Read("circle", Contig("circle", true).ToGenBank(originAfter: inside)),
            Read("large", Contig("large", true).Bases(new string('C', 20_000)).ToGenBank(originAfter: 20)),
        ];
        var hits = Find(genomes, Abc, new() { MinimumSize = 3 }).Hits;
        Assert.Equal(5, hits.Count(hit => hit is { State: PresenceState.Complete, Unannotated: ["b"], Missing: [] }));
        var genes = hits.Select(hit => Rows(hit).Single(row => row.Evidence == GeneEvidence.Unannotated)).ToList();
        Assert.Equal([false, true, false, true, true], genes.Select(gene => gene.IsReversed));
        Assert.Equal(
            [place, place, place, (length - 99, place.End - inside), (place.Start - 20, place.End - 20)],
            genes.Select(one => (one.Start, one.End))
        );
        Assert.Equal("a b c", hits[1].Genes.ToString());
        Assert.Equal(2, genomes[0].GeneCount);

        var blind = Assert.Single(Find([genomes[0]], Abc, new() { AnnotatedOnly = true }).Hits);
        Assert.Equal("b", blind.MissingLabel);
    }

    [DiamondFact]
    public void A_gene_with_a_stop_a_shift_an_insertion_or_an_early_end_is_broken_and_missing()
    {
        string gene = new SimulatedContig("").Encode(b);
        string element = string.Concat(Enumerable.Repeat("TTAGCTAGCCGA", 100));
        string pseudo = gene.Remove(300, 3).Insert(300, "TAA");
        (string Bases, string? Qualifier)[] damaged =
        [
            (pseudo, null),
            (gene.Remove(300, 1), null),
            (gene.Insert(270, element)[..^90], null),
            (gene[..390], null),
            (pseudo, "/pseudo"),
        ];
        var genomes = damaged.Select(
            (one, at) =>
                Read(
                    $"G{at}",
                    new SimulatedContig($"G{at}").Annotated(a, c).Bases(one.Bases, at == 2, one.Qualifier).ToGenBank()
                )
        );
        var hits = Find([.. genomes], Abc).Hits;
        Assert.Equal(5, hits.Count);
        Assert.All(hits, hit =>
        {
            Assert.Equal((PresenceState.Partial, 2), (hit.State, hit.Size));
            Assert.Equal(("b", "b"), (hit.Broken.ToString(), hit.MissingLabel));
            Assert.Equal(["a", "c", "b"], Rows(hit).Select(row => row.Name));
        });
        Assert.InRange(Rows(hits[2])[2].Coverage!.Value, 80, 95);
        Assert.Equal(("G4_925", false), (Rows(hits[4])[2].Id, Rows(hits[4])[2].IsMember));
    }

    [DiamondFact]
    public void An_annotated_protein_below_the_limits_is_not_found_again_in_the_DNA()
    {
        var contig = new SimulatedContig("G");
        contig.Annotated(a).Bases(contig.Encode(b), qualifier: $"/translation=\"{files.Mutated(b, 2)}\"").Annotated(c);
        var bare = new SimulatedContig("bare").Annotated(a, c).ToGenBank(hasBases: false);
        var hits = Find([Read("G", contig.ToGenBank()), Read("bare", bare)], Abc, identity: 80).Hits;
        Assert.Equal(2, hits.Count(hit => hit is { Missing: ["b"], Broken: [], Unannotated: [] }));
        Assert.Contains(messages, message =>
            message.Contains("not available") && message.EndsWith("'bare'", StringComparison.Ordinal)
        );
    }

    [DiamondFact]
    public void Flanks_get_families_of_their_own_which_never_take_a_name_of_the_query()
    {
        string far = files.Protein(100);
        GeneOrder[] genomes =
        [
            files.Genome("A", far, "q:" + b, a, "nbr:" + c, files.Protein(100)),
            files.Genome("B", far, files.Mutated(c, 5), files.Mutated(a, 5), files.Mutated(b, 5), files.Protein(100)),
        ];
        var hits = Find(genomes, ProteinQuery.FromSequences("q", [new("q", a)]), new() { Flank = 1 }).Hits;
        Assert.Equal(["q_2 q nbr", "nbr q q_2"], hits.Select(hit => hit.Genes.ToString()));
        Assert.Equal(["q"], hits[0].Heading.Core);
        Assert.InRange(hits[0].Region.Table.IdentityAt(3, hits[1].Region.Table, 1)!.Value, 79, 86);
    }

    [DiamondFact]
    public void Lower_limits_that_are_advised_give_the_hit()
    {
        GeneOrder[] genomes = [files.Genome("A", files.Mutated(b, 4)[..90])];
        var query = ProteinQuery.FromSequences("q", [new("b", b)]);
        Assert.Empty(Find(genomes, query, identity: 90).Hits);
        string[] words = messages[^1].Split(' ');
        int After(string parameter) =>
            int.Parse(words[Array.IndexOf(words, parameter) + 2], CultureInfo.InvariantCulture);
        Assert.Single(
            Find(
                genomes,
                query,
                null,
                After("FamilyOptions.MinimumIdentity"),
                After("FamilyOptions.MinimumCoverage")
            ).Hits
        );
    }

    [DiamondFact]
    public void A_locus_and_a_file_serve_as_queries_in_one_pass()
    {
        GeneOrder[] genomes = [files.Genome("A", "x:" + a, "y:" + b, "z:" + c), files.Genome("B", c, a)];
        var locus = new KnownClusterSearch([genomes[0]]).Find(["x", "z"], maximumGap: 1)[0];
        ProteinQuery[] queries = [ProteinQuery.FromLocus(locus), .. ProteinQuery.Read(genomes[0].Source!)];
        var found = QuerySearch.FindEach(
            [genomes[1]],
            queries,
            null,
            new() { Sensitivity = AlignmentSensitivity.Fast }
        );
        Assert.Equal(
            ["z x lacks ", "z x lacks y"],
            found.Select(one => $"{one.Hits[0].Genes} lacks {one.Hits[0].Missing}")
        );
    }

    [Theory]
    [InlineData(">sp|P1|W Surface protein OS=E. coli GN=wzi\nMKW", "sp|P1|W", "wzi", "Surface protein")]
    [InlineData(">lcl|1 [gene=wzi] [protein=porin] [x=y]\r\nmk-w*\r\n", "lcl|1", "wzi", "porin")]
    [InlineData("\n; note\n>WP_1.1 porin [E. coli]\nMKW\n\n", "WP_1.1", null, "porin")]
    [InlineData(">c_1 # 2 # 10 # 1 # ID=1_1\nMKW", "c_1", null, null)]
    [InlineData(">\nMKW", "query", null, null)]
    public void A_header_gives_the_name_the_symbol_and_the_product(
        string text,
        string name,
        string? symbol,
        string? product
    )
    {
        var query = ReadQuery(text);
        var gene = query.ToSought("query").Query!.Order.Genes[0];
        Assert.Equal(
            ("MKW", name, symbol, product),
            (query.Sequences[0].Letters, gene.Name, gene.Symbol, gene.Product)
        );
    }

    [Theory]
    [InlineData(">a\nMKW\n>A\nMEF\n>a_2\nMHH", "a A_3 a_2", "'A_3'")]
    [InlineData(">a\nMKW\n>a\nMKW\n>b\nMKW\n>c\nGATTACA", "a c", null)]
    [InlineData(">a\n>b\nMKW", "b", "no sequence for 'a'")]
    public void Repeated_headers_are_numbered_and_identical_proteins_count_once(
        string text,
        string names,
        string? warning
    )
    {
        Assert.Equal(names, ReadQuery(text).Proteins.ToString());
        Assert.Equal(warning is null ? 0 : 1, messages.Count);
        Assert.All(messages, message => Assert.Contains(warning!, message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("\n \n", "empty")]
    [InlineData(">a\n>b\n", "no proteins")]
    [InlineData(">gene\nATGAAATGGTAA", "'gene' is DNA")]
    [InlineData(">p\nMKW\n>d\nATGAAATGGTAAATGAAATGGTAAATGAAATGGTAAATGAAATGGTAAATGAAATGGTAA", "'d' is DNA")]
    [InlineData("MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRF\nKDL", "no header")]
    [InlineData(">human\ncox1 -nad2 cob", "no protein's sequence")]
    public void What_is_no_query_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Verify.Refused(ErrorCode.InvalidQuery, () => ReadQuery(text)).Message);

    [Fact]
    public void A_whole_genome_is_no_query()
    {
        string Fasta(int count) =>
            string.Concat(Enumerable.Range(0, count).Select(at => $">p{at}\n{files.Protein(30)}\n"));
        Assert.Equal(400, ReadQuery(Fasta(400)).Proteins.Count);
        Assert.Contains("whole genome", Verify.Refused(ErrorCode.InvalidQuery, () => ReadQuery(Fasta(401))).Message);
    }

    [UnixFact]
    public void A_stop_during_the_search_of_the_DNA_leaves_no_process_and_no_file()
    {
        string log = files.Write("log", "");
        string program = files.StandIn(
            @"[ $1 = blastp ] && printf '0\t0\t1\t150\t1\t150\t150\t150\t700\n' >hits.tsv"
                + $"\n[ $1 = blastx ] && pwd >'{log}' && echo $$ >>'{log}' && echo 'shape 1/3' && exec sleep 60"
        );
        using var stop = new CancellationTokenSource();
        var context = new WorkContext
        {
            Cancellation = stop.Token,
            OnProgress = (step, _) => (step.Contains("in DNA") && step.Contains("shape") ? stop : null)?.Cancel(),
        };
        GeneOrder[] genomes = [Read("G", new SimulatedContig("G").Annotated(a).ToGenBank())];
        Assert.Throws<OperationCanceledException>(() =>
            QuerySearch.Find(genomes, Abc, null, new() { DiamondPath = program }, context)
        );
        string[] left = File.ReadAllLines(log);
        Assert.False(Directory.Exists(left[0]));
        Assert.Throws<ArgumentException>(() =>
            Process.GetProcessById(int.Parse(left[1], CultureInfo.InvariantCulture))
        );
    }

    private static List<GeneRow> Rows(ClusterHit hit) => [.. GeneRow.Of(hit.Region, flank: 0, rank: null, locus: null)];

    private GeneOrder Read(string name, string text) => files.Read(name + ".gb", text)[0];

    private ProteinQuery ReadQuery(string text) =>
        ProteinQuery.Read(files.Write("q.faa", text), context: new WorkContext { OnWarning = messages.Add })[0];

    private HitSet Find(
        IReadOnlyList<GeneOrder> genomes,
        ProteinQuery query,
        HitOptions? options = null,
        double identity = 30,
        double coverage = 50
    ) =>
        QuerySearch.Find(
            genomes,
            query,
            options,
            new()
            {
                Sensitivity = AlignmentSensitivity.Normal,
                MinimumIdentity = identity,
                MinimumCoverage = coverage,
            },
            new WorkContext { OnInformation = messages.Add }
        );
}
