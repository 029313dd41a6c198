using System.Text;
using NestedIntervals.Clusters;

namespace NestedIntervals.Reports;

/// <summary>
/// Rows of BED6, counted from 0 and without the end. They are written by sequence, start and end, as bedtools and tabix
/// need them, so all are held until then.
/// </summary>
internal sealed class BedRows
{
    private readonly SortedDictionary<string, List<Row>> bySequence = new(StringComparer.Ordinal);

    public bool IsEmpty => bySequence.Count == 0;

    /// <summary>A span over the origin becomes two rows.</summary>
    public void Add(IntervalOccurrence occurrence)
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
        if (!bySequence.TryGetValue(chromosome, out var rows))
            bySequence[chromosome] = rows = [];
        rows.Add(new Row(start, start <= end ? end : occurrence.Region.ChromosomeEnd, name, strand));
        if (start > end)
            rows.Add(new Row(1, end, name, strand));
    }

    /// <summary>Rows of one place keep the order in which they came.</summary>
    public void Write(TextWriter output, WorkContext context)
    {
        foreach (var sequence in bySequence)
        {
            foreach (var (first, last, name, strand) in sequence.Value.OrderBy(row => (row.First, row.Last)))
            {
                context.Poll();
                output.Write(
                    $"{sequence.Key}\t{Wording.Digits(first - 1)}\t{Wording.Digits(last)}\t{name}\t0\t{strand}\n"
                );
            }
        }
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

    private readonly record struct Row(long First, long Last, string Name, char Strand);
}
