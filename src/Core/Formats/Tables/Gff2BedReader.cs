using System.Text;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Tables;

/// <summary>
/// Reads the BED that BEDOPS makes of GFF or GTF. It has a row for every exon too, so it is turned back and read as
/// what it was.
/// </summary>
internal static class Gff2BedReader
{
    public static bool IsRow(string line) =>
        line.Split('\t') is [_, _, _, _, _, _, _, [var type, ..], "." or "0" or "1" or "2", var attributes, ..]
        && !char.IsDigit(type)
        && attributes.IndexOfAny(['=', '"']) > 0;

    public static List<RawGenome> Read(TextSource source, ReadOptions options)
    {
        var gff = new MemoryStream();
        using (var writer = new StreamWriter(gff, new UTF8Encoding(false), 1 << 16, leaveOpen: true))
        {
            // Each line stays a line, so that faults point at the right one.
            while (source.ReadLine() is { } line)
                writer.Write(Fields.IsBlankOrComment(line) ? "\n" : AsGff(line, source));
        }

        gff.Position = 0;
        using var turned = TextSource.Of(gff, source.Path, source.Context);
        turned.Texts = source.Texts;
        return new GffReader(turned).Read(options.GroupBy, options.Topology);
    }

    /// <summary>The columns are sequence, start, end, id, score, strand, origin, type, phase and attributes.</summary>
    private static string AsGff(string line, TextSource source)
    {
        string[] bed = line.Split('\t');
        if (bed.Length < 10)
            throw source.Incomplete("A row of gff2bed has ten columns", line);
        string start = Wording.Digits(Fields.Position(bed[1], source) + 1);
        return string.Join("\t", bed[0], bed[6], bed[7], start, bed[2], bed[4], bed[5], bed[8], bed[9]) + "\n";
    }
}
