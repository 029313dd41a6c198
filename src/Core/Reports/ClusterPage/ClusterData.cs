using System.Globalization;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Reports.Html;
using NestedIntervals.Reports.Matrix;

namespace NestedIntervals.Reports.ClusterPage;

/// <summary>All that the script of the page of clusters knows. clusters/data.js describes it.</summary>
internal sealed class ClusterData(ClusterBrowser page, WorkContext context)
{
    private const char NotSearched = ' ';
    private const string TooLarge = "This has too many genes for a figure. IntervalReport draws whole genomes.";
    private const string LeftOut = "This figure was left out to keep the page small. ClusterFigureWriter can draw it.";

    private readonly Dictionary<string, int> genomeNumbers = Enumerable
        .Range(0, page.Genomes.Count)
        .ToDictionary(index => page.Genomes[index]);

    /// <summary>A page of sites has their four states. Among other results, a site has those of a cluster.</summary>
    private IEnumerable<(string Name, string Fill)> States =>
        page.HasOnlySites
            ? StateStyle.OfSites.Select(site => (site.State.ToString(), site.Look.Fill))
            : StateStyle.All.Select(state => (state.ToString(), StateStyle.FillOf(state)));

    public void Write(JsonWriter json) =>
        json.Record(() =>
        {
            json.Key("genomes").Texts(page.Genomes);
            WriteChanges(json.Key("genomeLabels"), page.Genomes, page.Genomes.Select(page.Names.OfGenome));
            json.Key("states").List(States, state => json.Record(() => WriteState(json, state)));
            json.Key("presence").Record(() => WritePresence(json));
            json.Key("whyTooLarge").Text(context.RewordAdvice(TooLarge));
            json.Key("whyLeftOut").Text(context.RewordAdvice(LeftOut));
            json.Key("clusterCount").Number(page.Entries.ClusterCount);
            json.Key("entries")
                .List(Enumerable.Range(0, page.Entries.All.Count), index => json.Record(() => WriteEntry(json, index)));
        });

    private static void WriteState(JsonWriter json, (string Name, string Fill) state)
    {
        json.Key("name").Text(state.Name);
        json.Key("fill").Text(state.Fill);
    }

    /// <summary>JSON has no word for NaN or an infinity. Among strains, an E-value means little.</summary>
    private static void WriteEValue(JsonWriter json, Result cluster)
    {
        if (cluster.Kind == ResultKind.Module)
            return;
        if (cluster.Log10EValue?.Value is not ({ } log10 and > double.MinValue and < double.MaxValue))
            return;
        json.Key("log10EValue").Real(log10);
        json.Key("eValue").Text(EValueText.Of(log10));
    }

    private static ILookup<string, int> NumbersOf(IReadOnlyList<string> families) =>
        Enumerable.Range(0, families.Count).ToLookup(number => families[number], StringComparer.OrdinalIgnoreCase);

    /// <summary>The texts that differ from some others, by their indexes.</summary>
    private static void WriteChanges(JsonWriter json, IReadOnlyList<string> usual, IEnumerable<string> texts) =>
        json.Record(() =>
        {
            foreach (var (text, index) in texts.Select((text, index) => (text, index)))
            {
                if (text != usual[index])
                    json.Key(Wording.Digits(index)).Text(text);
            }
        });

    /// <summary>Every name that some genes go by, and their products.</summary>
    private static IEnumerable<string> TermsOf(IEnumerable<(GeneTable Table, int Position)> genes) =>
        genes
            .SelectMany(gene =>
                GeneNaming.NamesOf(gene.Table, gene.Position).Append(gene.Table.ProductAt(gene.Position))
            )
            .OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>The terms of the families that only variants have, also those variants that are not listed.</summary>
    private void WriteVariantTerms(JsonWriter json, Result cluster)
    {
        HashSet<string> own = new(cluster.Families, StringComparer.OrdinalIgnoreCase);
        Dictionary<string, HashSet<(GeneTable Table, int Position)>> others = [];
        foreach (var variant in cluster.Variants.Where(variant => !variant.Families.All(own.Contains)))
        {
            context.Poll();
            var genes = PageNames.GenesOf(variant);
            foreach (string family in variant.Families.Where(family => !own.Contains(family)))
                (others.TryGetValue(family, out var seen) ? seen : others[family] = []).UnionWith(genes[family]);
        }

        json.List(others, family =>
        {
            string label = FamilyWords.Of(family.Key, family.Value).Label;
            string given = page.Figures.Options.Labels.Named([family.Key, label]) ?? label;
            json.Texts([family.Key, string.Join("\n", TermsOf(family.Value).Union([label, given]))]);
        });
    }

