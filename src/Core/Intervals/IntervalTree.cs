using NestedIntervals.Genomes;
using NestedIntervals.Intervals;
using NestedIntervals.Nesting;
using NestedIntervals.Trees;

namespace NestedIntervals.Clusters;

/// <summary>
/// All the intervals of one kind that some genomes share, in O(n) memory. A tree never changes, so threads can safely
/// share it.
/// </summary>
/// <example>
/// <code>
/// var tree = IntervalTree.Build(IntervalKind.Common, genomes);
/// foreach (var interval in tree.FindMaximal(b: 2))
///     Console.WriteLine(string.Join(" ", interval.Genes));
/// </code>
/// </example>
public abstract class IntervalTree : ComparableValue
{
    private readonly Func<int, string> nameOf;
    private NestedForest? nested;
    private LargestInside? inside;
    private Preorder? preorder;
    private GenomeMap[]? maps;
    private GeneSetKeys? keys;

    private protected IntervalTree(ChainForest forest, SharedGenes? shared, Func<int, string> nameOf)
    {
        Forest = forest;
        Shared = shared;
        this.nameOf = nameOf;
    }

    /// <summary>The kind of interval.</summary>
    public IntervalKind Kind => Forest.Kind;

    /// <summary>The number of genes analysed.</summary>
    public int GeneCount => Forest.GeneCount;

    /// <summary>The number of genomes, or 0 for a tree read from bracket notation.</summary>
    public int GenomeCount => Shared?.GenomeCount ?? 0;

    /// <summary>Whether the genomes were analysed as circles.</summary>
    public bool IsCircular => Forest.IsCircular;

    /// <summary>The analysed genes in the order of the reference.</summary>
    public LazyList<string> Genes => new(GeneCount, nameOf);

    /// <summary>The genes that were left out.</summary>
    public SetAsideGenes SetAside => Shared?.SetAside ?? SetAsideGenes.None;

    internal ChainForest Forest { get; }

    internal SharedGenes? Shared { get; }

    internal Preorder Preorder => LazyInitializer.EnsureInitialized(ref preorder, () => new Preorder(Forest))!;

    internal GeneSetKeys Keys => LazyInitializer.EnsureInitialized(ref keys, () => new GeneSetKeys(Genes))!;

    /// <summary>Builds the tree of either kind in O(Kn).</summary>
    /// <param name="kind">The kind of interval.</param>
    /// <param name="genomes">The genomes, of which the first is the reference unless the options say otherwise.</param>
    /// <param name="options">How to prepare them.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    /// <returns>A <see cref="PQTree"/> or a <see cref="ConservedIntervalTree"/>.</returns>
    public static IntervalTree Build(
        IntervalKind kind,
        IEnumerable<GeneOrder> genomes,
        TreeOptions? options = null,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        var shared = Share(kind, genomes, options ?? new TreeOptions(), context);
        using var builder = new BufferLoan<TreeBuilder>(shared.GeneCount, context.Thresholds);
        return Wrap(builder.Item.Build(shared, kind, context).Detach(), shared);
    }

    /// <summary>The b-nested intervals, lazily, by start and then by size. O(n + output).</summary>
    /// <param name="b">The most genes that one step may add.</param>
    /// <param name="sizes">The sizes to report; two or more by default.</param>
    /// <param name="context">Cancellation.</param>
    public IEnumerable<GeneInterval> FindNested(int b, SizeRange? sizes = null, WorkContext? context = null) =>
        List(CheckB(b), sizes ?? SizeRange.Default, strongOnly: false, context ?? WorkContext.Silent);

    /// <summary>The b-nested intervals that no other contains, by start. Sizes are filtered afterwards. O(n).</summary>
    /// <inheritdoc cref="FindNested" path="/param"/>
    public IEnumerable<GeneInterval> FindMaximal(int b, SizeRange? sizes = null, WorkContext? context = null) =>
        MaximalIntervals
            .List(Nested(context), CheckB(b), sizes ?? SizeRange.Default, context ?? WorkContext.Silent)
            .Select(found => new GeneInterval(this, found));

    /// <summary>All intervals, nested or not, lazily, by start and then by size. O(n + output).</summary>
    /// <inheritdoc cref="FindNested" path="/param[@name!='b']"/>
    public IEnumerable<GeneInterval> FindAll(SizeRange? sizes = null, WorkContext? context = null) =>
        FindNested(int.MaxValue, sizes, context);

    /// <summary>The strong intervals, by start and then by size. O(n).</summary>
    /// <inheritdoc cref="FindNested" path="/param[@name!='b']"/>
    public IEnumerable<GeneInterval> FindStrong(SizeRange? sizes = null, WorkContext? context = null) =>
        List(int.MaxValue, sizes ?? SizeRange.Default, strongOnly: true, context ?? WorkContext.Silent);

    /// <summary>The number of b-nested intervals, in O(n) and without listing them.</summary>
    /// <inheritdoc cref="FindNested" path="/param"/>
    public long CountNested(int b, SizeRange? sizes = null, WorkContext? context = null) =>
        IntervalCounter.Count(Nested(context), CheckB(b), sizes ?? SizeRange.Default);

