using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>
/// Colours clusters greedily, largest first, so that neighbours in any genome differ where the palette allows.
/// A cluster keeps its colour for as long as it is maximal. O(K log n) for each.
/// </summary>
internal static class ClusterColouring
{
    /// <summary>Colours those of one b's clusters, sorted by start, that have no colour yet.</summary>
    public static void Complete(List<Cluster> level, ReportModel report)
    {
        int[] starts = [.. level.Select(cluster => cluster.Start)];
        long[] uses = new long[Palette.Clearest];
        long[] clashes = new long[Palette.Clearest];
        foreach (var cluster in level.Where(cluster => cluster.Colour != Cluster.NoColour))
            uses[cluster.Colour]++;

        Cluster Around(int index) => level[(index + level.Count) % level.Count];

        void Avoid(Cluster other, int weight)
        {
            if (other.Colour != Cluster.NoColour)
                clashes[other.Colour] += weight;
        }

        void AvoidOwnerOf(int rank)
        {
            int found = Array.BinarySearch(starts, rank);
            var owner = Around(found >= 0 ? found : ~found - 1);
            if (owner.Contains(rank, report.Tree.GeneCount))
                Avoid(owner, 1);
        }

        var uncoloured = Enumerable.Range(0, level.Count).Where(index => level[index].Colour == Cluster.NoColour);
        foreach (int index in uncoloured.OrderByDescending(index => level[index].Size))
        {
            report.Context.Poll();
            Array.Clear(clashes, 0, clashes.Length);

            // Neighbours in the reference may overlap this cluster, so each outweighs all other neighbours together.
            Avoid(Around(index - 1), 2 * report.Tracks.Length);
            Avoid(Around(index + 1), 2 * report.Tracks.Length);
            foreach (var track in report.Tracks)
            {
                var (before, after) = track.RanksBeside(level[index]);
                AvoidOwnerOf(before);
                AvoidOwnerOf(after);
            }

            // The fewest clashes win, and then the fewest uses.
            int best = 0;
            for (int colour = 1; colour < uses.Length; colour++)
                best = (clashes[colour], uses[colour]).CompareTo((clashes[best], uses[best])) < 0 ? colour : best;
            level[index].Colour = best;
            uses[best]++;
        }
    }
}
