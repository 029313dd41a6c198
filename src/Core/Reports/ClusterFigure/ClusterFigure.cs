using NestedIntervals.Genomes;
using static NestedIntervals.Reports.PanelLayout;

namespace NestedIntervals.Reports;

/// <summary>
/// An SVG of one or more clusters across genomes, a panel for each. Bad input is refused before anything is written.
/// </summary>
internal sealed class ClusterFigure
{
    public const int MostPanels = 50;

    private const double PanelGap = 22;
    private static readonly Font TitleFont = new(15, IsBold: true);

    private readonly FigureOptions options;
    private readonly WorkContext context;
    private readonly List<Panel> panels;

    public ClusterFigure(IReadOnlyList<RegionGroup> groups, FigureOptions options, WorkContext context)
    {
        (this.options, this.context) = (options, context);
        if (groups.Count > MostPanels)
        {
            throw new GeneOrderException(
                ErrorCode.LimitExceeded,
                $"A figure may show {Wording.Number(MostPanels)} clusters, and got {Wording.Number(groups.Count)}. Choose some with Select-Object, or browse them all with Export-ClusterReport."
            );
        }

        List<RowPlan> plans =
        [
            .. groups.Select(group => new RowPlan(group, options, context)).Where(plan => plan.Rows.Count > 0),
        ];
        if (plans.Count == 0)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                groups.Count == 0
                    ? "There is nothing to draw: no cluster was given."
                    : "There is nothing to draw: none of the chosen genomes has a locus."
            );
        if (options.Anchor is { } anchor && plans.TrueForAll(plan => plan.Anchor is null))
        {
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"The anchor {Wording.Quote(anchor)} is not among the coloured genes, which are {Wording.Examples(plans[0].Families.Select(family => family.Label), 12)}.",
                token: anchor
            );
        }

        Mark(plans.SelectMany(plan => plan.Families));
        panels = plans.ConvertAll(plan => new Panel(
            plan,
            options,
            isHeaded: options.Title is null || plans.Count > 1,
            context
        ));
        LociLeftOut = plans.Sum(plan => plan.LociLeftOut);
    }

    public int LociLeftOut { get; }

    public void Write(TextWriter output)
    {
        var canvas = new SvgCanvas(output, context);
        string? title = string.IsNullOrWhiteSpace(options.Title) ? null : options.Title;
        double width = Math.Ceiling(panels.Max(panel => panel.Width));
        var titleLines = title is null ? [] : TitleFont.Wrap(title, width - (2 * Margin));
        double top = Margin + (titleLines.Count * 19) + (title is null ? 0 : 10);

        canvas.Open(
            width,
            Math.Ceiling(top + panels.Sum(panel => panel.Height + PanelGap) - 12),
            title ?? panels[0].Heading ?? "Gene clusters"
        );
        for (int line = 0; line < titleLines.Count; line++)
            canvas.Text(titleLines[line], Margin, Margin + 12 + (line * 19), TitleFont, Palette.Ink);
        for (int index = 0; index < panels.Count; index++)
        {
            string id = "cluster-" + Wording.Digits(index + 1);
            canvas.At(0, top).Group(id, () => panels[index].Paint(canvas, panels.Count == 1 ? "" : id + "-"));
            top += panels[index].Height + PanelGap;
        }

        canvas.Close();
    }

    /// <summary>
    /// A family has the same colour and letter in every panel, and a colour of the user's is given to no other family.
    /// </summary>
    private static void Mark(IEnumerable<Family> families)
    {
        var named = families
            .GroupBy(family => family.Name, StringComparer.OrdinalIgnoreCase)
            .Select(same => (Same: same, Own: same.First().OwnColour))
            .ToList();
        string[] free =
        [
            .. Palette
                .Fills.Except(named.Select(family => family.Own))
                .OfType<string>()
                .DefaultIfEmpty(Palette.Unclustered),
        ];
        int next = 0,
            letters = 0;
        foreach (var (same, own) in named)
        {
            string colour = own ?? free[next++ % free.Length];
            string? letter = same.First().IsNamedForOneGene ? LetterOf(letters++) : null;
            foreach (var family in same)
                (family.Colour, family.Letter) = (colour, letter);
        }
    }

    /// <summary>A to Z, then AA.</summary>
    private static string LetterOf(int index) =>
        (index < 26 ? "" : LetterOf((index / 26) - 1)) + (char)('A' + (index % 26));
}
