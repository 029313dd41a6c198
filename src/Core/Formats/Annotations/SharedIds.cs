namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Rows of one sequence that have one ID. GFF3 means the parts of one feature by that, but files also give one ID to
/// the copies of a gene.
/// </summary>
internal sealed class SharedIds
{
    /// <summary>In bases. Few proteins are shorter, and many exons are.</summary>
    private const int ShortestWholeCds = 150;

    /// <summary>The first row of each copy, so that its parts find it in any order of rows.</summary>
    private readonly Dictionary<(string?, string?, string?, string?), GffRow> copies = [];
    private readonly List<GffRow> joined = [];

    /// <summary>The row that this one is another part of, or null if it starts a feature.</summary>
    /// <param name="row">The new row.</param>
    /// <param name="latest">The feature that has had its ID last.</param>
    public GffRow? WholeOf(GffRow row, GffRow latest)
    {
        if (latest.Kind != row.Kind || !MayBePart(row, latest))
            return null;
        if (!AreToldApart(row, latest))
            return latest;
        copies[KeyOf(latest)] = latest;
        return copies.TryGetValue(KeyOf(row), out var first) && !AreToldApart(row, first) ? first : null;
    }

    public void Join(GffRow whole, GffRow part)
    {
        if (whole is { Kind: FeatureKind.Cds, Parts: not { Count: > 1 } } && !IsMarked(whole) && !IsMarked(part))
            joined.Add(whole);
        whole.AllParts.Insert(part.PartNumber == 1 ? 0 : whole.AllParts.Count, part.FirstPart);
        whole.TakeCodings(part);
    }

    /// <summary>Of the CDSs that were joined and pass a test, those whose rows look like copies.</summary>
    public List<GffRow> Doubtful(List<Feature> roots, Predicate<GffRow> hasOnlyItsId)
    {
        var candidates = joined.FindAll(hasOnlyItsId);
        List<long> starts = candidates.Count == 0 ? [] : [.. roots.Select(root => 2 * root.Start).OrderBy(at => at)];

        // Starts are doubled and the bounds are odd, so that a search never hits one, and gives the count below it.
        bool HasGeneIn(long from, long to) => ~starts.BinarySearch((2 * to) - 1) > ~starts.BinarySearch((2 * from) + 1);
        return candidates.FindAll(cds =>
            LookLikeCopies([.. cds.AllParts.Distinct().OrderBy(part => part.Start)], HasGeneIn)
        );
    }

    private static bool LookLikeCopies(List<BaseRange> parts, Func<long, long, bool> hasGeneIn)
    {
        var lengths = parts.ConvertAll(part => part.Length);
        bool repeat = lengths.GroupBy(length => length).All(same => same.Count() > 1),
            areWhole = lengths.TrueForAll(length => length >= ShortestWholeCds && length % 3 == 0);
        bool LieApart(BaseRange one, BaseRange next) =>
            one.IsReversed != next.IsReversed || hasGeneIn(one.End, next.Start);
        return (repeat && lengths.Sum() >= 2 * ShortestWholeCds)
            || (areWhole && parts.Zip(parts.Skip(1), LieApart).Contains(true));
    }

    private static (string?, string?, string?, string?) KeyOf(GffRow row) =>
        (row.RowId, row.Parent, row.Tag, row.Symbol ?? row.RowName ?? row.Product);

    private static bool IsMarked(GffRow row) => row.PartNumber > 0 || row.IsTransSpliced;

    /// <summary>A row that is no CDS has parts only if it says so, or lies across the origin.</summary>
    private static bool MayBePart(GffRow row, GffRow earlier) =>
        row.Kind == FeatureKind.Cds || IsMarked(row) || row.FirstPart.Start == 1 || earlier.FirstPart.Start == 1;

    /// <summary>The surest thing that both rows say decides. A name or a product may number the exons.</summary>
    private static bool AreToldApart(GffRow one, GffRow other)
    {
        static bool? Differ(string? its, string? own) =>
            its is null || own is null ? null : !its.Equals(own, StringComparison.OrdinalIgnoreCase);
        static bool? DifferInWords(string? its, string? own) =>
            Differ(its, own) is true
                ? Differ(string.Concat(its!.Where(char.IsLetter)), string.Concat(own!.Where(char.IsLetter)))
                : Differ(its, own);
        return !IsMarked(one)
            && !IsMarked(other)
            && (
                Differ(one.Tag, other.Tag)
                ?? Differ(one.Parent, other.Parent)
                ?? Differ(one.Symbol, other.Symbol)
                ?? (
                    DifferInWords(one.RowName, other.RowName) is true
                    || DifferInWords(one.Product, other.Product) is true
                )
            );
    }
}
