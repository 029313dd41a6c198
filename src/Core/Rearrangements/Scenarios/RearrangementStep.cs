using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements.Scenarios;

namespace NestedIntervals.Rearrangements;

/// <summary>One event on the way from a genome to another.</summary>
public sealed class RearrangementStep : ComparableValue
{
    internal RearrangementStep(
        RearrangementScenario scenario,
        int step,
        RearrangementType type,
        Change change,
        string? alternative
    )
    {
        (Scenario, Step, Type, Change, Alternative) = (scenario, step, type, change, alternative);
        Description = new Narrator(scenario.Pair).Tell(change, type);
    }

    /// <summary>The name of the genome that the scenario starts from.</summary>
    public string Source => Scenario.Source;

    /// <summary>The name of the genome that it leads to.</summary>
    public string Target => Scenario.Target;

    /// <summary>The number of this step, from 1.</summary>
    public int Step { get; }

    /// <summary>The number of steps in the scenario.</summary>
    public int StepCount => Scenario.StepCount;

    /// <summary>The kind of event.</summary>
    public RearrangementType Type { get; }

    /// <summary>The kind as text, for JSON.</summary>
    public string TypeName => Type.ToString();

    /// <summary>
    /// The genes that moved, without signs, in their order before the step. Where two sets pass each other, the
    /// smaller.
    /// </summary>
    public LazyList<string> Genes => new(Change.Moved.Length, index => Scenario.Pair.NameOf(Change.Moved[index]));

    /// <summary>The event in one sentence.</summary>
    public string Description { get; }

    /// <summary>
    /// Whether it is proven that no scenario of the allowed kinds which keeps the common intervals has fewer steps.
    /// </summary>
    public bool IsShortest => Scenario.IsShortest;

    /// <summary>
    /// Other events that do the work of this step and those that it goes with, in as many steps. Null if none were
    /// found.
    /// </summary>
    public string? Alternative { get; }

    /// <summary>The genes that only the source has.</summary>
    public LazyList<string> Lost => Scenario.Lost;

    /// <summary>The genes that only the target has.</summary>
    public LazyList<string> Gained => Scenario.Gained;

    /// <summary>The genes that either genome has more than once.</summary>
    public LazyList<string> Repeated => Scenario.Repeated;

    /// <summary>The order of the shared genes after the step.</summary>
    public GeneOrder Result =>
        field ??= Scenario.Pair.ToGenome($"{Source} to {Target}, step {Wording.Digits(Step)}", Change.After);

    /// <summary>The same order as signed names, for tables.</summary>
    public LazyList<string> ResultGenes => new(Change.After.Length, index => Result.Table.GeneAt(index).ToString());

    internal RearrangementScenario Scenario { get; }

    internal Change Change { get; }

    /// <summary>The sentence.</summary>
    public override string ToString() => Description;

    private protected override IEnumerable<object?> ComparedParts() =>
        new object[] { Source, Target, Step, Description }.Concat(InOneCase(ResultGenes));
}
