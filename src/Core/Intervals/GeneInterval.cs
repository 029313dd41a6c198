using NestedIntervals.Genomes;
using NestedIntervals.Intervals;
using NestedIntervals.Nesting;

namespace NestedIntervals.Clusters;

/// <summary>A gene cluster: a stretch of the reference that is an interval in every genome.</summary>
/// <remarks>
/// Intervals are equal if they have the same genes at the same ranks, and they sort by start and then by size. Nothing
/// but their ranks is worked out until it is read.
/// </remarks>
public class GeneInterval : ComparableValue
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
    public LazyList<string> Genes => EachGene(Tree.NameOf);

    /// <summary>What the reference's own file calls the same genes, such as their locus tags.</summary>
    public LazyList<string> GeneIds =>
        Tree.Shared is { } shared ? EachGene(rank => ReferenceTable!.IdAt(shared.ReferencePosition(rank))) : Genes;

    /// <summary>
    /// The symbols of the same genes in the reference's own file, with an empty text for a gene that has none. The list
    /// is empty if the file has no symbols at all.
    /// </summary>
    public LazyList<string> Symbols =>
        ReferenceTable?.Symbols is { } symbols
            ? EachGene(rank => symbols[Tree.Shared!.ReferencePosition(rank)] ?? "")
            : Tree.GenesFrom(0, 0);

    /// <summary>The name of the reference's chromosome, or null for a tree read from bracket notation.</summary>
    public string? Chromosome => Place?.Chromosome.Name;

    /// <summary>The first base in the reference, counted from 1, where known.</summary>
    public long? StartPosition => Place?.BasePairs()?.Start;

    /// <summary>
    /// The last base in the reference, where known. It is less than <see cref="StartPosition"/> for a span over the
    /// origin.
    /// </summary>
    public long? EndPosition => Place?.BasePairs()?.End;

    /// <summary>
    /// The largest number of set-aside genes that lie among the interval's genes in any genome. O(K * size).
    /// </summary>
    public int Interruptions =>
        Tree.SetAside.Total == 0
            ? 0
            : Tree.Maps(WorkContext.Silent).Max(map => map.Locate(Found.Start, Size, Tree.IsCircular).Length) - Size;

    /// <summary>
    /// A short text that stands for the set of genes. It is the same under any reference and in every session.
    /// </summary>
    public string Key => Tree.Keys.Of(Found.Start, Size);

    internal IntervalTree Tree { get; }

    internal FoundInterval Found { get; }

    private GeneTable? ReferenceTable => Tree.Shared?.Genomes[0].Table;

    private Region? Place => Tree.Shared is { } shared ? IntervalPlace.InReference(shared, Found.Start, Size) : null;

    /// <summary>
    /// Why the interval is nested: intervals from one gene up to this one, none adding more than <see cref="MinimumB"/>
    /// genes.
    /// </summary>
    /// <param name="context">Cancellation.</param>
    public IReadOnlyList<NestingStep> GetNestingChain(WorkContext? context = null)
    {
        context ??= WorkContext.Silent;
        if (MinimumB == int.MaxValue)
            return [];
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

    private protected override IEnumerable<object?> ComparedParts() =>
        new object[] { Start, Size }.Concat(InOneCase(Genes));

    private LazyList<string> EachGene(Func<int, string> textOfRank) =>
        new(Size, index => textOfRank((Found.Start + index) % Tree.GeneCount));

    /// <summary>It names no genomes, since an occurrence says nothing about the others.</summary>
    private Result HeadingIn(GenomeMap[] maps) =>
        new(Genes.ToString(), Genes, [], [])
        {
            Kind = ResultKind.Interval,
            Id = new(() => new(ResultId.Hash(Genes), ResultId.Hash(maps.Select(map => map.Name)))),
            Tag = ToString(),
        };
}
