using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterPage;

/// <summary>The user's labels in the table, the lists and the picture of a page, as its figures have them.</summary>
internal sealed class PageNames(List<Result> entries, PackedFigures figures, IReadOnlyList<string> genomes)
{
    private NameTable Given => figures.Options.Labels;

    private HashSet<string> WildcardsOfGenes =>
        field ??= [
            .. Given
                .Wildcards(entries.SelectMany(entry => entry.Families.Concat(entry.Labels ?? [])))
                .Select(wildcard => wildcard.Key),
        ];

    /// <summary>Each family's member genes.</summary>
    public static ILookup<string, (GeneTable Table, int Position)> GenesOf(Result entry) =>
        entry
            .Regions.SelectMany(
                region => region.Members,
                (region, index) => (region.Table, Position: region.Position(index))
            )
            .ToLookup(gene => gene.Table.NameAt(gene.Position), StringComparer.OrdinalIgnoreCase);

    /// <summary>What the tables at the prompt print for each family.</summary>
    public static IReadOnlyList<string> PrintedLabelsOf(Result entry)
    {
        if (entry.Labels is { } labels)
            return labels;
        var genes = GenesOf(entry);
        return [.. entry.Families.Select(family => FamilyWords.Of(family, genes[family]).Label)];
    }

    public string OfGenome(string genome) => Given.OfGenome(genome, genomes, WildcardsOfGenes);

    public string OfBorder(SiteBorder border) =>
        Given.Named([border.Family, border.Label]) is [_, ..] given ? given : border.Label;

    /// <summary>For each family, the user's label or else the printed one.</summary>
    public string[] LabelsOf(int entry)
    {
        var (families, drawn) = (entries[entry].Families, figures.NamesOf(entry));
        string LabelOf(string printed, int family) =>
            drawn?[family].Given ?? (Given.Named([families[family], printed]) is [_, ..] given ? given : printed);
        return [.. PrintedLabelsOf(entries[entry]).Select(LabelOf)];
    }

    /// <summary>An entry whose heading in the picture has the user's labels.</summary>
    public Result Labelled(int entry)
    {
        var result = entries[entry];
        if (Given.IsEmpty)
            return result;
        if (result.Site?.Value is { } site)
            return result with { Label = TextRun.Joined(SiteWords.Place(site, OfBorder)) };
        if (result.Core.Count == 0 || LabelsOf(entry) is var labels && labels.SequenceEqual(PrintedLabelsOf(result)))
            return result;
        HashSet<string> core = new(result.Core, StringComparer.OrdinalIgnoreCase);
        var words = labels.Zip(result.Families, (label, family) => core.Contains(family) ? label : $"[{label}]");
        return result with { Labels = labels, Label = string.Join(" ", words) };
    }
}
