using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Comparison;

/// <summary>Compares genomes in pairs, on all cores. Results come in input order, a batch at a time.</summary>
/// <example>
/// <code>
/// var comparer = new GenomeComparer(genomes, new ComparisonOptions { Metric = DistanceMetric.Dcj });
/// foreach (var pair in comparer.CompareAll())
///     Console.WriteLine($"{pair.Reference} to {pair.Genome}: {pair.Distance}");
/// </code>
/// </example>
public sealed class GenomeComparer
{
    /// <summary>Each pair has a cost of its own, so shorter genomes count as this long.</summary>
    private const int LeastGenesCounted = 32;

    private const int LeastPairsForThread = 4;

    private readonly GeneOrder[] genomes;
    private readonly string[] names;
    private readonly ComparisonOptions options;
    private readonly WorkContext context;

    /// <summary>Null for intervals, which take genomes as every analysis of intervals does.</summary>
    private readonly PreparedGenomes? prepared;

    /// <summary>Prepares to compare some genomes.</summary>
    /// <param name="genomes">Two or more genomes.</param>
    /// <param name="options">What to count.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public GenomeComparer(
        IEnumerable<GeneOrder> genomes,
        ComparisonOptions? options = null,
        WorkContext? context = null
    )
    {
        this.options = options ?? new ComparisonOptions();
        this.context = context ?? WorkContext.Silent;
        IntervalTree.CheckB(this.options.B ?? 1);
        bool countsIntervals = this.options.Metric == DistanceMetric.Interval;
        if (!countsIntervals && (this.options.B is not null || this.options.Kind != IntervalKind.Common))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "ComparisonOptions.Kind and ComparisonOptions.B choose intervals, so they cannot be used "
                    + $"with the metric {this.options.Metric}."
            );
        prepared = countsIntervals ? null : new PreparedGenomes(genomes, this.options, this.context);
        this.genomes = prepared?.Matched ?? this.options.Shape(genomes, this.context);
        if (this.genomes.Length < 2)
            throw new GeneOrderException(
                ErrorCode.TooFewGenomes,
                "A comparison needs two genomes or more, but the input has " + $"{Wording.Digits(this.genomes.Length)}."
            );
        Limits.Check(this.genomes.Length, Limits.Genomes, "genomes");
        names = DistinctNames.Of(this.genomes);
        if (this.options.Metric == DistanceMetric.Breakpoint)
            prepared!.IgnoreStrandsUnlessKnown();
    }

    /// <summary>The genomes' names, made distinct.</summary>
    public IReadOnlyList<string> Names => names;

    /// <summary>Every pair once: the first genome with each later one, then the second, and so on.</summary>
    public IEnumerable<GenomeComparison> CompareAll() => Compare([.. Enumerable.Range(0, genomes.Length)]);

    /// <summary>Compares each of the chosen genomes with all the others. Every pair is returned once.</summary>
    /// <param name="references">Their indexes.</param>
    public IEnumerable<GenomeComparison> Compare(IReadOnlyList<int> references)
    {
        if (references.Any(index => (uint)index >= (uint)genomes.Length))
            throw new GeneOrderException(ErrorCode.InvalidArgument, "A reference is not the index of a genome.");
        return WarningOfUnequalCounts(Score(references))
            .Select(pair => new GenomeComparison(
                names[pair.First],
                names[pair.Second],
                options.Kind,
                options.B,
                options.Metric,
                pair.Score
            ));
    }

    /// <summary>As <see cref="Compare"/>, without an object for each pair.</summary>
    internal IEnumerable<ScoredPair> Score(IReadOnlyList<int> references)
    {
        var faults = new PairFaults(genomes, names, prepared, options.Strict, context);
        foreach (var batch in ScoreInBatches([.. references.Distinct()]))
        {
            foreach (var pair in batch)
            {
                if (faults.Check(pair) is not { } fault)
                    yield return pair;
                else if (options.OnFault is { } report)
                    report(fault);
                else
                    throw fault;
            }
        }
    }

    private IEnumerable<ScoredPair> WarningOfUnequalCounts(IEnumerable<ScoredPair> pairs)
    {
        var counts = new SharedGeneCounts();
        foreach (var pair in pairs)
        {
            counts.Add(pair.Score.GeneCount);
            yield return pair;
        }

        counts.WarnIfUnequal(
            "Compare their Similarity under ComparisonOptions.Metric = Breakpoint instead. To build a tree, "
                + "write that matrix with MatrixValue.NormalizedDistance.",
            context
        );
    }

    /// <summary>Every batch lies in the same array, filled anew.</summary>
    private IEnumerable<ArraySegment<ScoredPair>> ScoreInBatches(int[] references)
    {
        if (prepared is null)
            GenomeWarnings.BeforeAnalysis(genomes, options.Kind, context);
        var numbering = new GeneNumbering(genomes, keepAll: true, context);
        var scorers = new IPairScorer?[Math.Max(1, context.MaximumThreads)];
        int longest = genomes.Max(genome => genome.GeneCount);
        int pairsInBundle = Math.Max(1, context.Thresholds.GenesInBundleOfPairs / longest);
        int pairsInBatch = Math.Max(
            LeastPairsForThread * scorers.Length,
            context.Thresholds.GenesInBatchOfPairs / Math.Max(LeastGenesCounted, longest)
        );
        long pairsOfReferences = (long)references.Length * (references.Length - 1) / 2;
        long total = ((long)references.Length * (genomes.Length - 1)) - pairsOfReferences;

        using var pairs = PairsWith(references).GetEnumerator();
        var batch = new ScoredPair[Math.Min(total, pairsInBatch)];
        for (long done = 0; done < total; done += batch.Length)
        {
            int count = 0;
            while (count < batch.Length && pairs.MoveNext())
                batch[count++] = pairs.Current;
            int bundles = (count + pairsInBundle - 1) / pairsInBundle;
            Workers.ForEach(bundles, Workers.CountFor(bundles, context), context, (worker, bundle, own) =>
            {
                int first = bundle * pairsInBundle;
                own.Report("Comparing pairs", done + first, total);
                var scorer = scorers[worker] ??= NewScorer(numbering);
                for (int index = first; index < Math.Min(count, first + pairsInBundle); index++)
                    batch[index] = batch[index] with { Score = scorer.Score(batch[index].First, batch[index].Second) };
            });
            yield return new(batch, 0, count);
        }
    }

    /// <summary>Each reference with every genome but itself and the references before it, not yet scored.</summary>
    private IEnumerable<ScoredPair> PairsWith(int[] references)
    {
        bool[] hasBeenReference = new bool[genomes.Length];
        foreach (int reference in references)
        {
            hasBeenReference[reference] = true;
            for (int other = 0; other < genomes.Length; other++)
            {
                if (!hasBeenReference[other])
                    yield return new ScoredPair(reference, other, default);
            }
        }
    }

    private IPairScorer NewScorer(GeneNumbering numbering) =>
        prepared is null
            ? new IntervalScorer(genomes, numbering, options.Kind, options.B ?? int.MaxValue, context.ForOneThread())
            : new RearrangementScorer(prepared, numbering, options.Metric, context.ForOneThread());
}

internal readonly record struct ScoredPair(int First, int Second, PairScore Score);
