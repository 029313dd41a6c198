using NestedIntervals.Genomes;
using NestedIntervals.Nesting;

namespace NestedIntervals.Clusters;

/// <summary>A gene cluster: a stretch of the reference that is an interval in every genome.</summary>
public class GeneInterval
{
    internal GeneInterval(IntervalTree tree, in Hit hit)
    {
        Tree = tree;
        Hit = hit;
    }

    /// <summary>The kind of interval.</summary>
    public IntervalKind Kind => Tree.Kind;

    /// <summary>The rank of the first gene among the reference's analysed genes, from 1.</summary>
    public int Start => Hit.Start + 1;

    /// <summary>The rank of the last gene. It is less than <see cref="Start"/> when an arc passes the origin.</summary>
    public int End => ((Hit.Start + Hit.Size - 1) % Tree.GeneCount) + 1;

    /// <summary>The number of genes.</summary>
    public int Size => Hit.Size;

    /// <summary>The smallest b at which the interval is b-nested.</summary>
    public int MinimumB => Hit.MinimumB;

    /// <summary>Whether the interval is a node of the tree, for some choice of origin if on a circle.</summary>
    public bool IsStrong => Hit.IsStrong;

    /// <summary>The unsigned names of the genes in the order of the reference. They cost nothing until read.</summary>
    public LazyList<string> Genes => Tree.GenesFrom(Hit.Start, Hit.Size);

    internal IntervalTree Tree { get; }

    internal Hit Hit { get; }

    /// <summary>
    /// Why the interval is nested: intervals from one gene up to this one, none adding more than <see cref="MinimumB"/>
    /// genes.
    /// </summary>
    /// <param name="context">Cancellation.</param>
    public IReadOnlyList<NestingStep> GetNestingChain(WorkContext? context = null)
    {
        context ??= WorkContext.Silent;
        var path = NestingPath.To(Hit, Tree.Nested(context), Tree.Inside(context), context);
        return new LazyList<NestingStep>(path.Count, index => new NestingStep(
            this,
            index + 1,
            path[index],
            index > 0 ? path[index - 1] : null
        ));
    }

    /// <summary>
    /// Where the interval lies in each genome. O(K * size), after O(Kn) for the first interval of a tree.
    /// </summary>
    /// <param name="context">Cancellation.</param>
    public IReadOnlyList<IntervalOccurrence> GetOccurrences(WorkContext? context = null)
    {
        context ??= WorkContext.Silent;
        var maps = Tree.Maps(context);
        return Array.ConvertAll(maps, map =>
        {
            context.Poll();
            return new IntervalOccurrence(this, map, maps[0]);
        });
    }

    /// <summary>The ranks of the ends, as in 4..9.</summary>
    public override string ToString() => $"{Wording.Digits(Start)}..{Wording.Digits(End)}";

    internal RegionGroup ToGroup(WorkContext context)
    {
        List<Region> regions = [.. GetOccurrences(context).Select(occurrence => occurrence.Region)];
        return new RegionGroup(Genes.ToString(), Genes, regions, regions.ConvertAll(region => region.Genome));
    }
}
