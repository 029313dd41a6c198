using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.ClusterTools;

/// <summary>
/// Reads the blocks of IAGS and processDrimm: a genome to a file, and a chromosome to a line, after 's' for a string or
/// 'c' for a circle.
/// </summary>
internal static class IagsReader
{
    /// <summary>A chromosome may be called c, and then three numbers follow it in BED.</summary>
    private const int WiderThanBed = 7;

    public static bool HasRows(Opening text) =>
        text.First is ['s' or 'c', ' ' or '\t', ..]
        && text.Rows.Words is var rows
        && rows.TrueForAll(row => row is ["s" or "c", _, ..] && row.Skip(1).All(RowShapes.IsNumber))
        && !(text.Rows.RepeatWords && rows is [[var one, ..], [var other, ..]] && one != other)
        && rows.Exists(row =>
            (row[0] == "s" && !text.First.Contains('\t'))
            || row.Length >= WiderThanBed
            || Array.Exists(row, word => word[0] == '-')
        );

    public static List<RawGenome> Read(TextSource source)
    {
        var genome = new GenomeDraft(source.Stem, source);
        while (source.ReadLine() is { } line)
        {
            if (Fields.IsBlankOrComment(line) || RowShapes.Split(line) is not [var shape, ..] words)
                continue;
            if (shape is not ("s" or "c") || words.Length == 1 || !words.Skip(1).All(RowShapes.IsNumber))
                throw source.Incomplete("A line has 's' or 'c', and then the numbers of its blocks", line);
            string chromosome = Wording.Digits(genome.Chromosomes.Count + 1);
            genome.On(chromosome).IsCircular = shape == "c";
            foreach (string block in words.Skip(1))
                genome.Add(
                    chromosome,
                    new Locus { Name = RowShapes.Unsigned(block), IsReversed = Typography.IsMinus(block[0]) }
                );
        }

        return [genome.Build(hasCoordinates: false)];
    }
}
