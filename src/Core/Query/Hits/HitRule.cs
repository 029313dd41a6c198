using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Search;

namespace NestedIntervals.Query.Hits;

/// <summary>
/// Which runs are hits: those with enough families and with the required ones. Where a genome is split, its parts at
/// the ends of contigs are judged together.
/// </summary>
internal sealed class HitRule
{
    private readonly int[] required;
    private readonly bool[] isCore;

    /// <summary>Those who give a size for known families get hits that each have it.</summary>
    private readonly bool joinsParts;

    /// <param name="sought">The families, with their labels, and the names of all the genomes.</param>
    /// <param name="options">The limits.</param>
    /// <param name="examples">Genes of those families, by whose names a user may require one.</param>
    public HitRule(Result sought, HitOptions options, IEnumerable<(GeneTable, int)> examples)
    {
        options.Check();
        (MaximumGap, Flank) = (options.MaximumGap, options.Flank);
        Sought = sought;
        var core = new HashSet<string>(sought.Core, StringComparer.OrdinalIgnoreCase);
        isCore = [.. sought.Families.Select(core.Contains)];
        joinsParts = options.MinimumSize is null || sought.Query is not null;
        MinimumSize = options.MinimumSize ?? ((sought.Core.Count + 1) / 2);
        if (MinimumSize < 1 || MinimumSize > sought.Families.Count)
            throw new GeneOrderException(
                ErrorCode.InvalidSize,
                $"The minimum size must be from 1 to {Wording.Number(sought.Families.Count)}, the number of {Noun} "
                    + $"sought, and not {Wording.Digits(MinimumSize)}."
            );
        var lookup = new Lazy<GeneLookup>(() => new GeneLookup(examples, WorkContext.Silent));
        required = [.. options.RequiredGenes.SelectMany(text => FindRequired(text, lookup.Value)).Distinct()];

        // Hits that were found under other limits are another result.
        ulong limits = ResultId.Hash([MinimumSize, joinsParts, MaximumGap, Flank, .. required.OrderBy(one => one)]);
        var id = sought.Id.Value;
        Sought = sought with { Id = new(() => id with { Search = ResultId.Hash(id.Search, limits) }) };
    }

    public Result Sought { get; }

    public int MinimumSize { get; }

    public int MaximumGap { get; }

    public int Flank { get; }

    /// <summary>What messages call the things sought.</summary>
    public string Noun => Sought.Query is null ? "families" : "proteins";

    public IEnumerable<string> RequiredLabels => required.Select(family => Sought.Labels![family]);

    /// <summary>The required families that are not among some.</summary>
    public IEnumerable<int> RequiredBeyond(int[] families) => required.Except(families);

    public bool HasRequired(int[] families) =>
        Array.TrueForAll(required, family => Array.BinarySearch(families, family) >= 0);

    /// <summary>The runs of a genome that are hits, in its order.</summary>
    public List<(SoughtRun Run, HitContent Content)> Choose(SoughtGenes sighting)
    {
        if (sighting.Genes.Count < MinimumSize || !Admits(sighting.Families))
            return [];
        var runs = sighting.Runs(MaximumGap);
        return Examine(sighting, runs, Judge(runs)).Hits;
    }

    /// <summary>How every genome stands. Those without a sighting are absent.</summary>
    public Standing[] JudgeAll(IEnumerable<SoughtGenes> sightings)
    {
        Standing[] standings = [.. Enumerable.Repeat(Judge([]), Sought.Genomes.Count)];
        foreach (var sighting in sightings)
        {
            var runs = sighting.Runs(MaximumGap);
            var standing = Judge(runs);
            standings[sighting.Genome] = Examine(sighting, runs, standing).Standing with
            {
                IsUncertain = CutLocus.Explains(standing, runs.Select(run => run.Region), Sought.Core),
            };
        }

        return standings;
    }

    /// <summary>A stray paralog at the end of another contig adds nothing to a larger part, and is left out.</summary>
    private static HashSet<SoughtRun> PartsOfSplit(List<SoughtRun> runs)
    {
        var atEnds = runs.FindAll(run => PresenceRule.ReachesContigEnd(run.Stretch));
        static bool IsWithin(SoughtRun small, SoughtRun large) =>
            small.Families.Length < large.Families.Length && !small.Families.Except(large.Families).Any();
        return [.. atEnds.Where(run => !atEnds.Exists(other => IsWithin(run, other)))];
    }

    /// <summary>A genome's hits and its state. It has the cluster only if the limits let its locus in.</summary>
    private (Standing Standing, List<(SoughtRun Run, HitContent Content)> Hits) Examine(
        SoughtGenes sighting,
        List<SoughtRun> runs,
        Standing standing
    )
    {
        int[] inGenome = sighting.Families;
        var parts = standing.State == PresenceState.Split ? PartsOfSplit(runs) : [];
        int[] inAllParts = SoughtRun.FamiliesOf(parts);
        bool admitsParts = joinsParts && Admits(inAllParts);
        var hits = runs.FindAll(run => Admits(run.Families) || (admitsParts && parts.Contains(run)));
        if (PresenceRule.Has(standing.State) && !hits.Exists(run => parts.Contains(run) || IsLocus(run)))
            standing = WithoutLocus(inGenome);
        HitContent ContentOf(SoughtRun run) =>
            new(standing.State, run.Families, parts.Contains(run) ? inAllParts : null, inGenome);
        return (standing with { PlaceCount = hits.Count }, hits.ConvertAll(run => (run, ContentOf(run))));
    }

    private bool IsLocus(SoughtRun run) =>
        PresenceRule.IsEnough(run.Families.Count(family => isCore[family]), Sought.Core.Count);

    /// <summary>The genome is scattered if its genes would make a hit, were they together.</summary>
    private Standing WithoutLocus(int[] inGenome) =>
        new(
            Admits(inGenome) ? PresenceState.Scattered : PresenceState.Absent,
            [.. Sought.Families.Where((_, family) => isCore[family] && Array.BinarySearch(inGenome, family) < 0)]
        );

    private bool Admits(int[] families) => families.Length >= MinimumSize && HasRequired(families);

    private Standing Judge(List<SoughtRun> runs) =>
        Standing.Judge(runs.ConvertAll(run => run.Region), Sought.Core).Standing;

    /// <summary>A family that no genome has is known only by its name and its label.</summary>
    private List<int> FindRequired(string text, GeneLookup lookup)
    {
        var pattern = new NamePattern(text);
        var meant = new HashSet<string>(lookup.FamiliesOf(text), StringComparer.OrdinalIgnoreCase);
        var (names, labels) = (Sought.Families, Sought.Labels!);
        List<int> all = [.. Enumerable.Range(0, names.Count)];
        if (all.FindAll(family => pattern.IsLiterally(names[family])) is [_, ..] named)
            return named;
        bool IsMeant(int family) =>
            meant.Contains(names[family]) || pattern.IsMatch(names[family]) || pattern.IsMatch(labels[family]);
        if (all.FindAll(IsMeant) is [_, ..] called)
            return called;
        throw new GeneOrderException(
            ErrorCode.InvalidArgument,
            $"The required gene {Wording.Quote(text)} is not among the {Noun} sought. "
                + pattern.Suggest(labels.Concat(names)),
            token: text
        );
    }
}
