using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements.Groups;

namespace NestedIntervals.Rearrangements;

/// <summary>One distinct gene order, and the genomes that have it.</summary>
public class GeneOrderGroup : ComparableValue
{
    private static readonly LazyList<string> None = Lists.Of<string>([]);

    internal GeneOrderGroup(int number, GeneOrder order, bool isPartial) =>
        (Number, Order, IsPartial) = (number, order, isPartial);

    /// <summary>The place in the list, from 1 for the commonest order.</summary>
    public int Number { get; }

    /// <summary>The number of genomes with exactly this order.</summary>
    public int Count => Genomes.Count;

    /// <summary>Their names, in input order.</summary>
    public LazyList<string> Genomes { get; internal init; } = None;

    /// <summary>
    /// The names of genomes that lack some genes, and have the rest in this order. Each may fit other orders too.
    /// </summary>
    public LazyList<string> PartialGenomes { get; internal init; } = None;

    /// <summary>Whether this order itself lacks genes, and is listed because it fits no fuller one.</summary>
    public bool IsPartial { get; }

    /// <summary>The usual genes that the order lacks.</summary>
    public LazyList<string> Missing { get; internal init; } = None;

    /// <summary>The genes, or copies of genes, that it has beyond the usual ones.</summary>
    public LazyList<string> Extra { get; internal init; } = None;

    /// <summary>
    /// The first genome with this order, without the genes that were excluded. A circle goes before a linear record.
    /// </summary>
    public GeneOrder Order { get; }

    /// <summary>The genes of that genome as signed names, for tables.</summary>
    public LazyList<string> OrderGenes => new(Order.GeneCount, index => Order.Table.GeneAt(index).ToString());

    /// <summary>The distinct orders of some genomes, commonest first, and then those that are partial.</summary>
    /// <param name="genomes">The genomes.</param>
    /// <param name="options">How they are prepared.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static IReadOnlyList<GeneOrderGroup> Of(
        IEnumerable<GeneOrder> genomes,
        OrderOptions? options = null,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        var prepared = new PreparedGenomes(genomes, options ?? new OrderOptions(), context);
        return new Grouping(prepared, areLoci: false, context).Groups();
    }

    /// <summary>The name of the genome that stands for the order.</summary>
    public override string ToString() => Order.Name;

    private protected override IEnumerable<object?> ComparedParts() =>
        new object[] { Number, Count, Order }
            .Concat(Genomes)
            .Concat(PartialGenomes);
}
