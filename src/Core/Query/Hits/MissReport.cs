using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.Query.Hits;

/// <summary>Says which genomes have no hit, and which settings would let their best place in.</summary>
internal static class MissReport
{
    private const int MostGenomesNamed = 4;

    /// <summary>Beyond this many genes, a gap joins what only shares a chromosome.</summary>
    private const int WidestGapAdvised = 50;

    /// <summary>Nothing is worked out until the messages are read.</summary>
    public static IEnumerable<string> Of(HitRule rule, IReadOnlyList<SoughtGenes> sightings, HitSet found)
    {
        HashSet<string> withHit = [.. found.Hits.Select(hit => hit.Genome)];
        var genomes = rule.Sought.Genomes;
        if (rule.Sought.Query is not null && SplitBetweenEnds(found) is { } split)
            yield return $"{Wording.Quote(split)} is split between the two ends of one short sequence. "
                + "Unless that is a circle, raise HitOptions.MaximumGap to join the parts.";
        if (withHit.Count == genomes.Count)
            yield break;
        var named = genomes.Where(name => !withHit.Contains(name)).Take(MostGenomesNamed);
        int without = genomes.Count - withHit.Count;
        string list = string.Join(", ", named.Select(name => Describe(name, rule, sightings)));

        // A batch of known clusters nearly always misses some genomes, and advice would cost more than the search.
        string advice =
            withHit.Count == 0 || rule.Sought.Query is not null
                ? Advise(rule, [.. sightings.Where(sighting => !withHit.Contains(sighting.Name))])
            : rule.MinimumSize > 1 && !rule.RequiredLabels.Any() ? " HitOptions.MinimumSize = 1 shows every gene."
            : "";
        yield return $"No hit {Wanted(rule)} in {Wording.Count(without, "genome")}: {list}"
            + $"{(without > MostGenomesNamed ? ", ..." : ".")}{advice}";
    }

    /// <summary>The runs with the required families, those with most families first.</summary>
    public static IOrderedEnumerable<SoughtRun> BestRuns(HitRule rule, IEnumerable<SoughtGenes> sightings, int gap) =>
        SoughtRun.FullestFirst(
            sightings.SelectMany(sighting => sighting.Runs(gap)).Where(run => rule.HasRequired(run.Families))
        );

    /// <summary>The settings that make a run a hit: the given ones, and a lower size if it needs that too.</summary>
    public static string SettingsFor(SoughtRun run, HitRule rule, params string?[] others)
    {
        int size = run.Families.Length;
        string? lowerSize = size < rule.MinimumSize ? $"HitOptions.MinimumSize = {Wording.Digits(size)}" : null;
        return string.Join(" with ", others.Append(lowerSize).OfType<string>());
    }

    /// <summary>In a region that was cut out, both ends are near, and no assembly has parted the genes.</summary>
    private static string? SplitBetweenEnds(HitSet found) =>
        found
            .Hits.Where(hit => hit.State == PresenceState.Split)
            .GroupBy(hit => (hit.Genome, hit.Chromosome), (_, parts) => parts.ToList())
            .FirstOrDefault(ends => ends is [var first, var last] && last.First - first.Last - 1 <= WidestGapAdvised)
            ?[0].Genome;

    private static string Wanted(HitRule rule)
    {
        if (rule.Sought is { Query: not null, Labels: [var only] })
            return $"of {Wording.Quote(only)}";
        string size =
            $"with {Wording.Number(rule.MinimumSize)} of the {Wording.Number(rule.Sought.Families.Count)} {rule.Noun}";
        return rule.RequiredLabels.Any() ? $"{size}, {Wording.Examples(rule.RequiredLabels)} among them," : size;
    }

    private static string Describe(string genome, HitRule rule, IReadOnlyList<SoughtGenes> sightings)
    {
        var sighting = sightings.FirstOrDefault(one => one.Name == genome);
        if (sighting?.Runs(rule.MaximumGap) is not [_, ..] runs)
            return $"{Wording.Quote(genome)} (has none)";
        int together = runs.Max(run => run.Families.Length);
        return $"{Wording.Quote(genome)} (has {Wording.Number(sighting.Families.Length)}, "
            + $"at most {Wording.Number(together)} together)";
    }

    private static string Advise(HitRule rule, IReadOnlyList<SoughtGenes> sightings)
    {
        SoughtRun? BestAt(int gap) => BestRuns(rule, sightings, gap).FirstOrDefault();
        var best = BestAt(rule.MaximumGap);
        string advice = best is null
            ? WithoutRequired(rule, sightings)
            : $" The best place has {Wording.Number(best.Families.Length)}, in {Place(best)}:"
                + $" {SettingsFor(best, rule)} lets it in.";
        var widest = BestAt(Math.Max(rule.MaximumGap, WidestGapAdvised));
        if (widest is null || widest.Families.Length == best?.Families.Length)
            return advice;

        // A wider gap only joins runs, so the least one that is enough is found by halving.
        int enough = Math.Min(rule.MinimumSize, widest.Families.Length);
        var (tooNarrow, wideEnough) = (rule.MaximumGap, WidestGapAdvised);
        while (wideEnough - tooNarrow > 1)
        {
            int gap = (tooNarrow + wideEnough) / 2;
            (tooNarrow, wideEnough) = BestAt(gap)?.Families.Length >= enough ? (tooNarrow, gap) : (gap, wideEnough);
        }

        var wider = BestAt(wideEnough)!;
        string settings = SettingsFor(wider, rule, $"HitOptions.MaximumGap = {Wording.Digits(wideEnough)}");
        return $"{advice} {settings} gives a hit with "
            + $"{Wording.Number(wider.Families.Length)}, in {Place(wider)}.";
    }

    /// <summary>For a search in which no run has all the required families.</summary>
    private static string WithoutRequired(HitRule rule, IReadOnlyList<SoughtGenes> sightings)
    {
        var runs = sightings.SelectMany(sighting => sighting.Runs(rule.MaximumGap));
        if (SoughtRun.FullestFirst(runs).FirstOrDefault() is not { } best)
            return "";
        int[] lacking = [.. rule.RequiredBeyond(best.Families)];
        bool areBroken = lacking.All(family => best.Genes.Exists(gene => gene.Family == family));
        string names = Wording.Examples(lacking.Select(family => rule.Sought.Labels![family]));
        string size = SettingsFor(best, rule) is { Length: > 0 } lower ? $", and set {lower}" : "";
        return $" The best place has {Wording.Number(best.Families.Length)}, in {Place(best)}, "
            + $"but {(areBroken ? "only a broken" : "no")} {names}. "
            + $"To let it in, leave that out of HitOptions.RequiredGenes{size}.";
    }

    /// <summary>The genome, and the bases or else the number of the first gene.</summary>
    public static string Place(SoughtRun run)
    {
        string where = run.Region.BasePairs() is var (start, end)
            ? $"{Wording.OneLine(run.Stretch.Chromosome.Name)}:{Wording.Digits(start)}-{Wording.Digits(end)}"
            : $"gene {Wording.Digits(run.Region.Number(0))}";
        return $"{Wording.Quote(run.SoughtGenes.Name)} at {where}";
    }
}
