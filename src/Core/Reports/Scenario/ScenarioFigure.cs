using NestedIntervals.Rearrangements;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Scenario;

namespace NestedIntervals.Reports;

/// <summary>
/// Draws scenarios as SVG: a row of genes for each order, and bands from row to row that show what moved.
/// </summary>
public static class ScenarioFigure
{
    private const int MostSteps = 500;
    private const double Margin = 18;
    private const double PanelGap = 22;

    private static readonly Font TitleFont = new(15, IsBold: true);

    /// <summary>Writes one picture, with a panel for each run of consecutive steps of one scenario.</summary>
    /// <param name="steps">The steps, in order.</param>
    /// <param name="output">Where the SVG goes.</param>
    /// <param name="title">A title above the panels.</param>
    /// <param name="context">Cancellation.</param>
    public static void Write(
        IEnumerable<RearrangementStep> steps,
        TextWriter output,
        string? title = null,
        WorkContext? context = null
    )
    {
        var panels = Runs([.. steps]).ConvertAll(run => new ScenarioPanel(run));
        double width = panels.Max(panel => panel.Width);
        var titleLines = string.IsNullOrWhiteSpace(title) ? [] : TitleFont.Wrap(title!, width);
        var key = Key(panels, width);
        double top = Margin + (titleLines.Count * (TitleFont.Size + 6));

        var canvas = new SvgCanvas(output, context ?? WorkContext.Silent);
        canvas.Open(
            width + (2 * Margin),
            top + panels.Sum(panel => panel.Height + PanelGap) + key.Height + Margin,
            titleLines.Count > 0 ? title! : "Rearrangement scenarios"
        );
        for (int line = 0; line < titleLines.Count; line++)
            canvas.Text(
                titleLines[line],
                Margin,
                Margin + (line * (TitleFont.Size + 6)) + TitleFont.Size - 3,
                TitleFont,
                Palette.Ink
            );
        for (int index = 0; index < panels.Count; top += panels[index++].Height + PanelGap)
            canvas.At(Margin, top).Group($"scenario-{Wording.Digits(index + 1)}", () => panels[index].Paint(canvas));
        key.Paint(canvas, top);
        canvas.Close();
    }

    internal static string FillOf(RearrangementType type) =>
        type switch
        {
            RearrangementType.Inversion => Palette.Fill(0),
            RearrangementType.Transposition => Palette.Fill(1),
            RearrangementType.InverseTransposition => Palette.Fill(2),
            _ => Palette.Fill(4),
        };

    internal static string WordsFor(RearrangementType type) =>
        type switch
        {
            RearrangementType.InverseTransposition => "Inverse transposition",
            RearrangementType.TandemDuplicationRandomLoss => "Tandem duplication, random loss",
            _ => type.ToString(),
        };

    private static List<List<RearrangementStep>> Runs(List<RearrangementStep> steps)
    {
        if (steps.Count == 0)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "There are no steps to draw. Genomes whose shared genes are in the same order have none."
            );
        Limits.Check(steps.Count, MostSteps, "steps in a figure");
        List<List<RearrangementStep>> runs = [];
        for (int index = 0; index < steps.Count; index++)
        {
            var (before, step) = (index == 0 ? null : steps[index - 1], steps[index]);
            if (before?.Scenario != step.Scenario || step.Step != before.Step + 1)
                runs.Add([]);
            runs[runs.Count - 1].Add(step);
        }

        return runs;
    }

    private static FigureKey Key(List<ScenarioPanel> panels, double width)
    {
        var key = new FigureKey(Margin, Margin + width);
        void AddGene(string text, int direction, string fill) =>
            key.Add(text, (canvas, x, y) =>
                canvas.Gene(x, y, FigureKey.SymbolWidth, FigureKey.SymbolHeight, direction, fill, Palette.Outline)
            );
        var types = panels.SelectMany(panel => panel.Steps).Select(step => step.Type).Distinct();
        foreach (var type in types.OrderBy(type => type))
            AddGene(WordsFor(type), 1, FillOf(type));
        AddGene("Not moved", 1, Palette.Unclustered);
        if (panels.Exists(panel => panel.Cells.HasShortNames))
            key.Add("tRNAs go by their letters.");
        if (panels.Exists(panel => panel.Steps[0].Scenario.Pair.IsCircular))
            key.Add("The ends of a circle's row meet.");
        if (panels.Exists(panel => panel.Steps.Exists(step => step.Alternative is not null)))
            key.Add("* Other events would do as well.");
        return key;
    }
}
