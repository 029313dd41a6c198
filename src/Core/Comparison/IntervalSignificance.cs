using NestedIntervals.Clusters;
using NestedIntervals.Nesting;
using NestedIntervals.Trees;

namespace NestedIntervals.Comparison;

/// <summary>
/// A maximal b-nested interval, together with how often shuffled genomes have one that is at least as large.
/// </summary>
public sealed class IntervalSignificance : GeneInterval
{
    private IntervalSignificance(GeneInterval interval, int b, int trials, int seed, int trialsAsLarge)
        : base(interval.Tree, interval.Found)
    {
        B = b;
        Trials = trials;
        Seed = seed;
        TrialsAsLarge = trialsAsLarge;
    }

    /// <summary>(1 + <see cref="TrialsAsLarge"/>) / (1 + <see cref="Trials"/>).</summary>
    public double PValue => (1.0 + TrialsAsLarge) / (1.0 + Trials);

    /// <summary>The number of trials whose largest b-nested interval has at least as many genes.</summary>
    public int TrialsAsLarge { get; }

    /// <summary>The number of shuffles.</summary>
    public int Trials { get; }

    /// <summary>The seed, which repeats the result on any machine.</summary>
    public int Seed { get; }

    /// <summary>The maximum number of genes that one step may add.</summary>
    public int B { get; }

    /// <summary>
    /// Tests each maximal b-nested interval against genomes shuffled in order and strand. O(trials * Kn), on all cores.
    /// </summary>
    /// <param name="tree">A tree built from genomes.</param>
    /// <param name="b">The most genes that one step may add.</param>
    /// <param name="trials">The number of shuffles.</param>
    /// <param name="seed">The seed of the shuffles.</param>
    /// <param name="sizes">The sizes to report; two or more by default.</param>
    /// <param name="context">Cancellation and progress.</param>
    public static IReadOnlyList<IntervalSignificance> Measure(
        IntervalTree tree,
        int b,
        int trials,
        int seed,
        SizeRange? sizes = null,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        CheckTrials(trials);
        tree.RequireGenomes();
        var clusters = tree.FindMaximal(b, sizes, context).ToList();
        int[] asLarge = clusters.Count > 0 ? TrialsReaching(tree, b, trials, seed, context) : [];
        return clusters.ConvertAll(cluster => new IntervalSignificance(
            cluster,
            b,
            trials,
            seed,
            asLarge[cluster.Size]
        ));
    }

    internal static void CheckTrials(int trials)
    {
        if (trials < 1)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"The number of trials must be 1 or more, not {Wording.Digits(trials)}."
            );
        Limits.Check(trials, Limits.Trials, "trials");
    }

    private protected override IEnumerable<object?> ComparedParts() =>
        base.ComparedParts().Concat([B, Trials, Seed, TrialsAsLarge]);

    /// <summary>For each size, the number of trials whose largest b-nested interval is at least that big.</summary>
    private static int[] TrialsReaching(IntervalTree tree, int b, int trials, int seed, WorkContext context)
    {
        var observed = tree.RequireGenomes();
        int[][] sizes = ShuffledGenomes.ChromosomeSizes(observed, context);

        // Small trials go in bundles, so that threads do not contend for every one.
        long genesInTrial = (long)tree.GeneCount * tree.GenomeCount;
        int bundle = (int)Math.Max(1, context.Thresholds.GenesInBundleOfTrials / genesInTrial);
        int bundles = (trials + bundle - 1) / bundle;
        var benches = new Bench?[Workers.CountFor(bundles, context)];
        Workers.ForEach(bundles, benches.Length, context, (worker, item, own) =>
        {
            own.Report("Shuffling genomes", item, bundles);
            var bench = benches[worker] ??= new Bench(
                new ShuffledGenomes(observed, sizes, seed),
                context.ForOneThread()
            );
            for (int trial = item * bundle, end = Math.Min(trials, trial + bundle); trial < end; trial++)
                bench.Run(trial, tree.Kind, b);
        });

        int[] reaching = new int[tree.GeneCount + 2];
        for (int size = tree.GeneCount; size >= 1; size--)
        {
            reaching[size] = reaching[size + 1];
            foreach (var bench in benches)
                reaching[size] += bench?.TrialsByLargest[size] ?? 0;
        }

        return reaching;
    }

    /// <summary>One thread's buffers and results.</summary>
    private sealed class Bench(ShuffledGenomes shuffled, WorkContext context)
    {
        private readonly TreeBuilder builder = new();
        private readonly NestedForest nested = new();

        public int[] TrialsByLargest { get; } = new int[shuffled.GeneCount + 1];

        public void Run(int trial, IntervalKind kind, int b)
        {
            shuffled.Trial = trial;
            var tree = builder.Build(shuffled, kind, context);
            TrialsByLargest[IntervalCounter.LargestSize(nested.Compute(tree, context), b)]++;
        }
    }
}
