using System.Text;
using NestedIntervals.Clusters;
using NestedIntervals.Search;

namespace NestedIntervals.Reports;

/// <summary>
/// Writes where results lie as BED6: counted from 0, without the end, and a span over the origin as two rows.
/// </summary>
public static class BedWriter
{
    /// <summary>Writes every place of some results.</summary>
    /// <param name="results">Results in genomes that have base-pair positions.</param>
    /// <param name="output">Where to write.</param>
    public static void Write(ResultSet results, TextWriter output)
    {
        foreach (var group in results.Groups)
        {
            foreach (var region in group.Regions)
                Write(new IntervalOccurrence(region, group), output);
        }
    }

    /// <summary>
    /// Writes one occurrence. Its name is the interval's ranks or the cluster's rank, and the genome's name, as in
    /// 4..9|Homo_sapiens.
    /// </summary>
    /// <param name="occurrence">An occurrence that has base-pair positions.</param>
    /// <param name="output">Where to write.</param>
    public static void Write(IntervalOccurrence occurrence, TextWriter output)
    {
        if (occurrence is not { StartPosition: { } start, EndPosition: { } end })
        {
            throw new GeneOrderException(
                ErrorCode.NoCoordinates,
                $"BED needs base-pair positions, and {Wording.Quote(occurrence.Genome)} has none. "
                    + "Read it from GenBank, GFF3, BED or a table with starts and ends, "
                    + "or choose other genomes by IntervalOccurrence.Genome."
            );
        }

        string chromosome = Field(occurrence.Region.Chromosome.Accession ?? occurrence.Chromosome);
        chromosome = Spreadsheet.WouldRun(chromosome) ? "_" + chromosome : chromosome;
        char strand = occurrence.Orientation switch
        {
            Orientation.Forward => '+',
            Orientation.Reverse => '-',
            _ => '.',
        };
        string name = $"{Field(occurrence.Interval)}|{Field(occurrence.Genome)}";
        void Row(long first, long last) =>
            output.Write($"{chromosome}\t{Wording.Digits(first - 1)}\t{Wording.Digits(last)}\t{name}\t0\t{strand}\n");
        Row(start, start <= end ? end : occurrence.Region.ChromosomeEnd);
        if (start > end)
            Row(1, end);
    }

    /// <summary>
    /// Browsers split a row at any blank, and take one that starts with #, 'track' or 'browser' for no data.
    /// </summary>
    private static string Field(string name)
    {
        var field = new StringBuilder(name is ['#', ..] or "track" or "browser" or "" ? "_" : "");
        foreach (char c in name)
            field.Append(char.IsWhiteSpace(c) || char.IsControl(c) ? '_' : c);
        return field.ToString();
    }
}
