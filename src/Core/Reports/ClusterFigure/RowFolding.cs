using System.Text;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Makes one row of those that would look the same. Rows are sorted into buckets by all that is said of their genes in
/// words. Within a bucket, a row joins the first one whose genes lie in the same places and have like proteins.
/// O(genes), times the different rows of a bucket.
/// </summary>
internal static class RowFolding
{
    /// <summary>With so many rows or fewer, a figure folds only if it is asked to.</summary>
    public const int MostUnfolded = 10;

    /// <summary>Ends of genes look the same if they differ by this share of a segment: a few pixels.</summary>
    private const double PlaceTolerance = 0.005;

    /// <summary>Proteins so alike, in per cent, give their bands the same shade.</summary>
    private const double LeastIdentity = 99;

    /// <summary>
    /// The first row of each look. Its list of folded genomes goes on growing until the last row has been read.
    /// </summary>
    public static IEnumerable<DrawnRow> Fold(IEnumerable<DrawnRow> rows, FigureOptions options, bool isToScale)
    {
        Dictionary<string, List<(DrawnRow Row, double[] Ends)>> buckets = [];
        foreach (var row in rows)
        {
            // Beside a tree, each genome keeps a row of its own.
            string beside = options.Margin.Tree is null ? options.Margin.StripsKey(row.Genome) : row.Genome;
            string words =
                $"{row.IsQuery}\n{row.State}\n{beside}"
                + string.Concat(row.Segments.Select(part => WordsOf(part, options)));
            if (!buckets.TryGetValue(words, out var bucket))
                buckets.Add(words, bucket = []);
            double[] ends = isToScale ? [.. row.Segments.SelectMany(EndsOf)] : [];
            double tolerance = PlaceTolerance * ends.DefaultIfEmpty().Max();
            var twin = bucket.Find(other => AreClose(ends, other.Ends, tolerance) && AreAlike(row, other.Row)).Row;
            if (twin is not null)
            {
                twin.Folded.AddRange(row.Folded.Prepend(row.Genome));
                continue;
            }

            bucket.Add((row, ends));
            yield return row;
        }
    }

    /// <summary>All that is drawn of a segment but for lengths and shades.</summary>
    public static string WordsOf(Segment segment, FigureOptions options)
    {
        var words = new StringBuilder().Append(segment.HasEndOnLeft ? "\n[" : "\n(");
        for (int place = 0; place < segment.Genes.Length; place++)
        {
            var gene = segment.Genes[place];
            words.Append('\n').Append("-=+"[gene.Direction + 1]).Append(gene.IsMember ? 'm' : 'o');
            words.Append(gene.Name.ToUpperInvariant()).Append('\t').Append(gene.Symbol);
            if (segment.HasOriginBefore(place))
                words.Append("\torigin");
            if (gene.IsPseudogene)
                words.Append("\tpseudogene");
            if (gene.Match is { } match)
                words.Append('\t').Append(GeneStyles.PerCent(match.Identity)).Append(match.Evidence);
            if (!options.Labels.IsEmpty || !options.Colours.IsEmpty)
                words
                    .Append('\t')
                    .Append(GivenFor(gene, options.Labels))
                    .Append('\t')
                    .Append(GivenFor(gene, options.Colours));
        }

        return words.Append(segment.HasEndOnRight ? "\n]" : "\n)").ToString();
    }

    /// <summary>What the user gave for this gene alone, which folding must not hide.</summary>
    private static string? GivenFor(DrawnGene gene, NameTable table) =>
        table.Named([gene.Id]) ?? table.Wildcards([gene.Id]).FirstOrDefault().Value;

    private static IEnumerable<double> EndsOf(Segment segment) =>
        Ruler.Spans(segment, isToScale: true).SelectMany(span => new[] { span.Left, span.Right });

    private static bool AreClose(double[] ends, double[] others, double tolerance) =>
        ends.Zip(others, (one, other) => Math.Abs(one - other)).All(distance => distance <= tolerance);

    private static bool AreAlike(DrawnRow row, DrawnRow other) =>
        !row.Members.Zip(other.Members, (one, twin) => one.IdentityTo(twin)).Any(identity => identity < LeastIdentity);
}
