using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports;

/// <summary>
/// A page for browsing clusters. Its figures are those of <see cref="ClusterFigure"/>, which its script edits but does
/// not lay out.
/// </summary>
internal sealed class ClusterPage
{
    public const int MostClusters = 50_000;

    /// <summary>
    /// Of each cluster's variants, so many are listed, and so many have a figure even on a large page.
    /// </summary>
    public const int MostVariants = 200;
    public const int MostDrawnVariants = 5;

    private readonly WorkContext context;
    private readonly string title;
    private readonly string[] genomes;
    private readonly Dictionary<string, int> genomeNumbers;

    /// <summary>
    /// The clusters that were given, and after them the variants that were not: every cluster's best, then every second
    /// best, and so on.
    /// </summary>
    private readonly List<RegionGroup> entries;
    private readonly List<int[]> variants;
    private readonly PackedFigures figures;
    private readonly Presence presence;

    public ClusterPage(
        IReadOnlyList<RegionGroup> clusters,
        FigureOptions options,
        WorkContext context,
        long budget = PackedFigures.Budget
    )
    {
        Limits.Check(clusters.Count, MostClusters, "clusters in a report");
        this.context = context;
        title = string.IsNullOrWhiteSpace(options.Title) ? "Gene clusters" : options.Title!;
        genomes = [.. clusters.Select(cluster => cluster.Genomes).Distinct().SelectMany(names => names).Distinct()];
        genomeNumbers = Enumerable.Range(0, genomes.Length).ToDictionary(index => genomes[index]);
        entries = [.. clusters];
        var given = Enumerable
            .Range(0, clusters.Count)
            .Where(index => clusters[index].Rank is not null)
            .ToLookup(index => (clusters[index].Rank, clusters[index].Label));
        variants = [.. clusters.Select(cluster => new int[Math.Min(MostVariants, cluster.Variants.Count)])];
        int drawn = entries.Count;
        for (int place = 0; place < MostVariants; place++)
        {
            foreach (
                int cluster in Enumerable.Range(0, clusters.Count).Where(cluster => place < variants[cluster].Length)
            )
            {
                context.Poll();
                var variant = clusters[cluster].Variants[place];
                variants[cluster][place] = given[(variant.Rank, variant.Label)]
                    .Select(index => (int?)index)
                    .FirstOrDefault()
                    ?? Add(variant);
            }

            drawn = place < MostDrawnVariants ? entries.Count : drawn;
        }

        presence = new Presence(
            [.. clusters.Select(cluster => LociOf(cluster).Distinct().ToArray())],
            genomes.Length,
            context
        );
        figures = new PackedFigures(entries, drawn, options with { Title = null }, budget, context);
    }

    private int ClusterCount => variants.Count;

    /// <summary>What the reader must know was left out, if anything.</summary>
    public string Note
    {
        get
        {
            int Missing(int from, int to) => Enumerable.Range(from, to - from).Count(index => figures[index] is null);
            string[] parts =
            [
                .. new[]
                {
                    (Count: Missing(0, ClusterCount), Noun: "cluster"),
                    (Count: Missing(ClusterCount, entries.Count), Noun: "variant"),
                }
                    .Where(part => part.Count > 0)
                    .Select(part => Wording.Count(part.Count, part.Noun)),
            ];
            return parts.Length == 0
                ? ""
                : $"To keep the page small, it has no figure for {string.Join(" and ", parts)}. Export-ClusterFigure draws any of them.";
        }
    }

    public void Write(TextWriter output)
    {
        string summary =
            ClusterCount == 0
                ? "No clusters were given."
                : $"{Wording.Count(ClusterCount, "cluster")} in {Wording.Count(genomes.Length, "genome")}.";
        HtmlPage.Write(
            "clusters",
            new()
            {
                ["title"] = title,
                ["summary"] = summary,
                ["note"] = Note,
            },
            WriteData,
            output,
            context
        );
    }

    private static void WriteRules(JsonWriter json)
    {
        json.Key("margin").Real(PanelLayout.Margin);
        json.Key("leastPitch").Real(PanelLayout.LeastPitch);
        json.Key("clearance").Real(PanelLayout.Clearance);
        json.Key("arrowHeight").Real(RowLayout.ArrowHeight);
        json.Key("mostDrift").Real(RowLayout.MostDrift);
        json.Key("labelFont").Real(RowLayout.LabelFont.Size);
    }

    /// <summary>Every name that a member gene goes by in any genome, and its products.</summary>
    private static IEnumerable<string> TermsOf(RegionGroup cluster) =>
        cluster
            .Regions.SelectMany(region =>
                region
                    .Members.Select(region.Position)
                    .SelectMany(position =>
                        GeneNaming.NamesOf(region.Table, position).Append(region.Table.ProductAt(position))
                    )
            )
            .OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase);

    private int Add(RegionGroup variant)
    {
        entries.Add(variant);
        return entries.Count - 1;
    }

    private IEnumerable<int> LociOf(RegionGroup cluster) =>
        cluster.Regions.Select(region => genomeNumbers[region.Genome]);

    /// <summary>clusters/data.js describes it.</summary>
    private void WriteData(JsonWriter json) =>
        json.Record(() =>
        {
            json.Key("rules").Record(() => WriteRules(json));
            json.Key("genomes").Texts(genomes);
            json.Key("genomeOrder").Numbers(presence.GenomeOrder);
            json.Key("clusterOrder").Numbers(presence.ClusterOrder);
            json.Key("entries")
                .List(Enumerable.Range(0, entries.Count), index => json.Record(() => WriteEntry(json, index)));
        });

    private void WriteEntry(JsonWriter json, int index)
    {
        context.Poll();
        var entry = entries[index];
        var families = Family.AllOf(entry, figures.Options).Values.OrderBy(family => family.Index).ToList();
        if (entry.Rank is { } rank)
            json.Key("rank").Number(rank);
        if (entry.Score is { } score)
            json.Key("score").Real(Math.Round(score, 3));
        json.Key("families").Texts(families.Select(family => family.Name));
        json.Key("labels").Texts(families.Select(family => family.Label));
        json.Key("products")
            .Texts(index < ClusterCount ? families.Select(family => family.Product).OfType<string>().Distinct() : []);
        json.Key("terms").Texts(index < ClusterCount ? TermsOf(entry) : []);
        json.Key("loci").Numbers(LociOf(entry));
        json.Key("variants").Numbers(index < ClusterCount ? variants[index] : []);
        json.Key("variantCount").Number(entry.Variants.Count);
        json.Key("figure").Text(figures[index] ?? "");
    }
}
