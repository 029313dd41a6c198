using System.Text.RegularExpressions;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Reports.ClusterFigure.Sites;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Gives the genes of a figure their labels and colours, from their own names and the user's tables. A family, or a
/// label that the user gave to several, has the same colour in every panel.
/// </summary>
internal sealed class GeneStyles
{
    /// <summary>How much of a family's colour goes to its copies outside the cluster.</summary>
    private const double CopyStrength = 0.37;

    private static readonly Regex LooksLikeSymbol = new(@"^[a-z]{1,4}([A-Z0-9_-]\S*)?$", RegexOptions.CultureInvariant);

    private readonly Dictionary<string, string> keys;
    private readonly UserStyles user;
    private readonly bool hasBlocks;
    private readonly Dictionary<DrawnGene, GeneStyle> styles = [];
    private readonly Dictionary<string, string> dealt = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> pastels = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The palette without the user's colours and their like, which no other family may have.</summary>
    private readonly string[] free;

    public GeneStyles(List<RowPlan> plans, FigureOptions options, WorkContext context)
    {
        var rows = plans.SelectMany(plan => plan.Rows).ToList();
        hasBlocks = plans.Exists(plan => plan is SitePlan { HasBlocks: true });
        keys = OwnNames.KeysFor(plans);
        user = new UserStyles(rows.SelectMany(row => row.Genes), options, KeyOf);
        bool IsFree(string fill) => !options.Colours.Values.Any(given => Palette.AreAlike(fill, given));
        free = [.. Palette.Fills.Where(IsFree).DefaultIfEmpty(Palette.Line)];

        // The clearest colours come first, and go to the clusters' own families.
        var genes = rows.SelectMany(row => row.Genes, (row, gene) => (Gene: gene, row.IsQuery));
        foreach (var (gene, isQuery) in genes.OrderBy(one => !one.Gene.IsMember))
        {
            context.PollAt(styles.Count);
            styles[gene] = StyleOf(gene, NameOf(gene, isQuery));
        }
    }

    public GeneStyle this[DrawnGene gene] => styles[gene];

    public static string PerCent(double identity) => Wording.Digits(Wording.WholePerCent(identity)) + "%";

    /// <summary>What a heading calls a family. Null if it has only an id.</summary>
    public string? WordFor(FigureFamily family) =>
        GivenTo(family) ?? (KeyOf(family) is not null && GeneNaming.IsSerial(family.Label) ? null : family.Label);

    /// <summary>The user's label for a family, or the one that a wildcard has put on all its arrows.</summary>
    public string? GivenTo(FigureFamily family)
    {
        var told = family.Genes.Select(gene => styles[gene].IsNamedByLegend ? styles[gene].Name : null).Distinct();
        return user.LabelOf(family) ?? (told.Take(2).ToList() is [var only] ? only : null);
    }

    public string NameOfGenome(string genome, IReadOnlyList<string> genomes) => user.NameOf(genome, genomes);

    /// <summary>A border is named once. Among the many genes of a large site, a mere id is clutter.</summary>
    private string? NameOf(DrawnGene gene, bool isQuery)
    {
        string? own = OwnNames.Of(gene, isQuery);
        if (gene.Family is { IsBorder: true } border)
            return gene == border.Genes[0] || border.IsStandIn ? gene.Symbol ?? border.Label : null;
        return hasBlocks && gene.Symbol is null && own is not null && GeneNaming.IsSerial(own) ? null : own;
    }

    private GeneStyle StyleOf(DrawnGene gene, string? ownName)
    {
        var given = user.For(gene, hasName: ownName is not null);
        bool isQuiet = given is { Colour: null, Meaning: null } && !gene.IsMember;
        string? key = given.Meaning is null && gene.Family is { } family ? KeyOf(family) : null;
        string? name = given.Name ?? ownName;
        bool isSymbol = name == gene.Symbol || (given.Name is null && name is not null && !GeneNaming.IsSerial(name));
        return new GeneStyle(name, key, given.Meaning, given.Colour ?? FillOf(gene, given.Meaning), isQuiet)
        {
            IsItalic = name is not null && (isSymbol || LooksLikeSymbol.IsMatch(name)),
        };
    }

    private string FillOf(DrawnGene gene, string? meaning)
    {
        if (meaning is not null)
            return Deal("label " + meaning);
        if (gene.Family is null)
            return Palette.Unclustered;
        if (gene.Family.IsBorder)
            return Palette.Outline;
        if (gene.Family.Role == FamilyRole.Stray)
            return Palette.Line;
        if (gene.Family.Block is { } block)
            return Deal("block " + block);
        string owner = "family " + gene.Name;
        if (gene.IsMember)
            return Deal(owner);
        if (dealt.TryGetValue(owner, out string? ofMembers))
            return Palette.Paler(ofMembers, CopyStrength);
        return pastels.TryGetValue(owner, out string? pastel) ? pastel : pastels[owner] = Palette.Pastel(pastels.Count);
    }

    private string? KeyOf(FigureFamily family) => keys.TryGetValue(family.Name, out string? key) ? key : null;

    private string Deal(string owner) =>
        dealt.TryGetValue(owner, out string? colour) ? colour : dealt[owner] = free[dealt.Count % free.Length];
}
