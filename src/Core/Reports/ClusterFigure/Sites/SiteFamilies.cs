using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure.Sites;

/// <summary>
/// Finds the family of each gene of a site's figure. A small site gives each family a colour, as a cluster does. A
/// large one has more families than there are colours, so those that stay together share one. O(genes).
/// </summary>
internal sealed class SiteFamilies
{
    /// <summary>With more families between the borders, colours go to blocks.</summary>
    public const int MostColoured = 24;

    private readonly Dictionary<(string Name, FamilyRole Role), FigureFamily> families = [];
    private readonly Dictionary<string, string> labels = new(StringComparer.OrdinalIgnoreCase);
    private readonly SiteBorder[] borders;
    private readonly HashSet<string> sharedFlanks;
    private readonly HashSet<string> shared;

    /// <summary>Null where each family has its own colour.</summary>
    private readonly Dictionary<string, string>? blocks;

    public SiteFamilies(Result result, List<SiteEntry> entries, int flank, WorkContext context)
    {
        foreach (var (name, label) in result.Families.Zip(result.Labels ?? [], (name, label) => (name, label)))
            labels[name] = label;
        borders = [.. new[] { result.Site?.Value.Left, result.Site?.Value.Right }.OfType<SiteBorder>()];
        foreach (var border in borders)
            labels[border.Family] = border.Label;

        List<string[]> NamesByRow(Func<FamilyRole, bool> isWanted) =>
            entries.ConvertAll(entry => entry.Views.SelectMany(view => NamesIn(view, flank, isWanted)).ToArray());
        var inside = NamesByRow(role => role == FamilyRole.Core);
        shared = SharedBy(inside);
        sharedFlanks = SharedBy(NamesByRow(role => role == FamilyRole.Neighbour));
        if (inside.Count(row => row.Length > 0) > 1 && inside.SelectMany(row => row).Distinct().Count() > MostColoured)
            blocks = FamilyBlocks.Of(inside.ConvertAll(row => Array.FindAll(row, shared.Contains)), context);
    }

    public bool HasBlocks => blocks is not null;

    /// <summary>Null for a gene that is drawn grey.</summary>
    public FigureFamily? Of(SiteView view, int index)
    {
        string name = view.Region.Table.NameAt(view.Region.Position(index));
        var role = RoleOf(view, index);
        bool isLone = role switch
        {
            FamilyRole.Neighbour => !sharedFlanks.Contains(name),
            FamilyRole.Core => HasBlocks && !shared.Contains(name),
            _ => false,
        };
        if (isLone || name == Gene.NoFamily)
            return null;
        string? block = role == FamilyRole.Core && blocks?.TryGetValue(name, out string? first) == true ? first : null;
        if (role == FamilyRole.Core && blocks is not null && block is null)
            role = FamilyRole.Stray;
        if (families.TryGetValue((name, role), out var known))
            return known;
        labels.TryGetValue(name, out string? label);
        return families[(name, role)] = new FigureFamily(families.Count, name, role, label)
        {
            Block = block,
            IsStandIn =
                role is FamilyRole.LeftBorder or FamilyRole.RightBorder && !borders.Any(own => own.Family == name),
        };
    }

    /// <summary>Core stands for any gene between the borders.</summary>
    public static FamilyRole RoleOf(SiteView view, int index)
    {
        int last = view.Region.Length - 1;
        int fromLeft = view.Region.Direction < 0 ? last - index : index;
        if (fromLeft < 0 || fromLeft > last)
            return FamilyRole.Neighbour;
        if (fromLeft == 0 && view.HasLeft)
            return FamilyRole.LeftBorder;
        return fromLeft == last && view.HasRight ? FamilyRole.RightBorder : FamilyRole.Core;
    }

    private static IEnumerable<string> NamesIn(SiteView view, int flank, Func<FamilyRole, bool> isWanted)
    {
        var indexes = view.Region.IndexesWith(flank).Where(index => isWanted(RoleOf(view, index)));
        var names = view.Region.Texts(
            view.Region.Direction < 0 ? indexes.Reverse() : indexes,
            view.Region.Table.NameAt
        );
        return names.Where(name => name != Gene.NoFamily);
    }

    private static HashSet<string> SharedBy(List<string[]> rows) =>
        [
            .. rows.SelectMany(row => row.Distinct())
                .GroupBy(name => name)
                .Where(holders => holders.Count() > 1)
                .Select(holders => holders.Key),
        ];
}
