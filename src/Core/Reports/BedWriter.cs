using NestedIntervals.Clusters;
using NestedIntervals.Search;

namespace NestedIntervals.Reports;

/// <summary>
/// Writes where results lie as BED6: counted from 0, without the end, and a span over the origin as two rows.
/// </summary>
public static class BedWriter
{
    /// <summary>Writes every place of some results, sorted by sequence and start.</summary>
    /// <param name="results">Results in genomes that have base-pair positions.</param>
    /// <param name="output">Where to write.</param>
    public static void Write(ResultSet results, TextWriter output)
    {
        var rows = new BedRows();
        foreach (var group in results.Groups)
        {
            foreach (var region in group.Regions)
                rows.Add(new IntervalOccurrence(region, group));
        }

        rows.Write(output, WorkContext.Silent);
    }

    /// <summary>
    /// Writes one occurrence. Its name is the interval's ranks or the cluster's rank, and the genome's name, as in
    /// 4..9|Homo_sapiens.
    /// </summary>
    /// <param name="occurrence">An occurrence that has base-pair positions.</param>
    /// <param name="output">Where to write.</param>
    public static void Write(IntervalOccurrence occurrence, TextWriter output)
    {
        var rows = new BedRows();
        rows.Add(occurrence);
        rows.Write(output, WorkContext.Silent);
    }
}
