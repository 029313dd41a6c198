namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>Measures a segment in base pairs, or in genes where some gene of the figure has no coordinates.</summary>
internal static class Ruler
{
    private const double MostChromosomeName = 130;

    /// <summary>Where each gene's coding part begins and ends, from the segment's left.</summary>
    public static (double Left, double Right)[] Spans(Segment segment, bool isToScale)
    {
        if (!isToScale)
            return [.. segment.Genes.Select((_, index) => ((double)index, index + 1.0))];

        var spans = Unrolled(segment);
        double least = spans.Min(span => span.Left);
        double most = spans.Max(span => span.Right);
        return segment.IsFlipped
            ? [.. Enumerable.Reverse(spans).Select(span => (most - span.Right, most - span.Left))]
            : [.. spans.Select(span => (span.Left - least, span.Right - least))];
    }

    public static double BasesOf(Segment segment) => Spans(segment, isToScale: true).Max(span => span.Right);

    /// <summary>A locus's chromosome with its bases, or else with the numbers of its genes.</summary>
    public static string PlaceOf(Segment segment)
    {
        var (region, chromosome) = (segment.Region, segment.Region.Chromosome);
        bool isOneOfSeveral = region.Order.Parts.Length > 1 || chromosome.First > 0;
        string? name = chromosome.Layout.Name ?? (isOneOfSeveral ? "chromosome " + chromosome.Name : null);

        // Trimming may have left out some of the region's own genes.
        int first = Math.Max(0, segment.Genes.Min(gene => gene.Index));
        int last = Math.Min(region.Length - 1, segment.Genes.Max(gene => gene.Index));
        bool isCut = region.Members.Any(index => index < first || index > last);
        var bases = region.BasePairs();
        if (bases is not null && isCut)
            bases = (region.Table.Starts![region.Position(first)], region.Table.Ends![region.Position(last)]);
        string range = bases is var (start, end)
            ? $"{Wording.Number(start)}\u2013{Wording.Number(end)}"
            : $"genes {Wording.Number(region.Number(first))}\u2013{Wording.Number(region.Number(last))}";
        return name is null ? range : $"{RowCaption.Font.Fit(name, MostChromosomeName)}: {range}";
    }

    /// <summary>The longest round length, of 1, 2 or 5 times a power of ten, that is within a bound.</summary>
    public static (long Bases, string Text) RoundLength(double most)
    {
        long power = 1;
        while (power * 10 <= most)
            power *= 10;
        long bases = new[] { 5 * power, 2 * power }.Where(length => length <= most).DefaultIfEmpty(power).First();
        string text = bases switch
        {
            >= 1_000_000 => $"{Wording.Number(bases / 1_000_000)} Mb",
            >= 1000 => $"{Wording.Number(bases / 1000)} kb",
            _ => $"{Wording.Number(bases)} bp",
        };
        return (bases, text);
    }

    /// <summary>The genes' spans in the chromosome's order, with a lap added to those past the origin.</summary>
    private static (double Left, double Right)[] Unrolled(Segment segment)
    {
        var genes = segment.IsFlipped ? [.. Enumerable.Reverse(segment.Genes)] : segment.Genes;
        var spans = new (double Left, double Right)[genes.Length];
        var lap = new Lazy<long>(() => segment.Region.ChromosomeEnd);
        long shift = 0;
        for (int index = 0; index < genes.Length; index++)
        {
            var gene = genes[index];
            if (index > 0 && gene.Offset == 0)
                shift += lap.Value;
            var (start, end) = gene.Table.CodingSpanAt(gene.Position);
            var (geneStart, geneEnd) = (gene.Table.Starts![gene.Position], gene.Table.Ends![gene.Position]);

            // A gene across the origin may be its chromosome's first, which starts a lap early, or its last.
            long Unroll(long place)
            {
                if (geneEnd >= geneStart)
                    return place;
                bool isBeforeOrigin = place >= geneStart;
                long laps = (isBeforeOrigin ? 0 : 1) - (gene.Offset == 0 ? 1 : 0);
                return place + (laps * lap.Value);
            }

            spans[index] = (shift + Unroll(start) - 1, shift + Unroll(end));
        }

        return spans;
    }
}
