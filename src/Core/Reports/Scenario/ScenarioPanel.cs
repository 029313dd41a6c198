using NestedIntervals.Rearrangements;
using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.Scenario.ScenarioCells;

namespace NestedIntervals.Reports.Scenario;

/// <summary>
/// Consecutive steps of one scenario: a heading, the order before the first, and for each step its caption, bands and
/// result.
/// </summary>
internal sealed class ScenarioPanel
{
    private const double CaptionWidth = 215;
    private const double Gutter = 14;
    private const double ArrowHeight = 18;
    private const double LeastBandHeight = 44;
    private const double LinePitch = 14;
    private const double LeastWidth = 520;
    private const int MostGenesListed = 12;

    private static readonly Font HeadingFont = new(13, IsBold: true);
    private static readonly Font NameFont = new(12, IsBold: true);
    private static readonly Font StepFont = new(11, IsBold: true);
    private static readonly Font NoteFont = new(11);

    private readonly RearrangementScenario scenario;
    private readonly List<List<Cell>> rows;
    private readonly List<(string Text, Font Font)> heading;
    private readonly List<List<string>> captions;

    public ScenarioPanel(List<RearrangementStep> steps)
    {
        (Steps, scenario) = (steps, steps[0].Scenario);
        List<int[]> orders = [steps[0].Change.Before, .. steps.Select(step => step.Change.After)];
        Cells = new ScenarioCells(scenario.Pair, orders);
        rows = orders.ConvertAll(Cells.Row);
        Width = Math.Max(LeastWidth, CaptionWidth + Gutter + rows[0].Last().Right);
        heading =
        [
            .. HeadingFont.Wrap($"{scenario.Source} to {scenario.Target}", Width).Select(line => (line, HeadingFont)),
            .. NoteFont.Wrap(Summary(), Width).Select(line => (line, NoteFont)),
        ];
        captions = steps.ConvertAll(step =>
            NoteFont.Wrap(step.Description + (step.Alternative is null ? "" : " *"), CaptionWidth)
        );
        Height = HeadingHeight + ArrowHeight + captions.Sum(caption => BandHeight(caption) + ArrowHeight);
    }

    public List<RearrangementStep> Steps { get; }

    public ScenarioCells Cells { get; }

    public double Width { get; }

    public double Height { get; }

    private double HeadingHeight => (heading.Count * (LinePitch + 2)) + 10;

    public void Paint(SvgCanvas canvas)
    {
        for (int line = 0; line < heading.Count; line++)
        {
            var (text, font) = heading[line];
            canvas.Text(text, 0, (line * (LinePitch + 2)) + 12, font, font.IsBold ? Palette.Ink : Palette.Faint);
        }

        double top = HeadingHeight;
        PaintRow(canvas, 0, top, [], Palette.Unclustered);
        for (int index = 0; index < Steps.Count; index++)
        {
            var step = Steps[index];
            HashSet<int> moved = [.. step.Change.Moved.Select(RankOf)];
            double upper = top + ArrowHeight;
            top = upper + BandHeight(captions[index]);
            string name = $"{Wording.Digits(step.Step)}. {ScenarioFigure.WordsFor(step.Type)}";
            canvas.Text(name, 0, upper + LinePitch + 2, StepFont, Palette.Ink);
            for (int line = 0; line < captions[index].Count; line++)
                canvas.Text(captions[index][line], 0, upper + ((line + 2) * LinePitch) + 2, NoteFont, Palette.Ink);
            canvas.At(CaptionWidth + Gutter, 0).Group(null, () => PaintBands(canvas, index, upper + 1, top - 1, moved));
            PaintRow(canvas, index + 1, top, moved, ScenarioFigure.FillOf(step.Type));
        }
    }

    private static double BandHeight(List<string> caption) =>
        Math.Max(LeastBandHeight, ((caption.Count + 1) * LinePitch) + 10);

