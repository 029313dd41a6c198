using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Query.Hits;

/// <summary>
/// Adds the families that lie beside two hits or more to those sought, as optional ones, so that figures colour them.
/// They come in the order of their mean distance from an anchor, which is the family sought that most hits have.
/// </summary>
internal static class SharedFlanks
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    public static Result AddTo(Result sought, List<Region> hits)
    {
        if (hits.Count < 2)
            return sought;
        var genes = hits.SelectMany(hit => hit.Members, (hit, index) => (Hit: hit, Index: index))
            .ToLookup(gene => gene.Hit.Table.NameAt(gene.Hit.Position(gene.Index)), AnyCase);
        int HitsWith(string family) => genes[family].Select(gene => gene.Hit).Distinct().Count();

        string anchor = sought.Families.OrderByDescending(HitsWith).First();
        var anchorIn = genes[anchor].GroupBy(gene => gene.Hit).ToDictionary(hit => hit.Key, hit => hit.First().Index);
        double? StepsDownstream(Region hit, int index) =>
            anchorIn.TryGetValue(hit, out int at)
                ? (index - at) * (hit.Table.IsReversedAt(hit.Position(at)) ? -1 : 1)
                : null;
        double? Distance(string family) => genes[family].Average(gene => StepsDownstream(gene.Hit, gene.Index));

        // The families sought keep their order, which may run against the anchor's strand.
        List<double> ofSought = [.. sought.Families.Select(Distance).OfType<double>()];
        int direction = ofSought[0] > ofSought[^1] ? -1 : 1;
        var shared = genes
            .Select(family => family.Key)
            .Except(sought.Families, AnyCase)
            .Where(family => HitsWith(family) > 1)
            .Select(family => (Name: family, Distance: direction * Distance(family) ?? double.MaxValue))
            .OrderBy(family => family.Distance)
            .ThenBy(family => family.Name, AnyCase)
            .ToList();
        string[] before = [.. shared.Where(family => family.Distance < 0).Select(family => family.Name)];
        string[] after = [.. shared.Skip(before.Length).Select(family => family.Name)];
        string LabelOf(string family) =>
            FamilyWords.Of(family, genes[family].Select(gene => (gene.Hit.Table, gene.Hit.Position(gene.Index)))).Label;
        return sought with
        {
            Core = sought.Core,
            Families = [.. before, .. sought.Families, .. after],
            Labels = [.. before.Select(LabelOf), .. sought.Labels!, .. after.Select(LabelOf)],
        };
    }
}