    private void WritePresence(JsonWriter json)
    {
        var presence = page.Presence;
        using var picture = new StringWriter(CultureInfo.InvariantCulture);
        presence.Write(picture);
        json.Key("picture").Text(picture.ToString());
        json.Key("rows").Numbers(presence.Rows.Select(genome => genomeNumbers[genome]));
        json.Key("columns").Numbers(presence.Columns);
        json.Key("proteins")
            .List(presence.Proteins, column => json.Record(() =>
                {
                    json.Key("family")
                        .Number(
                            page.Entries.All[column.Result].Families.TakeWhile(name => name != column.Name).Count()
                        );
                    json.Key("cells").Texts(presence.Describe(column));
                }));
        json.Key("left").Real(presence.Cells.Left);
        json.Key("top").Real(presence.Cells.Top);
        json.Key("columnWidth").Real(presence.Cells.ColumnWidth);
        json.Key("rowHeight").Real(presence.Cells.RowHeight);
    }

    private void WriteEntry(JsonWriter json, int index)
    {
        context.Report("Writing clusters", index, page.Entries.All.Count);
        var entry = page.Entries.All[index];
        string[] labels = page.Names.LabelsOf(index);
        if (entry.Kind is ResultKind.Module or ResultKind.Island or ResultKind.Site)
            json.Key("noun")
                .Text(entry is { Kind: ResultKind.Island, Rank: not null } ? "Site" : entry.Kind.ToString());
        if (entry.Site?.Value is { } site)
            WriteSite(json, site);
        json.Key("families").Texts(entry.Families);
        json.Key("labels").Texts(labels);
        if (page.Figures.NamesOf(index) is { } drawn)
            WriteChanges(json.Key("inFigure"), labels, drawn.Select(name => name.Shown));
        var loci = new GenomeStates(entry).LociOf(entry.Regions);
        json.Key("loci").Numbers(loci.Select(parts => genomeNumbers[parts[0].Genome]));
        if (entry.Regions.Count > loci.Count && !entry.IsWholeGenomes)
            json.Key("partCount").Number(entry.Regions.Count);
        if (index < page.JudgedCount && entry.Standings is not null)
            WriteStandings(json, entry);
        else if (entry.Genomes.Count < page.Genomes.Count)
            json.Key("searched").Numbers(entry.Genomes.Select(genome => genomeNumbers[genome]));
        if (page.Figures[index] is { } figure)
            json.Key("figure").Text(figure);
        if (page.IsTooLarge(index))
            json.Key("isTooLarge").Flag(true);
        if (index < page.Entries.ClusterCount)
            WriteCluster(json, index);
    }

    private void WriteSite(JsonWriter json, SiteLayout site)
    {
        SiteBorder[] borders = site.Right is null ? [site.Left] : [site.Left, site.Right];
        json.Key("borders").List(borders, border => json.Texts([border.Family, page.Names.OfBorder(border)]));
        json.Key("occupants").Number(site.Rows.Max(row => row.Occupant) ?? 0);
    }

    /// <summary>What a variant does without, since a page may have tens of thousands.</summary>
    private void WriteCluster(JsonWriter json, int index)
    {
        var cluster = page.Entries.All[index];
        var genes = PageNames.GenesOf(cluster);
        var numberOf = NumbersOf(cluster.Families);
        var optional =
            cluster.Core.Count == 0 ? [] : cluster.Families.Except(cluster.Core, StringComparer.OrdinalIgnoreCase);

        if (cluster.Rank is { } rank)
            json.Key("rank").Number(rank);
        if (cluster.Score is { } score)
            json.Key("score").Real(Math.Round(score, 3));
        WriteEValue(json, cluster);
        json.Key("optional").Numbers(optional.SelectMany(family => numberOf[family]));
        var products = cluster.Families.Select(family => FamilyWords.Of(family, genes[family]).Product);
        json.Key("products").Texts(products.OfType<string>().Distinct());
        json.Key("terms").Texts(TermsOf(genes.SelectMany(family => family)));
        if (cluster.Variants.Count > 0)
            WriteVariantTerms(json.Key("variantTerms"), cluster);
        json.Key("variants").Numbers(page.Entries.VariantsOf(index));
        json.Key("variantCount").Number(cluster.Variants.Count);
    }

    private void WriteStandings(JsonWriter json, Result entry)
    {
        int[] genomes = [.. entry.Genomes.Select(name => genomeNumbers[name])];
        var standings = new GenomeStates(entry).All;
        var familyNumbers = NumbersOf(entry.Families);
        var site = page.HasOnlySites ? entry.Site?.Value : null;
        char[] states = [.. Enumerable.Repeat(NotSearched, page.Genomes.Count)];
        for (int index = 0; index < genomes.Length; index++)
            states[genomes[index]] = (char)(
                '0' + (site is null ? (int)standings[index].State : (int)site.Rows[index].State)
            );
        json.Key("states").Text(new string(states));
        json.Key("uncertain").Numbers(genomes.Where((_, index) => site is null && standings[index].IsUncertain));
        json.Key("leftOut").Numbers(genomes.Where((_, index) => standings[index].IsLeftOut));

        var incomplete = Enumerable
            .Range(0, genomes.Length)
            .Where(index => PresenceRule.Has(standings[index].State) && standings[index].Missing.Count > 0);
        json.Key("missing")
            .Record(() =>
            {
                foreach (int index in incomplete)
                {
                    var missing = standings[index].Missing.SelectMany(family => familyNumbers[family]);
                    json.Key(Wording.Digits(genomes[index])).Numbers(missing);
                }
            });
    }
}
