using NestedIntervals.Formats.Copies;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Tables;

/// <summary>Reads BED: chromosome, start from 0, end, name, and perhaps score and strand.</summary>
internal static class BedReader
{
    /// <summary>UCSC's column names, or a comment that names BED's columns in their places.</summary>
    public static bool HasHeader(Opening text) =>
        !text.StartsWithName
        && !text.Options.HasColumns
        && text.Top.Exists(line =>
            Fields.Words(line, 3) is [_, "chromStart", ..]
            || (
                line is ['#', ..]
                && Array.ConvertAll(Fields.Words(line.TrimStart('#')), Fields.Key)
                    is [['c', 'h', 'r', ..], "start" or "chromstart", "end" or "chromend", "name" or "gene", ..]
                        and ({ Length: 4 } or [_, _, _, _, "score", ..])
            )
        );

    /// <summary>With numbers for names, the rows may be MCScanX's too. Then starts must come before ends.</summary>
    public static bool HasRows(Opening text) =>
        text.Rows is var rows
        && rows.HoldPositions(IsRow, start: 1)
        && (!McScanXReader.IsRow(rows.Lines[0]) || rows.Ascend(1) || !rows.Ascend(2))
        && !StartsWithLabels(rows)
        && !HasNumberedChromosomeSecond(rows);

    public static bool IsRow(string line) =>
        Fields.Columns(line, 3) is [_, var start, var end, ..]
        && Fields.LooksLikePosition(start)
        && Fields.LooksLikePosition(end);

    public static List<RawGenome> Read(TextSource source, ReadOptions options)
    {
        if (Gff2BedReader.IsRow(new Opening(source, options).First))
            return Gff2BedReader.Read(source, options);
        var genome = new GenomeDraft(source.Stem, source);
        int widest = 4;
        while (source.ReadLine() is { } line)
        {
            if (RowShapes.IsHeading(line))
                continue;
            string[] columns = Fields.Columns(line, 3);
            if (columns.Length < widest)
                throw source.Incomplete(
                    widest == 4
                        ? "A BED row needs a chromosome, a start, an end and the gene's name"
                        : "This BED row lacks the strand that others have",
                    line
                );
            widest = columns.Length >= 6 ? 6 : widest;

            genome.Add(columns[0], GeneOf(columns, source));
        }

        RepeatedRows.Merge(genome.Sorted(), source.Context);
        NanMark.Clear(genome, source.Context);
        return genome.Build(options.GroupBy);
    }

    private static Locus GeneOf(string[] columns, TextSource source)
    {
        // A name may list the gene's isoforms, as in a;b.
        string[] names = Fields.IsMissing(columns[3])
            ? []
            : columns[3].Split([';'], StringSplitOptions.RemoveEmptyEntries);
        long start = Fields.Position(columns[1], source),
            end = Fields.Position(columns[2], source);

        // Files without a score put the strand in its place.
        string strand =
            columns.Length >= 6 ? columns[5]
            : columns is [_, _, _, _, [var sign] last] && (sign == '+' || Typography.IsMinus(sign)) ? last
            : "";
        var gene = new Locus
        {
            Start = start + 1,
            End = end == start ? end + 1 : end,
            IsReversed = Fields.IsReversed(strand, source),
            Name = names.FirstOrDefault() ?? Gene.NoFamily,
            Id = names.FirstOrDefault(),
            NamedBy = "column 4",
            Aliases = names.Length > 1 ? [.. names] : null,
        };

        // Columns 7 and 8 are the coding range, unless a program has put numbers of its own there.
        if (
            columns.Length >= 8
            && Fields.IsPosition(columns[6], out long thickStart)
            && Fields.IsPosition(columns[7], out long thickEnd)
            && start <= thickStart
            && thickStart < thickEnd
            && thickEnd <= end
        )
            gene.AddCodingBases(thickStart + 1, thickEnd);
        return gene;
    }

    /// <summary>
    /// Whether the first column never repeats, and is followed by numbers alone or by names that do. It then holds
    /// genomes or genes.
    /// </summary>
    private static bool StartsWithLabels(RowShapes rows) =>
        rows.Lines.Count > 1
        && rows.Distinct(0) == rows.Lines.Count
        && rows.Words[0].Length > 3
        && !rows.AreNumbers
        && (
            (rows.Lines.Count > 2 && 2 * rows.Distinct(3) <= rows.Lines.Count)
            || (!rows.Lines[0].Contains('\t') && rows.Words.TrueForAll(row => row.Skip(1).All(RowShapes.IsNumber)))
        );

    /// <summary>As in genome, chromosome, start, end.</summary>
    private static bool HasNumberedChromosomeSecond(RowShapes rows) =>
        rows.Lines.Count > 1 && rows.Ascend(2) && 2 * rows.Distinct(1) <= rows.Lines.Count;
}
