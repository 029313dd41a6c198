using NestedIntervals.Families;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Orthologs;
using NestedIntervals.Families.Proteins;

namespace NestedIntervals.Tests.Families;

/// <summary>
/// Each rule for orthologs, on a few proteins. They are aligned without DIAMOND. A result gives each gene a letter for
/// its family, in the order in which the families first occur.
/// </summary>
public sealed class OrthologTests : IDisposable
{
    private static readonly WorkContext Silent = WorkContext.Silent;

    private readonly Simulated made = new();

    public void Dispose() => made.Dispose();

    [Fact]
    public void Paralogs_side_by_side_get_different_families()
    {
        string alpha = made.Protein(200);
        string beta = Like(alpha, 60);
        string[] One() => [Like(alpha, 85), Like(beta, 85)];
        Assert.Equal("ab / ab / ab", Families(Line(One()), Line(One()), Line(One())));
    }

    [Fact]
    public void Recent_copies_share_a_family()
    {
        string tuf = made.Protein(200);
        string other = Like(tuf, 70);

        // One copy has a gap, so that it is no near copy and must be joined by its alignment.
        Assert.Equal("aaa / aa", Families(Line(tuf, Like(tuf, 99), tuf.Remove(100, 3)), Line(other, Like(other, 98))));
    }

    [Fact]
    public void Copies_that_arose_in_one_genome_share_a_family()
    {
        string gene = made.Protein(200);
        Assert.Equal("aa / a", Families(Line(gene, Like(gene, 85)), Line(Like(gene, 55))));
    }

    [Fact]
    public void A_genome_that_lost_a_gene_does_not_fill_the_gap_with_its_paralog()
    {
        string alpha = made.Protein(200);
        string beta = Like(alpha, 60);
        string[] Both() => [Like(alpha, 85), Like(beta, 85)];
        Assert.Equal("ab / ab / b", Families(Line(Both()), Line(Both()), Line(Like(beta, 85))));
    }

