using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Tables;

/// <summary>Reads MCScanX's four columns: chromosome, gene, start and end.</summary>
internal static class McScanXReader
{
    /// <summary>
    /// If it is the second column that repeats, and not the first, the genes come first and the chromosomes second.
    /// </summary>
    public static bool HasRows(Opening text) =>
        text.Rows is var rows
        && rows.HoldPositions(IsRow, start: 2)
        && (!BedReader.IsRow(rows.Lines[0]) || rows.Ascend(2))
        && rows.Distinct(1) >= rows.Distinct(0);

    public static bool IsRow(string line) =>
        Fields.Columns(line, 4) is [_, _, var start, var end]
        && Fields.LooksLikePosition(start)
        && Fields.LooksLikePosition(end);

    public static List<RawGenome> Read(TextSource source, ReadOptions options)
    {
        var genome = new GenomeDraft(source.Stem, source);
        while (source.ReadLine() is { } line)
        {
            if (Fields.IsBlankOrComment(line))
                continue;
            if (Fields.Columns(line, 4) is not [var chromosome, [_, ..] gene, var start, var end])
                throw source.Incomplete("An MCScanX row has four columns: chromosome, gene, start and end", line);
            genome.Add(
                chromosome,
                new Locus
                {
                    Name = gene,
                    NamedBy = "column 2",
                    Start = Fields.Position(start, source),
                    End = Fields.Position(end, source),
                }
            );
        }

        // MCScanX joins species in one file, and tells them apart by two letters before each chromosome's number.
        var species = genome
            .Sorted()
            .Chromosomes.OrderBy(chromosome => chromosome.Loci.Min(locus => locus.Line))
            .GroupBy(chromosome => Regex.Match(chromosome.Name ?? "", "^[A-Za-z]{2}(?=[0-9]|[XYZWCMU]$)").Value)
            .ToList();
        if (options.GroupBy != RecordGrouping.Auto || species.Count < 2 || species.Exists(own => own.Key.Length == 0))
            return genome.Build(options.GroupBy);
        source.Context.Warn(
            $"{source.Path ?? "The text"} was read as {Wording.Count(species.Count, "genome")}, by the first two "
                + $"letters of the chromosomes ({Wording.Examples(species.Select(own => own.Key))}). "
                + "ReadOptions.GroupBy = File reads it as one."
        );
        return species.ConvertAll(own =>
            GenomeDraft.Build(own.Key, genome.Chromosomes.Intersect(own), source, hasCoordinates: true)
        );
    }
}
