using NestedIntervals.Genomes;

namespace NestedIntervals.Trees;

/// <summary>Builds either tree: the genomes give a <see cref="MinMaxProfile"/>, and that the nodes.</summary>
/// <remarks>
/// Genomes only take intervals away. So they come in growing batches, and the rest are not read once there is nothing
/// left to take. O(Kn) time and O(n) memory. A builder keeps its buffers, because fresh memory costs as much as the
/// algorithm; it serves one thread at a time.
/// </remarks>
internal sealed class TreeBuilder
{
    /// <summary>Two shuffled genomes seldom share an interval with the reference.</summary>
    private const int FirstBatch = 2;
    private const int BatchGrowth = 8;

    private readonly ChainWriter writer = new();
    private readonly PQTreePass common;
    private readonly ConservedTreePass conserved;
    private readonly List<MinMaxProfile> profiles = [new()];

    public TreeBuilder()
    {
        common = new PQTreePass(writer);
        conserved = new ConservedTreePass(writer);
    }

    /// <summary>
    /// A forest that lasts until the next call, unless it is detached. On one thread, nothing is allocated once the
    /// buffers have grown.
    /// </summary>
    public ChainForest Build(IPermutations permutations, IntervalKind kind, WorkContext context)
    {
        if (permutations.GeneCount < 2)
        {
            writer.Reset(kind, permutations.GeneCount, permutations.IsCircular);
            return writer.Complete();
        }

        // The reference adds nothing but the breaks between its chromosomes.
        int added = permutations.IsReferenceSplit ? 0 : 1;
        int workers = Workers.CountForGenomes(permutations.GenomeCount - added, permutations.GeneCount, context);
        for (int worker = 0; worker < workers; worker++)
        {
            if (worker == profiles.Count)
                profiles.Add(new MinMaxProfile());
            profiles[worker].Reset(permutations, kind);
        }

        for (int batch = FirstBatch; ; batch *= BatchGrowth)
        {
            int count = Math.Min(batch, permutations.GenomeCount - added);
            Add(permutations, added, count, workers, context);
            added += count;
            if (added == permutations.GenomeCount)
                return Write(permutations, kind, context);
            if (profiles[0].HasAdjacency())
                continue;
            var forest = Write(permutations, kind, context);
            if (IsBare(forest, permutations))
                return forest;
        }
    }

    /// <summary>
    /// Whether a forest has only what no genome can take away: nothing, or a root that is the whole of every genome.
    /// </summary>
    private static bool IsBare(ChainForest forest, IPermutations permutations)
    {
        if (forest.Count != 1 || Reduction.MayHaveBreaks(permutations))
            return forest.Count == 0;
        return forest.Kind == IntervalKind.Common ? forest.IsPrime[0] : forest.IsCircular && forest[0].Links == 1;
    }

    private static void Add(MinMaxProfile profile, IPermutations permutations, int genome, WorkContext context)
    {
        context.Report("Building the tree", genome, permutations.GenomeCount);
        profile.Add(permutations, genome, context);
    }

    /// <summary>Afterwards the first profile holds all genomes so far.</summary>
    private void Add(IPermutations permutations, int first, int count, int workers, WorkContext context)
    {
        if (workers > 1)
        {
            AddInParallel(permutations, first, count, workers, context);
            return;
        }

        for (int genome = first; genome < first + count; genome++)
            Add(profiles[0], permutations, genome, context);
    }

    private void AddInParallel(IPermutations permutations, int first, int count, int workers, WorkContext context)
    {
        Workers.ForEach(count, workers, context, (worker, item, own) =>
            Add(profiles[worker], permutations, first + item, own)
        );
        for (int worker = 1; worker < workers; worker++)
            profiles[0].Merge(profiles[worker]);
    }

    private ChainForest Write(IPermutations permutations, IntervalKind kind, WorkContext context)
    {
        writer.Reset(kind, permutations.GeneCount, permutations.IsCircular);
        if (kind == IntervalKind.Conserved)
        {
            conserved.Run(profiles[0], context);
        }
        else
        {
            common.Run(profiles[0], context);
            if (permutations.IsCircular)
                writer.RestoreLastGene();
        }

        context.Poll();
        return writer.Complete();
    }
}
