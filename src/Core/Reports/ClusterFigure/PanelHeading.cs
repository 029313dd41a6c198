using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>The two lines over a panel: which cluster it shows, and how large and how significant that is.</summary>
internal static class PanelHeading
{
    private const int MostNamed = 8;

    /// <summary>
    /// The families are named in their typical order, turned as the rows are, and a long cluster by its ends.
    /// </summary>
    public static TextRun[] Title(RowPlan plan, GeneStyles styles)
    {
        var group = plan.Group;
        if (group.Query is { } query)
            return [new("Hits of "), new(styles.NameOfGenome(query.Genome, []), Genome: query.Genome)];
        string name = string.Concat(group.Tag.Take(1).Select(char.ToUpperInvariant).Concat(group.Tag.Skip(1)));
        var words = WordsOf(plan, styles);
        if (words.Length == 0)
            return [new(name)];
        var shown =
            words.Length <= MostNamed ? words : [.. words.Take(2), new(Font.Ellipsis), .. words.Skip(words.Length - 2)];
        return
        [
            new(group.Rank is null ? "" : name + ": "),
            .. shown.SelectMany(word => new[] { new(" "), word }).Skip(1),
        ];
    }

    public static string Summary(RowPlan plan)
    {
        var group = plan.Group;
        int optional = (group.Query is null ? group.Families : QueryProteins.Of(group)).Count - group.Core.Count;
        string families = group.Query is null
            ? Counted(group.Families.Count, "family", "families")
            : Wording.Count(QueryProteins.Of(group).Length, "protein");
        string summary =
            (optional > 0 ? $"{families} ({Wording.Number(optional)} optional)" : families)
            + $", {Counted(plan.LocusCount, "locus", "loci")}"
            + $" in {Wording.Number(plan.GenomeCount)} of {Wording.Count(group.Genomes.Count, "genome")}";

        // An exact cluster's E-value costs the genomes' tree, which a figure should not.
        return group is { Kind: ResultKind.TolerantCluster, Log10EValue: { } log }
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
