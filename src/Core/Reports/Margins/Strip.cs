using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Margins;

/// <summary>A column of metadata as colours: one for each category, or a scale for a quantity.</summary>
internal sealed class Strip
{
    /// <summary>More colours cannot be told apart. The rarer categories then share a grey.</summary>
    public const int MostColours = 16;

    /// <summary>The blues come last, because the cells beside the strips are blue.</summary>
    private static readonly string[] Fills = [.. Palette.Fills.OrderBy(IsBlue)];

    private readonly MetadataColumn column;
    private readonly Dictionary<string, string> fills = [];

    /// <summary>The categories that have a colour of their own, in the legend's order.</summary>
    private readonly List<string> coloured = [];
    private readonly ColourRamp? ramp;

    private Strip(MetadataColumn column, ColourRamp ramp)
    {
        (this.column, this.ramp) = (column, ramp);
        var numbers = column.Numbers!;
        var (least, most) = (numbers.Values.Min(), numbers.Values.Max());
        foreach (var number in numbers)
            fills.Add(number.Key, ramp.At((number.Value - least) / (most - least)));
    }

    private Strip(MetadataColumn column, int firstFill)
    {
        this.column = column;
        var categories = MetadataColumn.CommonestFirst(column.Known.Values);
        HashSet<string> commonest =
        [
            .. categories.Take(categories.Count > MostColours ? MostColours - 1 : MostColours),
        ];
        for (int rank = 0; rank < column.Values.Count; rank++)
        {
            if (commonest.Contains(column.Values[rank]))
                fills.Add(column.Values[rank], FreeFill(firstFill + rank));
        }

        foreach (string rare in categories.Except(commonest))
            fills.Add(rare, Palette.Crowded);
        coloured = [.. categories.Where(commonest.Contains).OrderBy(category => category, NaturalOrder.Comparer)];
    }

    public string Heading => column.Heading;

    /// <summary>A column of many values that are all different holds ids, which colours cannot show.</summary>
    public static bool CanShow(MetadataColumn column)
    {
        int values = column.Known.Values.Distinct().Count();
        return values > 0 && (column.IsQuantity || values <= MostColours || values < column.Known.Count);
    }

    /// <summary>Each strip takes up the palette where the last left it, so that a colour means one thing.</summary>
    public static List<Strip> AllOf(IEnumerable<MetadataColumn> columns)
    {
        List<Strip> strips = [];
        var (ramps, usedFills) = (0, 0);
        foreach (var column in columns)
        {
            // A column takes its turn even where it gets no strip, or the next would change colour between figures.
            var ramp = column.IsQuantity ? ColourRamp.ForStrips[ramps++ % ColourRamp.ForStrips.Length] : null;
            if (CanShow(column))
                strips.Add(ramp is null ? new Strip(column, usedFills) : new Strip(column, ramp));
            if (ramp is null && column.Values.Count <= MostColours)
                usedFills += column.Values.Count;
        }

        return strips;
    }

    /// <summary>Null if the genome's value is missing.</summary>
    public string? FillOf(string genome) => column.Known.TryGetValue(genome, out string? value) ? fills[value] : null;

    /// <summary>Adds a section with the colours that some genomes have.</summary>
    public void AddTo(SectionedLegend legend, IReadOnlyCollection<string> genomes)
    {
        legend.StartSection(Heading);
        HashSet<string> shown = [.. genomes.Where(column.Known.ContainsKey).Select(genome => column.Known[genome])];
        if (ramp is not null)
        {
            string[] rising = [.. column.Numbers!.OrderBy(number => number.Value).Select(number => number.Key)];
            string[] ends = Quantities.Rounded([rising[0], rising[rising.Length - 1]]);
            legend.AddScale(ends[0], ends[1], ramp);
        }
        else
        {
            string[] texts = column.AreNames ? [.. coloured] : Quantities.Rounded(coloured);
            foreach (int index in Enumerable.Range(0, texts.Length).Where(index => shown.Contains(coloured[index])))
                legend.AddSwatch(texts[index], fills[coloured[index]]);
            if (shown.Except(coloured).Count() is > 0 and var others)
                legend.AddSwatch(Wording.Count(others, "other"), Palette.Crowded);
        }

        if (!genomes.All(column.Known.ContainsKey))
            legend.AddSwatch("no data", Palette.Paper);
    }

    private static bool IsBlue(string fill)
    {
        int Channel(int index) => Convert.ToInt32(fill.Substring(1 + (2 * index), 2), 16);
        var (red, green, blue) = (Channel(0), Channel(1), Channel(2));
        return blue > green && blue > red + 60;
    }

    /// <summary>The palette repeats, so a fill may be taken in a table of very many values.</summary>
    private string FreeFill(int wanted) =>
        Enumerable
            .Range(wanted, Fills.Length)
            .Select(index => Fills[index % Fills.Length])
            .Except(fills.Values)
            .First();
}
