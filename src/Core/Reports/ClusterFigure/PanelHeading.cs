using NestedIntervals.Genomes;
using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>The two lines over a panel: which cluster it shows, and how large and how significant that is.</summary>
internal static class PanelHeading
{
    private const int MostNamed = 8;

    /// <summary>
    /// The families are named in their typical order, turned as the rows are, and a long cluster by its ends.
    /// </summary>
    public static TextRun[] Title(RowPlan plan, GeneStyles styles, FigureNames names)
    {
        var result = plan.Result;
        if (result.Query is { } query)
            return [new("Hits of "), new(styles.NameOfGenome(query.Genome, []), Genome: query.Genome)];
        string name = string.Concat(result.Tag.Take(1).Select(char.ToUpperInvariant).Concat(result.Tag.Skip(1)));
        if (plan.Result.Site is { } site)
            return [new(name + ": "), .. SiteWords.Place(site.Value, names.OfBorder)];
        if (plan is SitePlan)
            return [new(plan.Result.Rank is null ? name : $"{name}: {plan.Result.Label}")];
        var words = WordsOf(plan, styles);
        if (words.Length == 0)
            return [new(name)];
        var shown =
            words.Length <= MostNamed ? words : [.. words.Take(2), new(Font.Ellipsis), .. words.Skip(words.Length - 2)];
        return
        [
            new(result.Rank is null ? "" : name + ": "),
            .. shown.SelectMany(word => new[] { new(" "), word }).Skip(1),
        ];
    }

    public static string Summary(RowPlan plan)
    {
        if (plan is SitePlan sitePlan)
            return SiteWords.Summary(sitePlan);
        var result = plan.Result;
        int all = (result.Query is null ? result.Families : QueryProteins.Of(result)).Count;
        int optional = result.Core.Count == 0 ? 0 : all - result.Core.Count;
        string families = result.Query is null
            ? Counted(result.Families.Count, "family", "families")
            : Wording.Count(QueryProteins.Of(result).Length, "protein");
        string summary =
            (optional > 0 ? $"{families} ({Wording.Number(optional)} optional)" : families)
            + $", {Counted(plan.LocusCount, "locus", "loci")}"
            + $" in {Wording.Number(plan.GenomeCount)} of {Wording.Count(result.Genomes.Count, "genome")}";

        // An exact cluster's E-value costs the genomes' tree, which a figure should not.
        return result is { Kind: ResultKind.TolerantCluster, Log10EValue: { } log }
            ? $"{summary}. E-value {EValueText.Of(log.Value)}"
            : summary;
    }

    private static TextRun[] WordsOf(RowPlan plan, GeneStyles styles)
    {
        int[] drawn = [.. plan.Rows.First(row => row.Segments.Count > 0).Members.Select(gene => gene.Family!.Index)];
        int direction = drawn.Zip(drawn.Skip(1), (one, next) => Math.Sign(next - one)).Sum() < 0 ? -1 : 1;
        return
        [
            .. plan
                .Families.Where(family => family.Role == FamilyRole.Core)
                .OrderBy(family => direction * family.Index)
                .Select(family => new TextRun(styles.WordFor(family) ?? "", Family: family.Name))
                .Where(word => word.Text.Length > 0),
        ];
    }

    private static string Counted(int count, string one, string many) =>
        $"{Wording.Number(count)} {(count == 1 ? one : many)}";
}