    /// <summary>The count at b = 1 and at each b where it changes. O(n log n).</summary>
    /// <inheritdoc cref="FindNested" path="/param[@name!='b']"/>
    public IReadOnlyList<IntervalCount> GetSpectrum(SizeRange? sizes = null, WorkContext? context = null)
    {
        var rows = Spectrum.Of(Nested(context), sizes ?? SizeRange.Default, context ?? WorkContext.Silent);
        return new LazyList<IntervalCount>(rows.Count, index => new IntervalCount(
            this,
            rows[index].B,
            rows[index].Count
        ));
    }

    /// <summary>The tree as indented text.</summary>
    /// <param name="mostLines">How many nodes to show before the rest are only counted.</param>
    public string ToOutline(int mostLines = 200) => TreeOutline.Write(this, mostLines);

    /// <summary>
    /// As <see cref="Build"/>, in reused memory: the tree and its intervals are valid only during the call of
    /// <paramref name="use"/>.
    /// </summary>
    internal static void Lend(
        IntervalKind kind,
        IEnumerable<GeneOrder> genomes,
        TreeOptions options,
        WorkContext context,
        Action<IntervalTree> use
    )
    {
        var shared = Share(kind, genomes, options, context);
        using var builder = new BufferLoan<TreeBuilder>(shared.GeneCount, context.Thresholds);
        using var levels = new BufferLoan<NestedForest>(shared.GeneCount, context.Thresholds);
        var tree = Wrap(builder.Item.Build(shared, kind, context), shared);
        tree.nested = levels.Item.Compute(tree.Forest, context);
        use(tree);
    }

    internal static int CheckB(int b) =>
        b >= 1
            ? b
            : throw new GeneOrderException(
                ErrorCode.InvalidB,
                $"b must be 1 or more, not {Wording.Digits(b)}: it is the most genes that one step may add.",
                token: Wording.Digits(b)
            );

    internal IEnumerable<IntervalCount> CountEach(int[] values, SizeRange sizes, WorkContext context)
    {
        Func<int, long> countAt =
            values.Length > context.Thresholds.SeparateCounts
                ? ReadingSpectrum(sizes, context)
                : b => CountNested(b, sizes, context);
        foreach (int b in values)
        {
            context.Poll();
            yield return new IntervalCount(this, b, countAt(CheckB(b)));
        }
    }

    internal NestedForest Nested(WorkContext? context) =>
        LazyInitializer.EnsureInitialized(ref nested, () =>
            new NestedForest().Compute(Forest, context ?? WorkContext.Silent)
        )!;

    internal LargestInside Inside(WorkContext context) =>
        LazyInitializer.EnsureInitialized(ref inside, () => new LargestInside().Compute(Forest, context))!;

    /// <summary>Some genes from a rank on, over the origin if need be.</summary>
    internal LazyList<string> GenesFrom(int start, int count) =>
        new(count, index => nameOf((start + index) % GeneCount));

    internal string NameOf(int rank) => nameOf(rank);

    internal SharedGenes RequireGenomes() =>
        Shared
        ?? throw new GeneOrderException(
            ErrorCode.TooFewGenomes,
            "This needs the genomes, but a tree that was read from bracket notation does not have them."
        );

    /// <summary>Where the analysed genes lie in each genome. O(Kn) memory, so made only when asked for.</summary>
    internal GenomeMap[] Maps(WorkContext context) =>
        LazyInitializer.EnsureInitialized(ref maps, () => GenomeMap.OfAll(RequireGenomes(), context))!;

    private protected LazyList<TNode> ChildrenOf<TNode>(int node, Func<int, TNode> make) =>
        new(Preorder.ChildCount(node), index => make(Preorder.Child(node, index)));

    private protected sealed override IEnumerable<object?> ComparedParts()
    {
        foreach (object? part in new object[] { Kind, GeneCount, GenomeCount, IsCircular }.Concat(InOneCase(Genes)))
            yield return part;
        yield return ToString().ToUpperInvariant();
    }

    private static SharedGenes Share(
        IntervalKind kind,
        IEnumerable<GeneOrder> genomes,
        TreeOptions options,
        WorkContext context
    )
    {
        var shared = new SharedGenes(options.Shape(genomes), options.Strict, options.ExcludeGene, context);
        GenomeWarnings.BeforeAnalysis(shared.Genomes, kind, context);
        return shared;
    }

    private static IntervalTree Wrap(ChainForest forest, SharedGenes shared) =>
        forest.Kind == IntervalKind.Common
            ? new PQTree(forest, shared, shared.NameOf)
            : new ConservedIntervalTree(forest, shared);

    /// <summary>The count at any b, which is that of the last row of the spectrum up to it.</summary>
    private Func<int, long> ReadingSpectrum(SizeRange sizes, WorkContext context)
    {
        var rows = Spectrum.Of(Nested(context), sizes, context);
        var steps = rows.ConvertAll(row => row.B);
        return b =>
        {
            int found = steps.BinarySearch(b);
            return rows[found >= 0 ? found : ~found - 1].Count;
        };
    }

    private IEnumerable<GeneInterval> List(int b, SizeRange sizes, bool strongOnly, WorkContext context)
    {
        var lister = new IntervalLister(Nested(context), b, sizes, strongOnly, context);
        for (int count; (count = lister.Fill()) > 0; )
        {
            for (int index = 0; index < count; index++)
                yield return new GeneInterval(this, lister[index]);
        }
    }
}
