using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.ClusterTools;

/// <summary>
/// Reads infercars: '>block', and then a row 'genome.chromosome:start-end strand' for each place that it has.
/// </summary>
internal static class InfercarsReader
{
    /// <summary>
    /// Genome names have dots too, so the chromosome follows the last one, unless it is an accession with its version.
    /// </summary>
    private const string RowPattern =
        @"^(?<genome>\S+?)\.(?<chromosome>[A-Z]{2}_[A-Z]*[0-9]{5,}\.[0-9]+|[A-Z]{1,6}[0-9]{5,}\.[0-9]+"
        + @"|[^\s.:]+):(?<start>[0-9]+)-(?<end>[0-9]+)\s+(?<strand>[-+])(?:\s|$)";

    private static Regex Row => field ??= new(RowPattern);

    public static bool HasRows(Opening text) =>
        text.StartsWithName && text.Second.Contains(":") && Match(text.Second) is not null;

    public static List<RawGenome> Read(TextSource source)
    {
        var genomes = new GenomeDrafts(source);
        string? block = null;
        while (source.ReadLine()?.Trim() is { } line)
        {
            if (line is ['>', _, ..])
            {
                block = line.Substring(1).Trim();
            }
            else if (!Fields.IsBlankOrComment(line))
            {
                if (block is null || Match(line) is not { } row)
                    throw source.Incomplete(
                        "After a '>block' line, each row reads genome.chromosome:start-end and a strand",
                        line
                    );
                genomes[row["genome"].Value]
                    .Add(
                        row["chromosome"].Value,
                        new Locus
                        {
                            Name = block,
                            Start = Fields.Position(row["start"].Value, source),
                            End = Fields.Position(row["end"].Value, source),
                            IsReversed = row["strand"].Value == "-",
                        }
                    );
            }
        }

        return genomes.All.ConvertAll(genome => genome.Sorted().Build(hasCoordinates: true));
    }

    private static GroupCollection? Match(string line) =>
        line.Length < 1000 && Row.Match(Typography.WithPlainDashes(line)) is { Success: true } row ? row.Groups : null;
}
