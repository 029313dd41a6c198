using NestedIntervals.Genomes;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>One protein of a query, and its best match in each genome's hits.</summary>
/// <param name="Name">What the query calls it.</param>
/// <param name="Label">What tables call it.</param>
/// <param name="Result">The index of the result whose query it is in.</param>
/// <param name="Matches">By the genome's number in the roster.</param>
internal sealed record ProteinColumn(string Name, string Label, int Result, Dictionary<int, QueryMatch> Matches)
{
    /// <summary>In the order of the query.</summary>
    public static List<ProteinColumn> AllOf(Result hits, int result, GenomeRoster genomes)
    {
        var labels = hits
            .Families.Zip(hits.Labels ?? [], (name, label) => (name, label))
            .ToLookup(pair => pair.name, pair => pair.label);
        List<ProteinColumn> columns =
        [
            .. QueryProteins
                .Of(hits)
                .Select(name => new ProteinColumn(name, labels[name].FirstOrDefault() ?? name, result, [])),
        ];
        var byName = columns.ToLookup(column => column.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var hit in hits.Regions)
        {
            // A broken gene is no member, and is shown all the same.
            foreach (int position in Enumerable.Range(0, hit.Length).Select(hit.Position))
            {
                if (hit.Table.MatchAt(position) is { } match)
                    byName[hit.Table.NameAt(position)].FirstOrDefault()?.Offer(genomes.NumberOf(hit.Genome), match);
            }
        }

        return columns;
    }

    public QueryMatch? MatchOf(int genome) => Matches.TryGetValue(genome, out var match) ? match : null;

    /// <summary>A whole gene beats a broken one, whatever their identities.</summary>
    private static (bool IsWhole, double Identity) Merit(QueryMatch match) =>
        (match.Evidence != GeneEvidence.Broken, match.Identity);

    private void Offer(int genome, QueryMatch match)
    {
        if (MatchOf(genome) is not { } best || Merit(match).CompareTo(Merit(best)) > 0)
            Matches[genome] = match;
    }
}
