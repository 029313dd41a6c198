using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>What stands left of a row: its genome, its place, its state, and the genomes folded into it.</summary>
internal sealed class RowCaption
{
    /// <summary>How far a caption needs to reach over the middle of its row.</summary>
    public const double Ascent = 12;

    public static readonly Font Font = new(9.5);

    private const int MostFoldedLines = 4;
    private const double LinePitch = 12;
    private const double CountGap = 8;
    private static readonly Font CountFont = new(11, IsBold: true);

    private readonly DrawnRow row;
    private readonly string name;
    private readonly string place;
    private readonly string flippedPlace;

    /// <summary>The lines under the place.</summary>
    private readonly List<string> notes = [];

    public RowCaption(DrawnRow row, Func<string, string> nameOf)
    {
        this.row = row;
        name = nameOf(row.Genome);
        (place, flippedPlace) = (PlaceOf(isFlipped: false), PlaceOf(isFlipped: true));
        if (HasLocus && row.State is not null)
            notes.Add(row.State);
        var folded = row
            .Folded.GroupBy(nameOf)
            .Select(loci => loci.Count() > 1 ? $"{loci.Key} ({Wording.Count(loci.Count(), "time")})" : loci.Key)
            .ToList();
        notes.AddRange(folded.Count > MostFoldedLines ? [$"and {Wording.Number(row.Folded.Count)} more loci"] : folded);
    }

    public double Width =>
        notes.Concat([place, flippedPlace]).Select(line => GenomeNames.WidthOf(line, Font)).Append(NameWidth).Max();

    public double NameWidth => GenomeNames.WidthOf(name, NameFont);

    public double CountWidth => row.Folded.Count == 0 ? 0 : CountFont.WidthOf(Count) + CountGap;

    /// <summary>How far it needs to reach under the middle of its row.</summary>
    public double Descent => HasLocus ? 7 + ((1 + notes.Count) * LinePitch) : 10;

    private bool HasLocus => row.Segments.Count > 0;

    private Font NameFont => GenomeNames.Font with { IsBold = row.IsQuery };

    private string Count => "\u00d7" + Wording.Number(1 + row.Folded.Count);

    /// <summary>Paints up to x, beside arrows whose middle is at y = 0.</summary>
    public void Paint(SvgCanvas canvas, double x, bool isEditable)
    {
        canvas.Title(row.Folded.Prepend(row.Genome));
        canvas.With("class", "genome").GenomeName(name, x, HasLocus ? -1 : NameFont.Drop, NameFont, Palette.Ink);
        if (!HasLocus)
            return;
        canvas
            .With("class", "place")
            .With("data-flipped", isEditable ? flippedPlace : null)
            .Text(place, x, LinePitch - 1, Font, Palette.Faint, "end");
        for (int line = 0; line < notes.Count; line++)
            canvas.GenomeName(notes[line], x, ((line + 2) * LinePitch) - 1, Font, Palette.Ink);
        if (row.Folded.Count > 0)
            canvas.With("class", "count").Text(Count, x + CountGap, CountFont.Drop, CountFont, Palette.Ink);
    }

    private string PlaceOf(bool isFlipped)
    {
        if (row.IsQuery)
            return HasLocus && row.Segments[0].IsFlipped != isFlipped ? "query, reversed" : "query";
        if (row.Segments is [var only])
            return Font.Fit(
                Ruler.PlaceOf(only) + (only.IsFlipped != isFlipped ? ", reversed" : ""),
                GenomeNames.MostWidth
            );
        var segments = isFlipped ? Enumerable.Reverse(row.Segments) : row.Segments;
        var contigs = segments.Select(segment =>
            segment.Region.Chromosome.Name + (segment.IsFlipped != isFlipped ? " (rev.)" : "")
        );
        bool areNumbered = row.Segments.Exists(segment => segment.Region.Chromosome.Name.All(char.IsDigit));
        return Font.Fit((areNumbered ? "chromosomes " : "") + string.Join(", ", contigs), GenomeNames.MostWidth);
    }
}
