namespace NestedIntervals.Rearrangements.Planning;

/// <summary>A sequence of edits. Plans never change and share their parts, so joining two costs O(1).</summary>
internal sealed class Plan
{
    public static readonly Plan Empty = new(null, 0, 0);

    private readonly Edit? edit;
    private readonly Plan? first,
        second;

    public Plan(Edit? edit, long weight, ulong signature) =>
        (this.edit, Steps, Weight, Signature) = (edit, edit is null ? 0 : 1, weight, signature);

    private Plan(Plan first, Plan second)
    {
        (this.first, this.second) = (first, second);
        Steps = first.Steps + second.Steps;
        Weight = first.Weight + second.Weight;
        Signature = first.Signature + second.Signature;
    }

    public int Steps { get; }

    /// <summary>What decides between plans of one length: the sum of their moves' weights.</summary>
    public long Weight { get; }

    /// <summary>The same for the same events in any order.</summary>
    public ulong Signature { get; }

    public Plan Then(Plan next) =>
        this == Empty ? next
        : next == Empty ? this
        : new Plan(this, next);

    public IEnumerable<Edit> Edits()
    {
        var waiting = new Stack<Plan>([this]);
        while (waiting.Count > 0)
        {
            var plan = waiting.Pop();
            if (plan.edit is not null)
                yield return plan.edit;
            if (plan.first is null)
                continue;
            waiting.Push(plan.second!);
            waiting.Push(plan.first);
        }
    }
}
