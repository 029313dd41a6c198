using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Comparison;

/// <summary>Compares genomes in pairs, on all cores. Results come in input order, a batch at a time.</summary>
public sealed class GenomeComparer
{
    /// <summary>A batch is some tens of milliseconds of work, so that results stream and threads seldom wait.</summary>
    private const int GenesPerBatch = 4_000_000;
    private const int GenesPerItem = 8_000;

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
        if (
            this.options.Metric != DistanceMetric.Interval
            && (this.options.B is not null || this.options.Kind != IntervalKind.Common)
        )
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"Kind and B choose intervals, so they do not go with the metric {this.options.Metric}."
            );
        prepared =
            this.options.Metric == DistanceMetric.Interval
                ? null
                : new PreparedGenomes(genomes, this.options, this.context);
        this.genomes = prepared?.Matched ?? this.options.Shape(genomes, this.context);
        if (this.genomes.Length < 2)
            throw new GeneOrderException(
                ErrorCode.TooFewGenomes,
                $"A comparison needs two genomes or more, and got {Wording.Digits(this.genomes.Length)}."
            );
        Limits.Check(this.genomes.Length, Limits.Genomes, "genomes");
        names = DistinctNames.Of(this.genomes);
    }

    /// <summary>The genomes' names, made distinct.</summary>
    public IReadOnlyList<string> Names => names;

    /// <summary>Every pair once: the first genome with each later one, then the second, and so on.</summary>
    public IEnumerable<GenomeComparison> CompareAll() => Compare([.. Enumerable.Range(0, genomes.Length)]);

    /// <summary>Each of some genomes with all the others, every pair once.</summary>
    /// <param name="references">Their indexes.</param>
    public IEnumerable<GenomeComparison> Compare(IReadOnlyList<int> references)
    {
        if (references.Any(index => (uint)index >= (uint)genomes.Length))
            throw new GeneOrderException(ErrorCode.InvalidArgument, "A reference is not the index of a genome.");
        return Score(references)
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
        bool hasWarnedOfContent = false,
            hasWarnedOfCircles = false;
        foreach (var (batch, count) in Batches([.. references.Distinct()]))
        {
            for (int index = 0; index < count; index++)
            {
                var pair = batch[index];
                bool isUnequal =
                    pair.Score.GeneCount < Math.Max(genomes[pair.First].GeneCount, genomes[pair.Second].GeneCount);
                if (
                    (
                        pair.Score.Possible == 0 || (isUnequal && options.Strict)
                            ? Fault(pair)
                            : prepared?.CheckStrands(pair.First, pair.Second)
                    ) is
                    { } refusal
                )
                {
                    (options.OnFault ?? (fault => throw fault))(refusal);
                    continue;
                }

                if (isUnequal && !hasWarnedOfContent)
                    context.Warn(
                        $"Some pairs differ in gene content, first {Describe(pair)}. Each pair is compared on the genes that occur exactly once in both; see GeneCount."
                    );
                if (pair.Score.HasOpenedCircles && !hasWarnedOfCircles)
                    WarnOfOpenedCircles();
                hasWarnedOfContent |= isUnequal;
                hasWarnedOfCircles |= pair.Score.HasOpenedCircles;
                yield return pair;
            }
        }
    }

    private IEnumerable<(ScoredPair[] Batch, int Count)> Batches(int[] references)
    {
        if (prepared is null)
            GenomeWarnings.BeforeAnalysis(genomes, options.Kind, context);
        var numbering = new GeneNumbering(genomes, keepAll: true, context);
        var scorers = new IPairScorer?[Math.Max(1, context.MaximumThreads)];
        int longest = genomes.Max(genome => genome.GeneCount),
            pairsPerItem = Math.Max(1, GenesPerItem / longest);
        long total =
                ((long)references.Length * (genomes.Length - 1))
                - ((long)references.Length * (references.Length - 1) / 2),
            done = 0;
        var batch = new ScoredPair[
            Math.Min(total, Math.Max(4L * scorers.Length, GenesPerBatch / Math.Max(32, longest)))
        ];

        // The pairs still to come are the genomes from `second` on, for the references from `row` on.
        bool[] isFinished = new bool[genomes.Length];
        for (int row = 0, second = 0; done < total; )
        {
            int count = 0;
            for (; count < batch.Length && row < references.Length; second++)
            {
                if (second == genomes.Length)
                    (isFinished[references[row]], row, second) = (true, row + 1, -1);
                else if (second != references[row] && !isFinished[second])
                    batch[count++] = new ScoredPair(references[row], second, default);
            }

            int items = (count + pairsPerItem - 1) / pairsPerItem;
            Workers.ForEach(items, Workers.CountFor(items, context), context, (worker, item, own) =>
            {
                own.Report("Comparing pairs", done + ((long)item * pairsPerItem), total);
                var scorer = scorers[worker] ??= NewScorer(numbering);
                for (int index = item * pairsPerItem, end = Math.Min(count, index + pairsPerItem); index < end; index++)
                    batch[index] = batch[index] with { Score = scorer.Score(batch[index].First, batch[index].Second) };
            });
            done += count;
            yield return (batch, count);
        }
    }

    private IPairScorer NewScorer(GeneNumbering numbering) =>
        prepared is null
            ? new IntervalScorer(genomes, numbering, options.Kind, options.B ?? int.MaxValue, context.Cancellation)
            : new RearrangementScorer(prepared, numbering, options.Metric, context.Cancellation);

    private void WarnOfOpenedCircles()
    {
        const string Remedy =
            " If the linear records were cut from circles, give -Topology Circular, or a -Metric that closes them, such as Dcj.";
        bool canClose = Array.TrueForAll(genomes, genome => genome.Parts.Length == 1);
        GenomeWarnings.OpenedCircles(
            new WorkContext { OnWarning = message => context.Warn(canClose ? message + Remedy : message) }
        );
    }

    private string Describe(ScoredPair pair) =>
        $"{Wording.Quote(names[pair.First])} and {Wording.Quote(names[pair.Second])}";

    private GeneOrderException Fault(ScoredPair pair) =>
        pair.Score switch
        {
            { GeneCount: 0 } => SetAsideGenes.NothingShared(
                "both " + Describe(pair),
                [genomes[pair.First], genomes[pair.Second]]
            ),
            { IsSplit: true } => new GeneOrderException(
                ErrorCode.SeveralChromosomes,
                $"The inversion distance needs one chromosome in each genome, and the genes that {Describe(pair)} share lie on more. The metric Dcj takes any chromosomes."
            ),
            { GeneCount: 1 } when prepared is not null => new GeneOrderException(
                ErrorCode.NoSharedGenes,
                $"{Describe(pair)} share only one gene, so they have no order to compare."
            ),
            { Possible: 0 } => new GeneOrderException(
                ErrorCode.NoSharedGenes,
                $"{Describe(pair)} share {Wording.Count(pair.Score.GeneCount, "gene")} and no two on a chromosome, so they have no order to compare."
            ),
            _ => new GeneOrderException(
                ErrorCode.UnequalGeneContent,
                $"The comparison is strict, and {Describe(pair)} differ in content: only {Wording.Count(pair.Score.GeneCount, "gene")} occur exactly once in both."
            ),
        };
}

internal readonly record struct ScoredPair(int First, int Second, PairScore Score);