    [Fact]
    public void Neighbours_decide_between_two_equal_rivals()
    {
        string[] left = Proteins(3);
        string[] right = Proteins(3);
        string[] spacer = Proteins(6);
        string gene = made.Protein(200);
        var both = Line([.. left, Like(gene, 72), .. spacer, .. right, Like(gene, 70)]);
        Assert.Equal("abcdefghijklmn / klmn", Families(both, Line([.. Like(right, 70), gene])));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_short_distant_gene_joins_only_between_the_same_neighbours(bool isPassedOver)
    {
        string[] around = Proteins(4);
        string[] others = Proteins(4);
        string small = made.Protein(70);
        string distant = Like(small, 33);
        var first = Line(around[0], around[1], small, around[2], around[3]);
        string[] kin = Like(around, 75);
        bool IsFound(byte[] protein) => !isPassedOver || protein.Length > small.Length;
        Assert.Equal("abcde / abcde", Families([first, Line(kin[0], kin[1], distant, kin[2], kin[3])], IsFound));
        Assert.Equal("abcde / abdefghij", Families([first, Line([.. kin, .. others, distant])], IsFound));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Neighbours_count_across_the_origin_of_a_circle_and_not_across_the_ends_of_a_line(int circles)
    {
        string[] around = Proteins(2);
        string small = made.Protein(70);
        var first = Line([.. around, small]);
        var second = Line([Like(small, 33), .. Proteins(5), .. Like(around, 75)]) with { IsCircular = circles == 1 };
        Assert.Equal(circles == 1 ? "abc / cdefghab" : "abc / defghiab", Families(first, second));
    }

    [Fact]
    public void A_fusion_joins_one_of_its_parts_and_does_not_join_them_to_each_other()
    {
        string one = made.Protein(220);
        string other = made.Protein(200);
        Contig[] genomes = [Line(one), Line(Like(one, 80) + Like(other, 80)), Line(other)];
        Assert.Equal("a / a / b", Families([.. genomes.Select(genome => genome with { IsCircular = true })]));
    }

    [Fact]
    public void Both_ends_of_a_cut_gene_join_and_only_the_better_piece_of_a_split_one()
    {
        string gene = made.Protein(400);
        var (start, end) = (gene[..280], gene[290..]);
        Assert.Equal("a / aa", Families(Line(gene), Line(start, end) with { BreaksAfter = 1 }));
        Assert.Equal("a / ab", Families(Line(gene), Line(start, end) with { IsCircular = true }));
    }

    [Fact]
    public void The_usual_identity_is_that_of_each_pair_of_genomes()
    {
        string[] core = Proteins(5);
        string[] spacer = Proteins(3);
        string gene = made.Protein(200);
        string distant = Like(gene, 45);
        var first = Line([.. core, .. spacer, gene]);
        Assert.Equal("abcdefghi / abcdej", Families(first, Line([.. core, distant])));
        Assert.Equal("abcdefghi / abcdei", Families(first, Line([.. Like(core, 50), distant])));
    }

    [Fact]
    public void Limits_that_are_given_are_hard_floors()
    {
        string gene = made.Protein(200);
        Contig[] genomes = [Line(gene), Line(Like(gene, 96)), Line(gene[..186])];
        Assert.Equal("a / a / a", Families(genomes));
        Assert.Equal("a / b / a", Families(genomes, rule: new(true, Identity: 98)));
        Assert.Equal("a / a / b", Families(genomes, rule: new(true, Coverage: 95)));
    }

    [Fact]
    public void Many_strains_of_one_species_count_as_one_genome()
    {
        string alpha = made.Protein(200);
        string beta = Like(alpha, 60);
        string[] core = Proteins(3);
        string[] strain = [.. core, Like(alpha, 85)];
        string[] other = [.. Like(core, 70), Like(beta, 85)];
        Contig[] genomes = [Line(Like(alpha, 85), Like(beta, 85)), Line(strain), Line(other)];
        Assert.Equal("ab / cdea / cdeb", Families(genomes));
        Contig[] more = [.. genomes, .. Enumerable.Repeat(Line(strain), 9), .. Enumerable.Repeat(Line(other), 9)];
        Assert.StartsWith("ab / cdea / cdeb", Families(more), StringComparison.Ordinal);
    }

    [Fact]
    public void Neither_the_order_of_the_genomes_nor_a_strand_nor_an_origin_matters()
    {
        var dice = new Random(3);
        for (int round = 0; round < 5; round++)
        {
            string[] ancestors =
            [
                .. Proteins(4).SelectMany(protein => new[] { protein, Like(protein, 70), Like(protein, 70) }),
            ];
            dice.Shuffle(ancestors);
            string[] Descendant() => Like([.. ancestors.Where(_ => dice.Next(4) > 0)], dice.Next(60, 100));
            Contig[] genomes = [.. Enumerable.Range(0, 4).Select(_ => Line(Descendant()) with { IsCircular = true })];
            Contig Turned(Contig genome) =>
                genome with
                {
                    Proteins = [.. genome.Proteins[3..].Concat(genome.Proteins[..3]).Reverse()],
                };
            Assert.Equal(Join(genomes).Families, Join([.. genomes.Reverse().Select(Turned)]).Families);
        }
    }

    [Fact]
    public void Near_copies_are_as_alike_as_promised_and_are_seldom_missed()
    {
        byte[][] proteins =
        [
            .. Proteins(30)
                .SelectMany(protein =>
                    new[] { protein, Like(protein, 98), Like(protein, 93), protein[5..], protein[30..] }
                )
                .OrderByDescending(protein => protein.Length)
                .Select(System.Text.Encoding.ASCII.GetBytes),
        ];
        int[] representatives = NearCopies.Gather(proteins, new FamilyRule(true), Silent);
        Assert.Equal(30 * 3, representatives.Distinct().Count());
        Assert.All(Enumerable.Range(0, proteins.Length), protein =>
        {
            var pair = PairAligner.Align(proteins, protein, representatives[protein])!.Value;
            Assert.InRange(pair.Identity, 95, 100);
            Assert.InRange(pair.OnLonger.PercentOf(proteins[pair.Longer].Length), 88, 100);
        });
    }

    private static Contig Line(params string[] proteins) => new(proteins);

    private static string Families(params Contig[] genomes) => Families(genomes, isFound: null);

    private static string Families(Contig[] genomes, Func<byte[], bool>? isFound = null, FamilyRule? rule = null)
    {
        var (proteins, families) = Join(genomes, isFound, rule);
        Dictionary<int, char> letters = [];
        char LetterOf(int family) =>
            letters.TryGetValue(family, out char letter) ? letter : letters[family] = (char)('a' + letters.Count);
        return string.Join(
            " / ",
            proteins.OfGenes.Select(genes => string.Concat(genes.Select(gene => LetterOf(families[gene]))))
        );
    }

    private static (DistinctProteins Proteins, int[] Families) Join(
        Contig[] genomes,
        Func<byte[], bool>? isFound = null,
        FamilyRule? rule = null
    )
    {
        rule ??= new FamilyRule(IsOfOrthologs: true);
        var proteins = new DistinctProteins(genomes.Select(genome => genome.ToProteome()), Silent);
        int[] representatives = NearCopies.Gather(proteins.Letters, rule, Silent);
        int[] searched =
        [
            .. representatives.Distinct().Where(protein => isFound?.Invoke(proteins.Letters[protein]) ?? true),
        ];
        var pairs =
            from one in searched
            from other in searched
            where one < other
            let pair = PairAligner.Align(proteins.Letters, one, other)
            where pair?.Score >= 60
            select pair.Value;
        var sites = new ProteinSites(proteins, representatives, Silent);
        return (proteins, new OrthologJoiner(proteins, sites, [.. pairs], rule, Silent).Families);
    }

    private string[] Proteins(int count) => [.. Enumerable.Range(0, count).Select(_ => made.Protein(150))];

    private string Like(string protein, int percent) => made.Identical(protein, percent);

    private string[] Like(string[] proteins, int percent) =>
        Array.ConvertAll(proteins, protein => Like(protein, percent));

    /// <summary>A genome of genes that fill their sequence. It is in two contigs if it breaks after some.</summary>
    private sealed record Contig(string[] Proteins, bool IsCircular = false, int? BreaksAfter = null)
    {
        public Proteome ToProteome()
        {
            string[][] parts = BreaksAfter is { } cut ? [Proteins[..cut], Proteins[cut..]] : [Proteins];
            long[] ends =
            [
                .. parts.SelectMany(part => part.Select((_, gene) => 3L * part[..(gene + 1)].Sum(one => one.Length))),
            ];
            long[] starts = [.. ends.Select((end, gene) => end - (3 * Proteins[gene].Length) + 1)];
            var genes = new GeneTable([.. Enumerable.Range(1, Proteins.Length)], starts: starts, ends: ends);
            ChromosomeLayout[] layouts = [.. parts.Select(part => new ChromosomeLayout(part.Length, IsCircular))];
            var proteome = new Proteome(new GeneOrder("genome", genes, layouts, Provenance.Typed));
            Proteins.CopyTo(proteome.Proteins, 0);
            return proteome;
        }
    }
}
