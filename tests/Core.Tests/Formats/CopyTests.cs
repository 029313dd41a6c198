using NestedIntervals.Formats;

namespace NestedIntervals.Tests.Formats;

public class CopyTests
{
    private static readonly ReadOptions OneArm = new() { Duplicates = DuplicateHandling.InvertedRepeat };

    [Theory]
    [InlineData(
        "c\t0\t900\tG1.1\t0\t+\nc\t50\t950\tG1.2\t0\t+\nc\t1000\t1900\tG2.1\t0\t-",
        "G1.1:1-950 G2.1:1001-1900"
    )]
    [InlineData("c\t0\t900\tg-RA\t0\t+\nc\t100\t200\tin\t0\t-\nc\t300\t900\tg-RB\t0\t+", "g-RA:1-900 in:101-200")]
    [InlineData("c\t0\t900\tc.1\t0\t+\nc\t890\t1900\tc.2\t0\t+", "c.1:1-900 c.2:891-1900")]
    [InlineData("c\t0\t900\tg\t0\t+\nc\t0\t900\tg\t0\t-\nc\t1000\t1900\tg\t0\t-", "g:1-900 g:1-900 g:1001-1900")]
    public void Rows_that_overlap_under_one_name_are_one_gene(string bed, string places) =>
        Assert.Equal(places, Input.Parse(bed).Places());

    [Fact]
    public void The_same_arm_goes_wherever_the_circle_starts_and_whichever_way_it_runs()
    {
        string[] plastid =
            "psbA rbcL -rps3 -rps19 -rpl2 ycf2 rrn16 rrn23 -ndhF ccsA -ycf1 -rrn23 -rrn16 -ycf2 rpl2".Split(' ');
        string[] kept = plastid[..11];
        Verify.Each(
            from start in Enumerable.Range(0, plastid.Length)
            from isTurned in new[] { false, true }
            select (start, isTurned),
            way =>
            {
                string[] genes = [.. plastid[way.start..], .. plastid[..way.start]];
                string[] read =
                [
                    .. Input
                        .Parse($">a\n{string.Join(" ", way.isTurned ? Turned(genes) : genes)} @", OneArm)[0]
                        .Genes.Select(gene => gene.ToString()),
                ];
                read = way.isTurned ? Turned(read) : read;
                Assert.Equal(kept.Length, read.Length);
                Assert.Contains(string.Join(" ", kept), string.Join(" ", [.. read, .. read]));
            }
        );
    }

    [Theory]
    [InlineData("x y z w v u t a b c s -c -d -b -a", "x y z w v u t a b d c s $")]
    [InlineData("x y z w v u t a b c ycf1 s -ycf1 -c -b -a", "x y z w v u t a b c s -ycf1 $")]
    [InlineData("x y x z w v u t a b c s -c -? -b -a", "x y x z w v u t a b c s $")]
    public void No_gene_is_lost_with_the_arm(string genes, string orders) =>
        Assert.Equal(orders, Input.Parse(">a\n" + genes, OneArm).Orders());

    [Fact]
    public void A_gene_that_moves_gets_its_place_in_the_kept_arm_and_a_stump_yields_to_the_whole_gene()
    {
        const string Table =
            "gene,start,end,strand\nx,1,50,+\ny,61,70,+\nz,81,90,+\na,101,110,+\nb,121,130,+\nc,161,170,+\n"
            + "e,181,190,+\ns,201,210,+\n"
            + "e,221,320,-\nc,331,340,-\nd,351,360,-\nb,371,380,-\na,391,400,-";
        Assert.EndsWith(
            "a:101-110 b:121-130 d:141-150 c:161-170 s:201-210 e:221-320",
            Input.Parse(Table, OneArm).Places(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(DuplicateHandling.InvertedRepeat, "a b -a", "No inverted repeat")]
    [InlineData(DuplicateHandling.First, "x y a b c s -c -b -a", "ReadOptions.Duplicates = InvertedRepeat")]
    public void The_wrong_choice_draws_a_warning(DuplicateHandling choice, string genes, string warning)
    {
        List<string> warnings = [];
        var reader = new GeneOrderReader(new() { Duplicates = choice }, new() { OnWarning = warnings.Add });
        reader.ReadGenes(genes);
        reader.Complete();
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Fact]
    public void Unnumbered_tRNAs_draw_a_warning_that_names_its_cure()
    {
        const string Text = ">a\ncox1 trnL1 cob trnL2 nad1 trnS1\n>b\ncox1 trnL cob trnL nad1 trnS1";
        Assert.Matches(
            "In 1 genome \\('b'\\) a trnL has no number.*ReadOptions.MergeTrnas",
            Assert.Single(Input.Warnings(Text))
        );
        Assert.Equal(
            "cox1 trnL cob trnL nad1 trnS $ / cox1 trnL cob trnL nad1 trnS $",
            Input.Parse(Text, new() { MergeTrnas = true }).Orders()
        );
    }

    [Fact]
    public void A_third_leucine_leaves_the_usual_two_their_numbers() =>
        Assert.Equal(
            "cox1 trnL1 nad1 trnL2 cob trnL-CAA $",
            Input.Parse(">a\ncox1 trnL(UAG) nad1 trnL(UAA) cob trnL(CAA)").Orders()
        );

    private static string[] Turned(string[] genes) =>
        [.. Enumerable.Reverse(genes).Select(gene => gene[0] == '-' ? gene[1..] : "-" + gene)];
}
