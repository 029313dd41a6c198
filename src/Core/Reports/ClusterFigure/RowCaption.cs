namespace NestedIntervals.Reports;

/// <summary>What stands left of a row: its genome, its place, and the genomes that were folded into it.</summary>
internal sealed class RowCaption
{
    public static readonly Font Font = new(9.5);

    private const int MostFoldedLines = 4;
    private const double LinePitch = 12;
    private static readonly Font CountFont = new(11, IsBold: true);

    private readonly Row row;
    private readonly string name;
    private readonly string place;
    private readonly string flippedPlace;
    private readonly List<string> folded;

    public RowCaption(Row row, NameTable labels)
    {
        string NameOf(string genome) => labels[genome] ?? genome;

        this.row = row;
        name = NameOf(row.Genome);
        (place, flippedPlace) = (PlaceOf(isFlipped: false), PlaceOf(isFlipped: true));
        folded =
        [
            .. row.Folded.GroupBy(NameOf, (genome, loci) =>
                loci.Count() > 1 ? $"{genome} ({Wording.Count(loci.Count(), "time")})" : genome
            ),
        ];
        if (folded.Count > MostFoldedLines)
            folded = [$"and {Wording.Number(row.Folded.Count)} more loci"];
    }

    public double Width =>
        folded
            .Concat([place, flippedPlace])
            .Select(line => GenomeNames.WidthOf(line, Font))
            .Append(GenomeNames.WidthOf(name, GenomeNames.Font))
            .Max();

    public double CountWidth => row.Folded.Count == 0 ? 0 : CountFont.WidthOf(Count) + 8;

    /// <summary>The least distance to the next row.</summary>
    public double Height => 26 + ((1 + folded.Count) * LinePitch);

    private string Count => "\u00d7" + Wording.Number(1 + row.Folded.Count);

    /// <summary>Paints up to x, beside arrows whose middle is at y = 0.</summary>
    public void Paint(SvgCanvas canvas, double x, bool isEditable)
    {
        canvas.Title(row.Folded.Prepend(row.Genome));
        canvas.With("class", "genome").GenomeName(name, x, -1, GenomeNames.Font, Palette.Ink);
        canvas
            .With("class", "place")
            .With("data-flipped", isEditable ? flippedPlace : null)
            .Text(place, x, LinePitch - 1, Font, Palette.Faint, "end");
        for (int line = 0; line < folded.Count; line++)
            canvas.GenomeName(folded[line], x, ((line + 2) * LinePitch) - 1, Font, Palette.Ink);
        if (row.Folded.Count > 0)
            canvas.With("class", "count").Text(Count, x + 8, CountFont.Drop, CountFont, Palette.Ink);
    }

    private string PlaceOf(bool isFlipped)
    {
        var segments = isFlipped ? Enumerable.Reverse(row.Segments) : row.Segments;
        return Font.Fit(
            row.Segments is [var only]
                ? Ruler.PlaceOf(only.Region) + (only.IsFlipped != isFlipped ? ", reversed" : "")
                : string.Join(
                    ", ",
                    segments.Select(segment =>
                        segment.Region.Chromosome.Name + (segment.IsFlipped != isFlipped ? " (rev.)" : "")
                    )
                ),
            GenomeNames.MostWidth
        );
    }
}
