using NestedIntervals.Families;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;
using NestedIntervals.Query.Hits;

namespace NestedIntervals.Query.Matching;

/// <summary>
/// Gives families to the genes in and beside the hits, by aligning those genes alone. The genes that match the query
/// keep its names, and are aligned too, so that figures know their identities from row to row.
/// </summary>
internal static class FlankFamilies
{
    /// <summary>The sighting of each genome, with the genes around its hits renamed.</summary>
    public static List<SoughtGenes> Assign(
        List<MatchedGenome> genomes,
        HitRule rule,
        GenomeProteins proteins,
        Func<Proteome[], FoundFamilies> resolve,
        WorkContext context
    )
    {
        var around = genomes
            .Select(genome => (Genome: genome, Positions: PositionsAround(genome.SoughtGenes, rule)))
            .Where(one => one.Positions.Length > 0)
            .ToList();
        if (around.Count == 0)
            return genomes.ConvertAll(genome => genome.SoughtGenes);
        var origins = around.SelectMany(one =>
            one.Positions.Select(at => (one.Genome.Source.Index, one.Genome.Origins[at]))
        );
        var proteinAt = proteins.Read(origins.Where(gene => gene is (_, >= 0)));
        var found = resolve([.. around.Select(one => Excerpt(one.Genome, one.Positions, proteinAt, context))]);

        // A neighbour's family may have come by a name that the query has.
        string[] given = [.. found.Names.SelectMany(names => names)];
        var numbered = DistinctNames.OfWords(given.Concat(rule.Sought.Families));
        var replacements = rule.Sought.Families.ToDictionary(
            name => name,
            numbered.Claim,
            StringComparer.OrdinalIgnoreCase
        );
        var renamed = around
            .Select((one, index) => Renamed(one.Genome.SoughtGenes, one.Positions, found, index, replacements))
            .ToDictionary(sighting => sighting.Genome);
        return genomes.ConvertAll(genome =>
            renamed.TryGetValue(genome.Source.Index, out var sighting) ? sighting : genome.SoughtGenes
        );
    }

    private static int[] PositionsAround(SoughtGenes sighting, HitRule rule) =>
        [
            .. rule.Choose(sighting)
                .Select(hit => hit.Run.ToHit(rule.Flank, core: null))
                .SelectMany(region => Enumerable.Range(0, region.Length).Select(region.Position))
                .Distinct()
                .OrderBy(position => position),
        ];

    private static Proteome Excerpt(
        MatchedGenome genome,
        int[] positions,
        Func<int, int, string?> proteinAt,
        WorkContext context
    )
    {
        var proteome = new Proteome(
            genome.SoughtGenes.Order.Where(at => Array.BinarySearch(positions, at) >= 0, context)
        );
        for (int index = 0; index < positions.Length; index++)
        {
            int origin = genome.Origins[positions[index]];
            proteome.Kinds[index] = origin < 0 ? GeneKind.Coding : genome.Source.Kinds[origin];
            proteome.Proteins[index] = origin < 0 ? null : proteinAt(genome.Source.Index, origin);
        }

        return proteome;
    }

    private static SoughtGenes Renamed(
        SoughtGenes sighting,
        int[] positions,
        FoundFamilies found,
        int excerpt,
        Dictionary<string, string> replacements
    )
    {
        var table = sighting.Order.Table;
        string[] names = [.. table.Names!];
        int[] proteins = [.. Enumerable.Repeat(-1, table.Count)];
        for (int index = 0; index < positions.Length; index++)
        {
            string name = found.Names[excerpt][index];
            proteins[positions[index]] = found.ProteinsOfGenes[excerpt][index];
            if (table.MatchAt(positions[index]) is null)
                names[positions[index]] = replacements.TryGetValue(name, out string? other) ? other : name;
        }

        var genes = table.Renamed(names) with { Proteins = proteins, Identities = found.Identities };
        return sighting with { Order = sighting.Order.With(genes: genes) };
    }
}
