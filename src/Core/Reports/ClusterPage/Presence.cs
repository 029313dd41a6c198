namespace NestedIntervals.Reports;

/// <summary>
/// The orders of the heat map: genomes beside those with like clusters, and clusters beside those in like genomes.
/// </summary>
internal sealed class Presence
{
    /// <summary>
    /// Ordering costs the number of items times the number of cells. Beyond this, items go by how many cells they have.
    /// </summary>
    private const long MostSteps = 2_000_000_000;

    /// <param name="genomesOf">For each cluster, the genomes that have it.</param>
    /// <param name="genomeCount">How many genomes were searched.</param>
    /// <param name="context">Cancellation.</param>
    public Presence(int[][] genomesOf, int genomeCount, WorkContext context)
    {
        var clustersOf = genomesOf
            .SelectMany((genomes, cluster) => genomes.Select(genome => (genome, cluster)))
            .ToLookup(cell => cell.genome, cell => (long)cell.cluster);
        GenomeOrder = OrderOf(
            [.. Enumerable.Range(0, genomeCount).Select(genome => clustersOf[genome].ToArray())],
            context
        );
        ClusterOrder = OrderOf(
            [
                .. genomesOf.Select(genomes =>
                    genomes.OrderBy(genome => genome).Select(genome => (long)genome).ToArray()
                ),
            ],
            context
        );
    }

    public int[] GenomeOrder { get; }

    public int[] ClusterOrder { get; }

    /// <summary>The path starts at the fullest set, and the empty ones come last.</summary>
    private static int[] OrderOf(long[][] sets, WorkContext context)
    {
        int[] bySize = [.. Enumerable.Range(0, sets.Length).OrderByDescending(index => sets[index].Length)];
        int filled = sets.Count(set => set.Length > 0);
        if (filled * sets.Sum(set => set.Length + 4L) > MostSteps)
            return bySize;
        int[] path = Seriation.Order(
            filled,
            (one, other) => Seriation.Jaccard(sets[bySize[one]], sets[bySize[other]]),
            keepsFirst: false,
            context
        );
        return [.. path.Select(index => bySize[index]), .. bySize.Skip(filled)];
    }
}
