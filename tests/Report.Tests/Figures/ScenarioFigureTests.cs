using System.Globalization;
using System.Xml.Linq;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Tests.Figures;

[Collection(nameof(HeadlessBrowser))]
public class ScenarioFigureTests(HeadlessBrowser browser)
{
    [BrowserFact]
    public async Task No_text_overlaps_or_leaves_the_paper()
    {
        var random = new Random(1);
        int[] sizes = [3, 6, 37, 70];
        var figures = sizes.Select(size =>
        {
            string[] genes =
            [
                .. Enumerable.Range(0, size).Select(gene => new string('W', gene % 5 * 6) + Wording.Digits(gene)),
            ];
            var target = Circle(
                "to",
                [.. genes.Select((gene, index) => index % 3 == 0 ? "-" + gene : gene).OrderBy(_ => random.Next())]
            );
            return Draw(
                Steps(Circle(new string('W', 200), [.. genes, "lost"]), target),
                title: string.Join(" ", genes)
            );
        });

        await using var page = await browser.Open("<!DOCTYPE html>" + string.Concat(figures), ".html");
        Assert.Empty(await page.TextFaults("svg"));
    }

    [Fact]
    public void Each_order_has_a_row_in_which_the_moved_genes_are_marked()
    {
        var steps = Steps(
            Circle("from", "cox1 trnA trnC nad1 nad2 cob atp6 atp8"),
            Circle("to", "cox1 trnC trnA nad1 nad2 -atp6 -cob atp8")
        );
        Assert.Equal(
            [
                "cox1 A C nad1 nad2 cob atp6 atp8",
                "cox1 [C] [A] nad1 nad2 cob atp6 atp8",
                "cox1 C A nad1 nad2 [atp6] [cob] atp8",
            ],
            Rows(Draw(steps))
        );
        Assert.Superset(
            new HashSet<string> { "from", "to", "1. Transposition", "trnA and trnC swap places.", "2. Inversion" },
            Draw(steps).Texts().ToHashSet()
        );
    }

    [Fact]
    public void A_later_step_alone_starts_from_the_order_before_it()
    {
        var figure = Draw(Steps(Circle("from", "a b c d e f g h"), Circle("to", "a c b d e -g -f h")).Skip(1));
        Assert.Equal(["a c b d e f g h", "a c b d e [g] [f] h"], Rows(figure));
        Assert.DoesNotContain("from", figure.Texts());
    }

    [Fact]
    public void Stretches_that_no_step_cuts_are_one_arrow_in_a_long_genome()
    {
        int[] source = [.. Enumerable.Range(1, 100)];
        var steps = Steps(
            GeneOrder.FromNumbers("from", source),
            GeneOrder.FromNumbers("to", [.. source[..10], -12, -11, .. source[12..]])
        );
        Assert.Equal(
            ["1 \u2026 10 (10) 11 12 13 \u2026 100 (88)", "1 \u2026 10 (10) [12 11] 13 \u2026 100 (88)"],
            Rows(Draw(steps))
        );
    }

    [Theory, MemberData(nameof(Hostile.Indices), MemberType = typeof(Hostile))]
    public void Names_stay_text(int index)
    {
        string text = Hostile.Text(index);
        var figure = Draw(Steps(Circle(text, ["a", text, "c", "d"]), Circle("to", ["a", "c", text, "d"])), title: text);
        Assert.Empty(
            figure
                .Descendants()
                .Select(element => element.Name.LocalName)
                .Except(["title", "rect", "g", "path", "text"])
        );
        Assert.Equal(Hostile.InMarkup(index), figure.All("title").First().Value);
    }

    private static GeneOrder Circle(string name, string genes) => Circle(name, genes.Split(' '));

    private static GeneOrder Circle(string name, string[] genes) =>
        new(
            name,
            new GeneTable(
                [.. genes.Select(gene => gene[0] == '-' ? -1 : 1)],
                [.. genes.Select(gene => gene.TrimStart('-'))]
            ),
            [new ChromosomeLayout(genes.Length, IsCircular: true)],
            Provenance.Typed
        );

    private static LazyList<RearrangementStep> Steps(GeneOrder source, GeneOrder target) =>
        RearrangementScenario.Find(source, target).Steps;

    private static XElement Draw(IEnumerable<RearrangementStep> steps, string? title = null)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        ScenarioFigure.Write(steps, output, title);
        return XElement.Parse(output.ToString());
    }

    private static IEnumerable<string> Rows(XElement figure) =>
        from row in figure.All("g")
        where (string?)row.Attribute("class") == "order"
        select string.Join(
            " ",
            row.All("text").Select(label => label.Attribute("class") is null ? label.Value : $"[{label.Value}]")
        );
}
