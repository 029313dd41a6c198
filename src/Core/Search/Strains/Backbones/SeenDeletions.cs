using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>
/// Finds the absences that no assembly explains: a contig goes from one marker to a later one, and the genome lacks a
/// run of those that usually lie between. O(genes).
/// </summary>
internal sealed class SeenDeletions(FamilySites sites, MarkerOrder order)
{
    /// <summary>A longer jump is more likely a misassembly or a rearrangement.</summary>
    private const int LongestDeletion = 200;

    /// <summary>A single gene is often missed by the annotation, or put in another family.</summary>
    private const int ShortestDeletion = 2;

    /// <summary>A genome that has lost more markers than both of these is reduced, and speaks for no other.</summary>
    private const int MarkersOfReduction = 100;
    private const double ShareOfReduction = 0.15;

    /// <summary>For each family, the last genome that had it, counted from 1.</summary>
    private readonly int[] lastHolders = new int[sites.FamilyCount];

    /// <summary>For each family, the number of genomes from which it is seen to be deleted.</summary>
    public int[] Count(WorkContext context)
    {
        int[] counts = new int[sites.FamilyCount];
        for (int genome = 0; genome < sites.Road.Genomes.Count; genome++)
        {
            context.Report("Looking for deletions", genome, sites.Road.Genomes.Count);
            var (runs, steps) = FindMissingRuns(genome);
            foreach (int family in Deleted(runs, steps))
                counts[family]++;
        }

        return counts;
    }

    /// <summary>The families of the runs that are too long for a genome that drops genes one by one.</summary>
    private static HashSet<int> Deleted(List<List<int>> runs, int steps)
    {
        double chanceOfLoss = (double)runs.Count / Math.Max(1, steps);
        bool IsDeletion(List<int> run) =>
            run.Count >= ShortestDeletion && (runs.Count - 1) * Math.Pow(chanceOfLoss, run.Count - 1) < 1;
        HashSet<int> deleted = [.. runs.Where(IsDeletion).SelectMany(run => run)];
        return deleted.Count > Math.Max(MarkersOfReduction, ShareOfReduction * steps) ? [] : deleted;
    }

    [MethodImpl(Compile.Optimized)]
    private (List<List<int>> Runs, int Steps) FindMissingRuns(int genome)
    {
        int[] signed = sites.Road.Genomes.Signed[genome];
        foreach (int gene in signed)
            lastHolders[SignedNumber.Magnitude(gene)] = genome + 1;
        List<List<int>> runs = [];
        int steps = 0;
        foreach (var chromosome in sites.Road.Genomes.Orders[genome].Parts)
        {
            var markers = order.List(genome, chromosome);
            for (int index = chromosome.IsCircular ? 0 : 1; index < markers.Count; index++, steps++)
            {
                var (end, other) = MarkerOrder.StepTo(index, markers, signed);
                if (order.Faced(end) == other && order.Faced(other) == end)
                    continue;
                List<int> run = [.. MissingBetween(end, other, genome).Union(MissingBetween(other, end, genome))];
                if (run.Count > 0)
                    runs.Add(run);
            }
        }

        return (runs, steps);
    }

    /// <summary>Empty if the usual order does not lead to the other end, or leads through the genome's genes.</summary>
    private List<int> MissingBetween(int end, int other, int genome)
    {
        List<int> missing = [];
        int present = 0;
        for (int next = order.Faced(end); next != other; next = order.Behind(next))
        {
            if (next == MarkerOrder.NoEnd || missing.Count > LongestDeletion || present > MarkerOrder.Reach)
                return [];
            if (lastHolders[MarkerOrder.FamilyOf(next)] == genome + 1)
                present++;
            else
                missing.Add(MarkerOrder.FamilyOf(next));
        }

        return missing;
    }
}
