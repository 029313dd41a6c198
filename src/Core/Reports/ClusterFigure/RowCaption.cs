using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>What stands left of a row: its genome, its place, its state, and the genomes folded into it.</summary>
internal sealed class RowCaption
{
    /// <summary>How far a caption needs to reach over the middle of its row.</summary>
    public const double Ascent = 12;

    public static readonly Font Font = new(9.5);

    private const int MostFoldedLines = 4;
    private const int MostPlaces = 6;
    private const double LinePitch = 12;
    private const double CountGap = 8;
    private static readonly Font CountFont = new(11, IsBold: true);

    private readonly DrawnRow row;
    private readonly FigureNames names;
    private readonly string name;
    private readonly string[] places;
    private readonly string[] flippedPlaces;

    /// <summary>The lines under the place.</summary>
    private readonly List<TextRun[]> notes = [];

    /// <summary>The parts of a locus get a line each. The chromosomes of a whole genome share one.</summary>
    public RowCaption(DrawnRow row, RowPlan plan, FigureNames names)
    {
        (this.row, this.names) = (row, names);
        name = names.OfGenome(row.Genome);
        bool listsParts = !row.IsQuery && row.Segments.Count <= (plan.Result.IsWholeGenomes ? 1 : MostPlaces);
        string[] PlacesOf(bool isFlipped) => listsParts ? PlacesOfParts(isFlipped) : [ShortPlace(isFlipped)];
        (places, flippedPlaces) = (PlacesOf(isFlipped: false), PlacesOf(isFlipped: true));
        if (HasLocus && row.State is not null)
            notes.Add(row.State.Runs(names));
        var folded = row.Folded.GroupBy(genome => genome).ToList();
        if (folded.Count > MostFoldedLines)
            notes.Add([new($"and {Wording.Number(row.Folded.Count)} more {(plan is SitePlan ? "genomes" : "loci")}")]);
        else
            notes.AddRange(folded.Select(loci => FoldedLine(loci.Key, loci.Count())));
    }

    public double Width =>
        notes
            .Select(TextRun.Joined)
            .Concat([.. places, .. flippedPlaces])
            .Select(line => GenomeNames.WidthOf(line, Font))
            .Append(NameWidth)
            .Max();

    public double NameWidth => GenomeNames.WidthOf(name, NameFont);

    public double CountWidth => row.Folded.Count == 0 ? 0 : CountFont.WidthOf(Count) + CountGap;

    /// <summary>How far it needs to reach under the middle of its row.</summary>
    public double Descent => HasLines ? 7 + ((places.Length + notes.Count) * LinePitch) : 10;

    private bool HasLines => places.Length + notes.Count > 0;

    private bool HasLocus => row.Segments.Count > 0;

    private Font NameFont => GenomeNames.Font with { IsBold = row.IsQuery };

    private string Count => "\u00d7" + Wording.Number(1 + row.Folded.Count);

    /// <summary>Paints up to x, beside arrows whose middle is at y = 0.</summary>
    public void Paint(SvgCanvas canvas, double x, bool isEditable)
    {
        canvas.Title(row.Folded.Prepend(row.Genome));
        canvas.With("class", "genome").With("data-genome", isEditable ? row.Genome : null);
        canvas.GenomeName(name, x, HasLines ? -1 : NameFont.Drop, NameFont, Palette.Ink);

        static double Baseline(int line) => ((line + 1) * LinePitch) - 1;
        for (int line = 0; line < places.Length; line++)
        {
            canvas.With("class", "place").With("data-flipped", isEditable ? flippedPlaces[line] : null);
            canvas.Text(places[line], x, Baseline(line), Font, Palette.Faint, "end");
        }

        for (int line = 0; line < notes.Count; line++)
            PaintNote(canvas, notes[line], x, Baseline(places.Length + line), isEditable);
        if (row.Folded.Count > 0)
            canvas.With("class", "count").Text(Count, x + CountGap, CountFont.Drop, CountFont, Palette.Ink);
    }

    private TextRun[] FoldedLine(string genome, int loci)
    {
        var named = new TextRun(names.OfGenome(genome), Genome: genome);
        return loci == 1 ? [named] : [named, new($" ({Wording.Count(loci, "time")})")];
    }

    private void PaintNote(SvgCanvas canvas, TextRun[] note, double x, double y, bool isEditable)
    {
        if (note is [{ Genome: { } genome } only])
            canvas.With("data-genome", isEditable ? genome : null).GenomeName(only.Text, x, y, Font, Palette.Ink);
        else
            names.Write(canvas, note, (x, y, GenomeNames.MostWidth), Font, Palette.Ink, "end");
    }

    private IEnumerable<Segment> FromLeft(bool isFlipped) =>
        isFlipped ? Enumerable.Reverse(row.Segments) : row.Segments;

    private string[] PlacesOfParts(bool isFlipped) =>
        [
            .. FromLeft(isFlipped)
                .Select(part => Ruler.PlaceOf(part) + (part.IsFlipped != isFlipped ? ", reversed" : ""))
                .Select(place => Font.Fit(place, GenomeNames.MostWidth)),
        ];

    private string ShortPlace(bool isFlipped)
    {
        if (row.IsQuery)
            return HasLocus && row.Segments[0].IsFlipped != isFlipped ? "query, reversed" : "query";
        var contigs = FromLeft(isFlipped)
            .Select(segment => segment.Region.Chromosome.Name + (segment.IsFlipped != isFlipped ? " (rev.)" : ""));
        bool areNumbered = row.Segments.Exists(segment => segment.Region.Chromosome.Name.All(char.IsDigit));
        return Font.Fit((areNumbered ? "chromosomes " : "") + string.Join(", ", contigs), GenomeNames.MostWidth);
    }
}
