using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements.Planning;
using NestedIntervals.Rearrangements.Scenarios;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// A short series of events that turns one gene order into another, and keeps every common interval of the two intact.
/// </summary>
/// <example>
/// <code>
/// foreach (var step in RearrangementScenario.Find(genomes[0], genomes[1]).Steps)
///     Console.WriteLine(step.Description);
/// </code>
/// </example>
public sealed class RearrangementScenario : ComparableValue
{
    /// <summary>Each step holds its own order.</summary>
    private const int MostStepsTimesGenes = 50_000_000;

    private readonly List<RearrangementStep> steps = [];
    private readonly Repertoire repertoire;

    internal RearrangementScenario(ScenarioPair pair, List<Outcome> parts, Repertoire repertoire, WorkContext context)
    {
        (Pair, this.repertoire) = (pair, repertoire);
        IsShortest = parts.TrueForAll(part => part.IsProven);
        LowerBound = parts.Sum(part => Math.Min(part.Bound, part.Choice.Steps));
        Limits.Check(
            parts.Sum(part => (long)part.Choice.Steps) * GeneCount,
            MostStepsTimesGenes,
            "steps times genes in a scenario"
        );

        // Parts can come in any order, so they follow the source from left to right.
        int[] order = pair.Source,
            places = SignedOrder.Inverse(order);
        int PlaceOf(Choice part) => part.Best!.Edits().First().First.Min(range => places[range.From]);
        foreach (var (best, rival) in parts.Select(part => part.Choice).OrderBy(PlaceOf))
        {
            string? alternative = rival is null ? null : TellRival(rival, order, context);
            foreach (var change in Replay(best!, order, context))
            {
                steps.Add(new RearrangementStep(this, steps.Count + 1, TypeOf(change), change, alternative));
                order = change.After;
            }
        }
    }

    /// <summary>The name of the genome that the scenario starts from.</summary>
    public string Source => Pair.SourceName;

    /// <summary>The name of the genome that it leads to.</summary>
    public string Target => Pair.TargetName;

    /// <summary>The number of genes that occur exactly once in both, which are those that the steps move.</summary>
    public int GeneCount => Pair.Source.Length;

    /// <summary>The number of steps, which is 0 if those genes are in the same order.</summary>
    public int StepCount => steps.Count;

    /// <summary>
    /// Whether it is proven that no scenario of the allowed kinds which keeps the common intervals has fewer steps.
    /// </summary>
    public bool IsShortest { get; }

    /// <summary>The number of steps that any such scenario is proven to need.</summary>
    public int LowerBound { get; }

    /// <summary>Whether an equally short scenario of other events was found.</summary>
    public bool HasAlternative => steps.Exists(step => step.Alternative is not null);

    /// <summary>The genes that only the source has.</summary>
    public LazyList<string> Lost => Pair.Lost;

    /// <summary>The genes that only the target has.</summary>
    public LazyList<string> Gained => Pair.Gained;

    /// <summary>The genes that either genome has more than once.</summary>
    public LazyList<string> Repeated => Pair.Repeated;

    /// <summary>The steps in order.</summary>
    public LazyList<RearrangementStep> Steps => Lists.Of(steps);

    internal ScenarioPair Pair { get; }

    /// <summary>Finds a scenario for two genomes of one chromosome each.</summary>
    /// <param name="source">The genome to start from.</param>
    /// <param name="target">The genome to reach.</param>
    /// <param name="options">The kinds of step, and how genomes are prepared. A fault is always thrown.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static RearrangementScenario Find(
        GeneOrder source,
        GeneOrder target,
        ScenarioOptions? options = null,
        WorkContext? context = null
    ) => new ScenarioFinder([source, target], options, context).Find(0, 1);

    /// <summary>The two names.</summary>
    public override string ToString() => $"{Source} -> {Target}";

    private RearrangementType TypeOf(Change change) =>
        change.Type == RearrangementType.Transposition && !repertoire.Transposes
            ? RearrangementType.TandemDuplicationRandomLoss
            : change.Type;

    private IEnumerable<Change> Replay(Plan plan, int[] order, WorkContext context)
    {
        foreach (var edit in plan.Edits())
        {
            context.Poll();
            int[] line = edit.Apply(Pair.AsLine(order));
            int[] after = Pair.IsCircular ? [.. line, ForwardCode(line.Length)] : line;
            var change = new Change(order, after, Pair.IsCircular);
            yield return change;
            order = change.After;
        }
    }

    private string TellRival(Plan rival, int[] order, WorkContext context)
    {
        var narrator = new Narrator(Pair);
        string replaced =
            rival.Steps == 1
                ? $"step {Wording.Digits(steps.Count + 1)}"
                : $"steps {Wording.Digits(steps.Count + 1)} to {Wording.Digits(steps.Count + rival.Steps)}";
        var sentences = Replay(rival, order, context).Select(change => narrator.Tell(change, TypeOf(change)));
        return $"Instead of {replaced}: {string.Join(" Then ", sentences)}";
    }

    private protected override IEnumerable<object?> ComparedParts() =>
        [Source, Target, GeneCount, StepCount, .. steps, Lost.ToString(), Gained.ToString(), Repeated.ToString()];
}
