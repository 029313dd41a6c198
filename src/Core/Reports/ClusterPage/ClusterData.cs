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

    public void Write(JsonWriter json) =>
        json.Record(() =>
        {
            json.Key("genomes").Texts(page.Genomes);
            json.Key("states").List(StateStyle.All, state => json.Record(() => WriteState(json, state)));
            json.Key("presence").Record(() => WritePresence(json));
            json.Key("whyTooLarge").Text(context.RewordAdvice(TooLarge));
            json.Key("whyLeftOut").Text(context.RewordAdvice(LeftOut));
            json.Key("clusterCount").Number(page.Entries.ClusterCount);
            json.Key("entries")
                .List(Enumerable.Range(0, page.Entries.All.Count), index => json.Record(() => WriteEntry(json, index)));
        });

    private static void WriteState(JsonWriter json, PresenceState state)
    {
        json.Key("name").Text(state.ToString());
        json.Key("fill").Text(StateStyle.FillOf(state));
    }

    /// <summary>JSON has no word for NaN or an infinity.</summary>
    private static void WriteEValue(JsonWriter json, Result cluster)
    {
        if (cluster.Log10EValue?.Value is not ({ } log10 and > double.MinValue and < double.MaxValue))
            return;
        json.Key("log10EValue").Real(log10);
        json.Key("eValue").Text(EValueText.Of(log10));
    }

    private static FamilyWords[] WordsOf(Result entry)
    {
        var genes = GenesOf(entry).ToLookup(gene => gene.Table.NameAt(gene.Position), StringComparer.OrdinalIgnoreCase);
        return [.. entry.Families.Select(family => FamilyWords.Of(family, genes[family]))];
    }

    private static IEnumerable<(GeneTable Table, int Position)> GenesOf(Result entry) =>
        entry.Regions.SelectMany(region => region.Members, (region, index) => (region.Table, region.Position(index)));

    /// <summary>Every name that a member gene goes by in any genome, and its products.</summary>
    private static IEnumerable<string> TermsOf(Result cluster) =>
        GenesOf(cluster)
            .SelectMany(gene =>
                GeneNaming.NamesOf(gene.Table, gene.Position).Append(gene.Table.ProductAt(gene.Position))
            )
            .OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>The user's label, or else the one that the tables at the prompt print.</summary>
    private string LabelOf(string family, string printed)
    {
        var chosen = page.Figures.Options.Labels;
        return chosen.Named([family, printed]) ?? printed;
    }

    private void WritePresence(JsonWriter json)
    {
        var presence = page.Presence;
        using var picture = new StringWriter(CultureInfo.InvariantCulture);
        presence.Write(picture);
        json.Key("picture").Text(picture.ToString());
        json.Key("rows").Numbers(presence.Rows.Select(genome => genomeNumbers[genome]));
        json.Key("columns").Numbers(presence.Columns);
        json.Key("left").Real(presence.Cells.Left);
        json.Key("top").Real(presence.Cells.Top);
        json.Key("columnWidth").Real(presence.Cells.ColumnWidth);
        json.Key("rowHeight").Real(presence.Cells.RowHeight);
    }

    private void WriteEntry(JsonWriter json, int index)
    {
        context.Report("Writing clusters", index, page.Entries.All.Count);
        var entry = page.Entries.All[index];
        var words = new Lazy<FamilyWords[]>(() => WordsOf(entry));
        var labels = entry.Labels ?? [.. words.Value.Select(family => family.Label)];
        json.Key("families").Texts(entry.Families);
        json.Key("labels").Texts(entry.Families.Zip(labels, LabelOf));
        var loci = new GenomeStates(entry).LociOf(entry.Regions);
        json.Key("loci").Numbers(loci.Select(parts => genomeNumbers[parts[0].Genome]));
        if (page.Figures[index] is { } figure)
            json.Key("figure").Text(figure);
        if (page.IsTooLarge(index))
            json.Key("isTooLarge").Flag(true);
        if (index < page.Entries.ClusterCount)
            WriteCluster(json, index, words.Value);
    }

    /// <summary>What a variant does without, since a page may have tens of thousands.</summary>
    private void WriteCluster(JsonWriter json, int index, FamilyWords[] words)
    {
        var cluster = page.Entries.All[index];
        var numberOf = Enumerable
            .Range(0, words.Length)
            .ToLookup(number => words[number].Name, StringComparer.OrdinalIgnoreCase);
        var optional = cluster.Families.Except(cluster.Core, StringComparer.OrdinalIgnoreCase);

        if (cluster.Rank is { } rank)
            json.Key("rank").Number(rank);
        if (cluster.Score is { } score)
            json.Key("score").Real(Math.Round(score, 3));
        WriteEValue(json, cluster);
        json.Key("optional").Numbers(optional.SelectMany(family => numberOf[family]));
        json.Key("products").Texts(words.Select(family => family.Product).OfType<string>().Distinct());
        json.Key("terms").Texts(TermsOf(cluster));
        json.Key("variants").Numbers(page.Entries.VariantsOf(index));
        json.Key("variantCount").Number(cluster.Variants.Count);
        if (index < page.JudgedCount && cluster.Standings is not null)
        {
            int[] genomes = [.. cluster.Genomes.Select(name => genomeNumbers[name])];
            WriteStandings(json, genomes, new GenomeStates(cluster).All, numberOf);
        }
    }

    private void WriteStandings(
        JsonWriter json,
        int[] genomes,
        IReadOnlyList<Standing> standings,
        ILookup<string, int> familyNumbers
    )
    {
        char[] states = [.. Enumerable.Repeat(NotSearched, page.Genomes.Count)];
        for (int index = 0; index < genomes.Length; index++)
            states[genomes[index]] = (char)('0' + (int)standings[index].State);
        json.Key("states").Text(new string(states));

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
