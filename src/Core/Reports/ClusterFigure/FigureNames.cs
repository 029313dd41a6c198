using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// What a panel calls its families and genomes outside the arrows. A family goes by what its arrows show, so that a
/// reader can find it.
/// </summary>
internal sealed class FigureNames(RowPlan plan, GeneStyles styles, FigureOptions options)
{
    private readonly ILookup<string, FigureFamily> drawn = plan.Families.ToLookup(
        family => family.Name,
        StringComparer.OrdinalIgnoreCase
    );

    private ILookup<string, string> Labels =>
        field ??= plan
            .Result.Families.Zip(plan.Result.Labels ?? [], (name, label) => (name, label))
            .ToLookup(family => family.name, family => family.label, StringComparer.OrdinalIgnoreCase);

    public string OfGenome(string genome) => styles.NameOfGenome(genome, plan.Result.Genomes);

    public string OfFamily(string name) =>
        GivenTo(name) ?? drawn[name].Select(OnArrows).FirstOrDefault() ?? LabelOf(name);

    public string OfBorder(SiteBorder border) => GivenTo(border.Family) ?? border.Label;

    /// <summary>The user's label for a family, if it has one that is not empty.</summary>
    public string? GivenTo(string name)
    {
        var family = drawn[name].FirstOrDefault();
        string? given = family is null ? options.Labels.Named([name, LabelOf(name)]) : styles.GivenTo(family);
        return given is "" ? null : given;
    }

    /// <summary>Writes a line that is shortened to a width. On a page, its names are marked.</summary>
    public void Write(
        SvgCanvas canvas,
        TextRun[] runs,
        (double X, double Y, double Width) at,
        Font font,
        string fill,
        string anchor = "start"
    )
    {
        string text = TextRun.Joined(runs);
        if (options.IsEditable && font.WidthOf(text) <= at.Width)
            canvas.Text(runs, at.X, at.Y, font, fill, anchor);
        else
            canvas.Text(font.Fit(text, at.Width), at.X, at.Y, font, fill, anchor);
    }

    private string LabelOf(string name) => Labels[name].FirstOrDefault() ?? name;

    private string OnArrows(FigureFamily family)
    {
        var shown = family.Genes.Select(gene => styles[gene].Name ?? styles[gene].Key).Where(name => name?.Length > 0);
        var commonestFirst = shown
            .GroupBy(name => name)
            .OrderByDescending(same => same.Count())
            .Select(same => same.Key);
        return shown.Contains(family.Label) ? family.Label : commonestFirst.FirstOrDefault() ?? family.Label;
    }
}
