using NestedIntervals.Formats.Annotations;

namespace NestedIntervals.Families.Proteins;

/// <summary>Puts the CDS rows of a gene in GFF together, into one coding sequence for each isoform.</summary>
internal static class CodingSequences
{
    /// <summary>Where a ribosome slips back, rows overlap by a base or two.</summary>
    private const int LongestSlip = 10;

    /// <summary>Those that make a protein. A feature of GenBank or EMBL is whole already.</summary>
    public static List<Coding> Of(Feature gene) =>
        gene.IsPseudo ? [] : Whole(gene.Codings?.FindAll(coding => !coding.IsPseudo) ?? [], gene);

    /// <summary>The longest that a pseudogene would have, if its file gives any.</summary>
    public static Coding? OfPseudogene(Feature gene) =>
        Whole(gene.Codings ?? [], gene)
            .OrderByDescending(coding => coding.Parts.Sum(part => part.Length))
            .FirstOrDefault();

    private static List<Coding> Whole(List<Coding> codings, Feature gene)
    {
        if (codings.Count < 2 || codings[0].Owners.Length == 0)
            return codings;
        return
        [
            .. codings
                .SelectMany(row => row.Owners, (row, owner) => (Row: row, Owner: owner))
                .GroupBy(entry => entry.Owner, entry => entry.Row, StringComparer.Ordinal)
                .SelectMany(rows => Proteins([.. rows]))
                .Select(rows => Join(rows, gene)),
        ];
    }

    /// <summary>
    /// Many files give each row an id of its own, so ids tell proteins apart only where rows overlap.
    /// </summary>
    private static IEnumerable<List<Coding>> Proteins(List<Coding> rows)
    {
        var parts = rows.Select(row => row.Parts[0]).OrderBy(part => part.Start).ToList();
        var overlaps = parts.Zip(parts.Skip(1), (before, after) => before.End - after.Start);
        return overlaps.Any(shared => shared > LongestSlip)
            ? rows.GroupBy(row => row.RowId).Select(WithoutRepeats)
            : [rows];
    }

    private static List<Coding> WithoutRepeats(IEnumerable<Coding> rows) =>
        [.. rows.GroupBy(row => row.Parts[0], (_, repeats) => repeats.First())];

    private static Coding Join(List<Coding> rows, Feature gene)
    {
        // Across the origin, the rows at the start of the sequence come after those at its end.
        (bool, long) Place(Coding row) =>
            (gene.End < gene.Start && row.Parts[0].Start < gene.Start, row.Parts[0].Start);
        List<Coding> ordered =
            rows.TrueForAll(row => row.PartNumber > 0) ? [.. rows.OrderBy(row => row.PartNumber)]
            : gene.IsTransSpliced ? rows
            : rows[0].Parts[0].IsReversed == true ? [.. rows.OrderByDescending(Place)]
            : [.. rows.OrderBy(Place)];
        return Coding.Joined(ordered);
    }
}
