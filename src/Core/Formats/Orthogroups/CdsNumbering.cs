using System.Globalization;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// PIRATE calls the nth CDS of A.gff A_0000n. Prokka's tags may look the same, but count the RNAs too, and PIRATE's own
/// scripts can put those back into the table. So both readings are tried, and what the table says of the genes decides.
/// </summary>
internal static class CdsNumbering
{
    /// <summary>The better of a match by ids and one by numbers.</summary>
    public static Member?[] Reconsider(Member?[] byId, RawGenome raw, FamilyIndex index, WorkContext context)
    {
        if (raw.Loci is not { } loci || !Array.Exists(loci, locus => locus.CdsNumber > 0))
            return byId;
        string IdOf(Locus locus) => $"{index.Genome}_{locus.CdsNumber.ToString("D5", CultureInfo.InvariantCulture)}";
        var byNumber = loci.Map(locus => locus.CdsNumber > 0 ? index.Find(IdOf(locus)) : null, context);
        if (byNumber.Select(member => member?.Number).SequenceEqual(byId.Select(member => member?.Number)))
            return byId;

        // A match counts for a reading if its gene is a CDS, and every difference from the table against it.
        int Merit(Member?[] members) =>
            members.Where((member, position) => member is not null && loci[position].CdsNumber > 0).Count()
            - Disagreement.Of(raw.Order.Table, members, context).Sum(trait => trait.Wrong);
        bool hasIds = byId.Any(member => member is not null);
        int lead = Merit(byNumber) - Merit(byId);
        if (hasIds && (lead < 0 || byNumber.All(member => member is null)))
            return byId;
        if (hasIds && lead == 0)
            context.Warn(
                $"The table's ids fit the genes of {Wording.Quote(raw.Order.Name)} both as they are and renumbered, "
                    + "and were "
                    + $"taken as renumbered. {index.Habits.Remedy}"
            );
        context.Detail($"The genes of {Wording.Quote(raw.Order.Name)} are matched by the order of their CDS rows.");
        return byNumber;
    }
}
