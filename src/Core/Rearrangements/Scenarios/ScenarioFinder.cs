using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements.Planning;
using NestedIntervals.Rearrangements.Scenarios;

namespace NestedIntervals.Rearrangements;

/// <summary>Finds the scenarios from some genomes to the others. It serves one thread at a time.</summary>
public sealed class ScenarioFinder
{
    private readonly PreparedGenomes genomes;
    private readonly ScenarioOptions options;
    private readonly WorkContext context;
    private readonly RearrangementType[] types;
    private readonly Dictionary<Repertoire, Planner> planners = [];

    /// <summary>Prepares some genomes.</summary>
    /// <param name="genomes">Two or more genomes.</param>
    /// <param name="options">The kinds of step, and how genomes are prepared.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public ScenarioFinder(IEnumerable<GeneOrder> genomes, ScenarioOptions? options = null, WorkContext? context = null)
    {
        this.options = options ?? new ScenarioOptions();
        this.context = context ?? WorkContext.Silent;
        var known = (RearrangementType[])Enum.GetValues(typeof(RearrangementType));
        types = [.. (this.options.Types ?? known).Distinct()];
        if (types.Length == 0 || types.Except(known).Any())
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"A scenario needs one or more of the types {string.Join(", ", known)}."
            );
        this.genomes = new PreparedGenomes(genomes, this.options, this.context);
        if (Names.Count < 2)
            throw new GeneOrderException(
                ErrorCode.TooFewGenomes,
                $"A scenario needs two genomes or more, but the input has {Wording.Digits(Names.Count)}."
            );
    }

    /// <summary>The genomes' names, made distinct.</summary>
    public IReadOnlyList<string> Names => genomes.Names;

    /// <summary>
    /// The scenarios from each of some genomes to every other genome, in input order, as they are found.
    /// </summary>
    /// <param name="sources">Their indexes.</param>
    public IEnumerable<RearrangementScenario> FindFrom(IReadOnlyList<int> sources) =>
        sources.Any(index => (uint)index >= (uint)Names.Count)
            ? throw new GeneOrderException(ErrorCode.InvalidArgument, "A source is not the index of a genome.")
            : FindEach([.. sources.Distinct()]);

    internal RearrangementScenario Find(int source, int target)
    {
        var pair = new ScenarioPair(genomes, source, target);
        if (options.Strict && !pair.IsWhole)
            throw new GeneOrderException(
                ErrorCode.UnequalGeneContent,
                $"The scenario is strict, and {pair} differ in content: "
                    + $"only {Wording.Count(pair.Source.Length, "gene")} occur exactly once in both."
            );
        if (genomes.CheckStrands(source, target) is { } fault)
            throw fault;

        var repertoire = Repertoire.Of(types, pair.IsCircular);
        if (!planners.TryGetValue(repertoire, out var planner))
            planners[repertoire] = planner = new Planner(repertoire, context);
        List<Outcome> parts = [];
        foreach (var part in planner.Sort(pair.AsLine(pair.Source)))
            parts.Add(part.Choice.IsKnown ? part : throw NoScenario(pair, part.IsProven));
        return new RearrangementScenario(pair, parts, repertoire, context);
    }

    private IEnumerable<RearrangementScenario> FindEach(int[] sources)
    {
        long done = 0;
        bool hasWarnedOfContent = false,
            hasWarnedOfSize = false;
        foreach (int source in sources)
        {
            foreach (int target in Enumerable.Range(0, Names.Count).Where(target => target != source))
            {
                context.Report("Finding scenarios", done++, (long)sources.Length * (Names.Count - 1));
                if (TryFind(source, target) is not { } scenario)
                    continue;
                if (!scenario.Pair.IsWhole && !hasWarnedOfContent)
                    context.Warn(
                        $"Some pairs differ in gene content, such as {scenario.Pair}. The steps move only "
                            + "the genes that occur exactly once in both genomes. The others are listed in "
                            + "Lost, Gained and Repeated."
                    );
                if (!scenario.IsShortest && !hasWarnedOfSize)
                    context.Warn(
                        $"Some scenarios may not be the shortest, such as that of {scenario.Pair}. Too "
                            + "many genes are rearranged for a full search, so the best scenario that was "
                            + "found is given. IsShortest tells you which scenarios are proven to be the "
                            + "shortest."
                    );
                hasWarnedOfContent |= !scenario.Pair.IsWhole;
                hasWarnedOfSize |= !scenario.IsShortest;
                yield return scenario;
            }
        }
    }

    private RearrangementScenario? TryFind(int source, int target)
    {
        try
        {
            return Find(source, target);
        }
        catch (GeneOrderException fault) when (options.OnFault is not null)
        {
            options.OnFault(fault);
            return null;
        }
    }

    private GeneOrderException NoScenario(ScenarioPair pair, bool isProven) =>
        new(
            ErrorCode.NoScenario,
            $"No scenario of only {string.Join(" and ", types)} {(isProven ? "exists" : "was found")} "
                + $"that leads from {Wording.Quote(pair.SourceName)} to {Wording.Quote(pair.TargetName)} and "
                + "keeps their common intervals. If you include Inversion among the types, there is always "
                + "such a scenario."
        );
}
