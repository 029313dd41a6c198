using NestedIntervals.Genomes;
using NestedIntervals.Intervals;
using NestedIntervals.Nesting;

namespace NestedIntervals.Clusters;

/// <summary>A gene cluster: a stretch of the reference that is an interval in every genome.</summary>
public class GeneInterval
{
    internal GeneInterval(IntervalTree tree, in FoundInterval found)
    {
        Tree = tree;
        Found = found;
    }

    /// <summary>The kind of interval.</summary>
    public IntervalKind Kind => Tree.Kind;

    /// <summary>The rank of the first gene among the reference's analysed genes, from 1.</summary>
    public int Start => Found.Start + 1;

    /// <summary>The rank of the last gene. It is less than <see cref="Start"/> when an arc passes the origin.</summary>
    public int End => ((Found.Start + Found.Size - 1) % Tree.GeneCount) + 1;

    /// <summary>The number of genes.</summary>
    public int Size => Found.Size;

    /// <summary>The smallest b at which the interval is b-nested.</summary>
    public int MinimumB => Found.MinimumB;

    /// <summary>Whether the interval is a node of the tree, for some choice of origin if on a circle.</summary>
    public bool IsStrong => Found.IsStrong;

    /// <summary>The unsigned names of the genes in the order of the reference. They cost nothing until read.</summary>
    public LazyList<string> Genes => Tree.GenesFrom(Found.Start, Found.Size);

    internal IntervalTree Tree { get; }

    internal FoundInterval Found { get; }

    internal FoundInterval Hit => Found;

    /// <summary>
    /// Why the interval is nested: intervals from one gene up to this one, none adding more than <see cref="MinimumB"/>
    /// genes.
    /// </summary>
    /// <param name="context">Cancellation.</param>
    public IReadOnlyList<NestingStep> GetNestingChain(WorkContext? context = null)
    {
        context ??= WorkContext.Silent;
        var path = NestingPath.To(Found, Tree.Nested(context), Tree.Inside(context), context);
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
        var heading = new Lazy<Result>(() => HeadingIn(maps));
        return Array.ConvertAll(maps, map =>
        {
            context.Poll();
            return new IntervalOccurrence(IntervalPlace.In(map, this, maps[0]), ToString(), heading);
        });
    }

    /// <summary>The ranks of the ends, as in 4..9.</summary>
    public override string ToString() => TextWatch.Report(this, $"{Wording.Digits(Start)}..{Wording.Digits(End)}");

    internal Result ToResult(WorkContext context)
    {
        var occurrences = GetOccurrences(context);
        List<Region> regions = [.. occurrences.Select(occurrence => occurrence.Region)];
        return occurrences[0].Selection.Heading with
        {
            Regions = regions,
            Genomes = regions.ConvertAll(region => region.Genome),
        };
    }

    /// <summary>It names no genomes, since an occurrence says nothing about the others.</summary>
    private Result HeadingIn(GenomeMap[] maps) =>
        new(Genes.ToString(), Genes, [], [])
        {
            Kind = ResultKind.Interval,
            Id = new(() => new(ResultId.Hash(Genes), ResultId.Hash(maps.Select(map => map.Name)))),
            Tag = ToString(),
        };
}
