using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.Query.Hits;

/// <summary>Makes the public hits of one search, under one heading.</summary>
internal static class HitMaker
{
    public static HitSet Make(
        HitRule rule,
        IEnumerable<SoughtGenes> sightings,
        Lazy<IReadOnlyList<Standing>> standings,
        WorkContext context
    )
    {
        var sought = rule.Sought;
        bool hasOptional = rule.Flank > 0 || sought.Core.Count < sought.Families.Count;
        var core = hasOptional ? new HashSet<string>(sought.Core, StringComparer.OrdinalIgnoreCase) : null;
        List<(Region Region, HitContent Content)> chosen = [];
        foreach (var sighting in sightings)
        {
            context.Poll();
            chosen.AddRange(rule.Choose(sighting).Select(hit => (hit.Run.ToHit(rule.Flank, core), hit.Content)));
        }

        var heading = sought with { Standings = standings };
        if (rule.Flank > 0)
            heading = SharedFlanks.AddTo(heading, chosen.ConvertAll(hit => hit.Region));
        return new HitSet(
            heading,
            [.. chosen.Select((hit, number) => new ClusterHit(hit.Region, heading, sought, hit.Content, number))]
        );
    }
}
