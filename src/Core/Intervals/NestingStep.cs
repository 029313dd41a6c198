using NestedIntervals.Nesting;

namespace NestedIntervals.Clusters;

/// <summary>One interval in a chain that grows from a single gene, with the genes that it adds.</summary>
public sealed class NestingStep : GeneInterval
{
    private readonly GeneInterval target;
    private readonly FoundInterval? previous;

    internal NestingStep(GeneInterval target, int step, FoundInterval found, FoundInterval? previous)
        : base(target.Tree, found)
    {
        this.target = target;
        this.previous = previous;
        Step = step;
    }

    /// <summary>The interval that the chain leads to, as in 4..9.</summary>
    public string Interval => target.ToString();

    /// <summary>The place in the chain, from 1 for the single gene.</summary>
    public int Step { get; }

    /// <summary>How many genes this step adds.</summary>
    public int AddedCount => Size - (previous?.Size ?? 0);

    /// <summary>The genes that this step adds, in the order of the reference.</summary>
    public LazyList<string> AddedGenes
    {
        get
        {
            int genes = Tree.GeneCount,
                kept = previous?.Size ?? 0;
            int keptFrom = previous is { } inner ? (inner.Start - Found.Start + genes) % genes : 0;

            // Only the whole circle can hold an arc that passes its own end.
            int skipped = Math.Max(0, keptFrom + kept - genes);
            return new LazyList<string>(AddedCount, index =>
                Tree.NameOf((Found.Start + (skipped + index < keptFrom ? skipped + index : index + kept)) % genes)
            );
        }
    }

    private protected override IEnumerable<object?> ComparedParts() => [target, Step, Start, Size];
}