    /// <summary>A cell that did not move has no fill of its own.</summary>
    private static void PaintCell(SvgCanvas canvas, Cell cell, string? movedFill)
    {
        string fill = movedFill ?? Palette.Unclustered;
        string edge = movedFill is null ? Palette.Line : Palette.Outline;
        canvas.Gene(cell.Left + 0.5, 0, cell.Right - cell.Left - 1, ArrowHeight, cell.Direction, fill, edge);

        double middle = ((cell.Left + cell.Right) / 2) - (2 * cell.Direction);
        canvas.With("class", movedFill is null ? null : "moved");
        canvas.Text(cell.Label, middle, (ArrowHeight / 2) + LabelFont.Drop, LabelFont, Palette.InkOn(fill), "middle");
    }

    private string Summary()
    {
        (string Name, LazyList<string> Genes)[] beside =
        [
            ("Lost", scenario.Lost),
            ("Gained", scenario.Gained),
            ("Repeated", scenario.Repeated),
        ];
        string steps = Wording.Count(scenario.StepCount, "step");
        string genes = Wording.Count(scenario.GeneCount, "shared gene");
        string proof = scenario.IsShortest ? "proven" : "not proven";
        var lists = beside
            .Where(list => list.Genes.Count > 0)
            .Select(list => $" {list.Name}: {list.Genes.Abbreviate(MostGenesListed)}.");
        return $"{steps} on {genes}, {proof} shortest.{string.Concat(lists)}";
    }

    private void PaintRow(SvgCanvas canvas, int row, double top, HashSet<int> moved, string movedFill)
    {
        int stepsDone = Steps[0].Step - 1 + row;
        if (stepsDone == 0 || stepsDone == scenario.StepCount)
        {
            string genome = NameFont.Fit(stepsDone == 0 ? scenario.Source : scenario.Target, CaptionWidth);
            canvas.GenomeName(genome, CaptionWidth, top + (ArrowHeight / 2) + NameFont.Drop, NameFont, Palette.Ink);
        }

        canvas.With("class", "order").At(CaptionWidth + Gutter, top);
        canvas.Group(null, () =>
        {
            foreach (var cell in rows[row])
                PaintCell(canvas, cell, moved.Contains(cell.Rank) ? movedFill : null);
        });
    }

    /// <summary>
    /// A band for each piece of the step, and one more where a piece passes the end of a row. Those that were only
    /// passed over go underneath.
    /// </summary>
    private void PaintBands(SvgCanvas canvas, int index, double top, double bottom, HashSet<int> moved)
    {
        var pieceOf = Steps[index]
            .Change.Pieces.SelectMany((piece, number) => piece.Select(code => (Rank: RankOf(code), number)))
            .ToDictionary(gene => gene.Rank, gene => gene.number);
        var below = rows[index + 1].Select((cell, place) => (cell, place)).ToDictionary(entry => entry.cell.Number);

        // Cells that move together keep the difference of their places, or the sum if they are turned over.
        var bands = rows[index]
            .Select((cell, place) => (Upper: cell, Place: place, Lower: below[cell.Number], cell.Rank))
            .Where(link => pieceOf.ContainsKey(link.Rank))
            .GroupBy(link =>
                link.Upper.Codes[0] == link.Lower.cell.Codes[0]
                    ? (Piece: pieceOf[link.Rank], IsInverted: false, Offset: link.Lower.place - link.Place)
                    : (Piece: pieceOf[link.Rank], IsInverted: true, Offset: link.Lower.place + link.Place)
            );
        foreach (var band in bands.OrderBy(band => moved.Contains(band.First().Rank)))
        {
            var (first, last) = (band.First(), band.Last());
            var lower = band.Key.IsInverted
                ? (first.Lower.cell.Right, last.Lower.cell.Left)
                : (first.Lower.cell.Left, last.Lower.cell.Right);
            canvas.Band(
                (first.Upper.Left, last.Upper.Right),
                top,
                lower,
                bottom,
                moved.Contains(first.Rank) ? ScenarioFigure.FillOf(Steps[index].Type) : Palette.Crowded,
                opacity: 0.4
            );
        }
    }
}
