namespace NestedIntervals.Tests.Figures;

/// <summary>The browser sets the text of many figures, and none of it may overlap or leave the paper.</summary>
[Collection(nameof(HeadlessBrowser))]
public class LegibilityTests(HeadlessBrowser browser)
{
    [BrowserFact]
    public async Task Figures_of_clusters_are_legible()
    {
        int[] sizes = [1, 2, 5, 9, 25, 60, 150];
        var figures = Enumerable
            .Range(0, 21)
            .Select(seed =>
                Drawn.Svg(
                    new() { Flank = seed % 2, Title = seed % 5 == 0 ? new string('W', 300) : null },
                    Loci.Untidy(seed, sizes[seed % 7])
                )
            );

        var margin = Loci.Margin(
            Loci.Operon,
            "((Beta:1,Epsilon:2):1,(Gamma:1,Delta:3):1);",
            "Genome,Host,Year\nGamma,cow,1\nBeta,cow,9"
        );
        string[] others =
        [
            Drawn.Svg(null, Loci.Operon, Loci.Untidy(1, 4)),
            Drawn.Svg(new() { Margin = margin, Flank = 2 }, Loci.Operon),
            Drawn.Svg(null, Loci.Hits),
        ];

        Assert.Empty(await FaultsOf(figures.Concat(others)));
    }

    [BrowserFact]
    public async Task Figures_of_whole_genomes_are_legible()
    {
        var relatives =
            from shape in Enum.GetValues<Shape>()
            from n in new[] { 3, 37, 70, 110, 200, 3000 }
            select Examples.Relatives(n % 2 == 0 ? IntervalKind.Common : IntervalKind.Conserved, shape, n, seed: n);
        var named = Enumerable
            .Range(0, 4)
            .Select(seed =>
                IntervalTree.Build(
                    IntervalKind.Common,
                    Loci.Untidy(seed, 6 + (20 * seed)).Regions.Select(region => region.Order)
                )
            );

        Assert.Empty(await FaultsOf(relatives.Concat(named).Select(tree => Written.As(Form.Svg, tree))));
    }

    /// <summary>This shows that the others would hear of a fault.</summary>
    [BrowserFact]
    public async Task Faults_are_found()
    {
        const string Faulty =
            """<svg width="99" height="99"><text y="30">one</text>"""
            + """<text y="45" transform="rotate(-50 0 45)">two</text>"""
            + """<text x="90" y="80">three</text></svg>""";

        Assert.Equal(["two is outside", "two overlaps one", "three is outside"], await FaultsOf([Faulty]));
    }

    private async Task<string[]> FaultsOf(IEnumerable<string> figures)
    {
        await using var page = await browser.Open("<!DOCTYPE html>" + string.Concat(figures), ".html");
        return await page.TextFaults("svg");
    }
}
