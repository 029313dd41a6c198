namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// The best plan known for some task, and the best that is as short but has other events. Choices combine like sums
/// and minima: <see cref="Then(Choice)"/> does two tasks, and <see cref="Or(Choice)"/> takes the better way to do one.
/// </summary>
internal readonly record struct Choice(Plan? Best, Plan? Rival = null)
{
    /// <summary>The steps of a task without a plan. Sums of a few do not overflow.</summary>
    public const int Impossible = int.MaxValue / 4;

    /// <summary>The task is done already.</summary>
    public static readonly Choice NoSteps = new(Plan.Empty);

    /// <summary>No plan is known. This is the default.</summary>
    public static Choice Unknown => default;

    public bool IsKnown => Best is not null;

    public int Steps => Best?.Steps ?? Impossible;

    /// <summary>Both tasks.</summary>
    public Choice Then(Choice next)
    {
        if (Best is null || next.Best is null)
            return Unknown;
        var rival = Rival?.Then(next.Best) ?? (next.Rival is null ? null : Best.Then(next.Rival));
        return new Choice(Best.Then(next.Best), rival);
    }

    public Choice Then(Plan next) => Then(new Choice(next));

    /// <summary>Either way to do one task.</summary>
    public Choice Or(Choice other) => Or(other.Best).Or(other.Rival);

    public Choice Or(Plan? plan)
    {
        if (plan is null || plan.Steps > Steps)
            return this;
        if (Best is null || plan.Steps < Steps)
            return new Choice(plan);
        if (plan.Weight < Best.Weight)
            return new Choice(plan, plan.Signature == Best.Signature ? Rival : Best);
        return plan.Signature != Best.Signature && (Rival is null || plan.Weight < Rival.Weight)
            ? new Choice(Best, plan)
            : this;
    }
}

/// <summary>What a search found, and how many steps any plan needs at least.</summary>
internal readonly record struct Outcome(Choice Choice, int Bound)
{
    /// <summary>It is proven that there is no plan.</summary>
    public static Outcome Impossible => AtLeast(Choice.Impossible);

    /// <summary>Nothing was found, but some number of steps is proven to be needed.</summary>
    public static Outcome AtLeast(int steps) => new(Choice.Unknown, steps);

    public bool IsProven => Choice.Steps <= Bound;

    public Outcome With(Outcome other) => new(Choice.Or(other.Choice), Math.Max(Bound, other.Bound));
}

/// <summary>An order that a search may start from, and what it takes to get there.</summary>
internal readonly record struct Start(int[] Order, Choice Before);
