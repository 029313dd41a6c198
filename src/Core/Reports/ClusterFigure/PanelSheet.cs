using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.ClusterFigure.PanelLayout;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// An SVG of one or more clusters across genomes, a panel for each. <see cref="RowPlan"/> chooses a panel's rows,
/// <see cref="GeneStyles"/> names and colours the genes of all panels, <see cref="PanelLayout"/> measures, and
/// <see cref="Panel"/> paints. Bad input is refused before anything is written.
/// </summary>
internal sealed class PanelSheet
{
    public const int MostPanels = 50;

    private const double PanelGap = 22;
    private const double TitlePitch = 19;
    private static readonly Font TitleFont = new(15, IsBold: true);

    private readonly FigureOptions options;
    private readonly WorkContext context;
    private readonly List<Panel> panels;

    public PanelSheet(IReadOnlyList<Result> groups, FigureOptions options, WorkContext context)
    {
        (this.options, this.context) = (options, context);
        CheckCount(groups.Count);
        List<RowPlan> plans =
        [
            .. groups.Select(group => RowPlan.For(group, options, context)).Where(plan => plan.LocusCount > 0),
        ];
        if (plans.Count == 0)
            throw NothingToDraw("none of the chosen genomes has a locus");
        CheckAnchor(plans);

        var styles = new GeneStyles(plans, options, context);
        bool areHeaded = options.Title is null || plans.Count > 1;
        panels = plans.ConvertAll(plan => new Panel(plan, styles, options, areHeaded, context));
    }

    /// <summary>What the first panel calls its families.</summary>
    public FigureNames Names => panels[0].Names;

    public void Write(TextWriter output)
    {
        var canvas = new SvgCanvas(output, context);
        string? title = string.IsNullOrWhiteSpace(options.Title) ? null : options.Title;
        double width = Math.Ceiling(panels.Max(panel => panel.Width));
        var titleLines = title is null ? [] : TitleFont.Wrap(title, width - (2 * Margin));
        double top = Margin + (titleLines.Count * TitlePitch) + (title is null ? 0 : 10);
        double height = Math.Ceiling(top + panels.Sum(panel => panel.Height + PanelGap) - 12);

        canvas.Open(width, height, title ?? TextRun.Joined(panels[0].Heading ?? [new("Gene clusters")]));
        for (int line = 0; line < titleLines.Count; line++)
            canvas.Text(titleLines[line], Margin, Margin + 12 + (line * TitlePitch), TitleFont, Palette.Ink);
        for (int index = 0; index < panels.Count; index++)
        {
            string id = "cluster-" + Wording.Digits(index + 1);
            canvas.At(0, top).Group(id, () => panels[index].Paint(canvas, panels.Count == 1 ? "" : id + "-"));
            top += panels[index].Height + PanelGap;
        }

        canvas.Close();
    }

    private static GeneOrderException NothingToDraw(string reason) =>
        new(ErrorCode.InvalidArgument, $"There is nothing to draw: {reason}.");

    private static void CheckCount(int clusters)
    {
        if (clusters == 0)
            throw NothingToDraw("no cluster was given");
        if (clusters > MostPanels)
        {
            throw new GeneOrderException(
                ErrorCode.LimitExceeded,
                $"A figure may show {Wording.Number(MostPanels)} clusters, but {Wording.Number(clusters)} "
                    + "were given. Choose some with Enumerable.Take, or browse them all with "
                    + "ClusterReportWriter."
            );
        }
    }

    private void CheckAnchor(List<RowPlan> plans)
    {
        if (options.Anchor is not { } anchor || plans.Exists(plan => plan.Anchor is not null))
            return;
        var labels = plans[0]
            .Families.Where(family => family.Role != FamilyRole.Neighbour)
            .Select(family => family.Label);
        throw new GeneOrderException(
            ErrorCode.InvalidArgument,
            $"The anchor {Wording.Quote(anchor)} is not among the cluster's genes, "
                + $"which are {Wording.Examples(labels, 12)}.",
            token: anchor
        );
    }
}
