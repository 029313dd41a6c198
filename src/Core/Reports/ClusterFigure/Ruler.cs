using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>Measures a segment in base pairs, or in genes where some gene of the figure has no coordinates.</summary>
internal static class Ruler
{
    /// <summary>Where each gene begins and ends, from the segment's left.</summary>
    public static (double Left, double Right)[] Spans(Segment segment, bool isToScale)
    {
        if (!isToScale)
            return [.. segment.Genes.Select((_, index) => ((double)index, index + 1.0))];

        var genes = segment.IsFlipped ? [.. Enumerable.Reverse(segment.Genes)] : segment.Genes;
        var spans = new (double Left, double Right)[genes.Length];
        long? lap = null;
        long Lap() => lap ??= segment.Region.ChromosomeEnd;
        long shift = 0;
        for (int index = 0; index < genes.Length; index++)
        {
            var gene = genes[index];
            long start = gene.Table.Starts![gene.Position],
                end = gene.Table.Ends![gene.Position];
            shift += index > 0 && gene.Offset == 0 ? Lap() : 0;

            // A gene across the origin may be its chromosome's first or its last.
            (start, end) =
                end >= start ? (start, end)
                : gene.Offset == 0 ? (start - Lap(), end)
                : (start, end + Lap());
            spans[index] = (shift + start - 1, shift + end);
        }

        double least = spans.Min(span => span.Left),
            most = spans.Max(span => span.Right);
        return segment.IsFlipped
            ? [.. Enumerable.Reverse(spans).Select(span => (most - span.Right, most - span.Left))]
            : [.. spans.Select(span => (span.Left - least, span.Right - least))];
    }

    /// <summary>A locus's chromosome with its bases, or else with the numbers of its genes.</summary>
    public static string PlaceOf(Region region)
    {
        var chromosome = region.Chromosome;
        string? name = chromosome.Layout.Name
            ?? (region.Order.Parts.Length > 1 || chromosome.First > 0 ? "chromosome " + chromosome.Name : null);
        string range = region.BasePairs() is var (start, end)
            ? $"{Wording.Number(start)}\u2013{Wording.Number(end)}"
            : $"genes {Wording.Number(region.Number(0))}\u2013{Wording.Number(region.Number(region.Length - 1))}";
        return name is null ? range : $"{RowCaption.Font.Fit(name, 130)}: {range}";
    }

    /// <summary>The longest round length, of 1, 2 or 5 times a power of ten, that is within a bound.</summary>
    public static (long Bases, string Text) RoundLength(double most)
    {
        long power = 1;
        while (power * 10 <= most)
            power *= 10;
        long bases =
            power
            * (
                5 * power <= most ? 5
                : 2 * power <= most ? 2
                : 1
            );
        return (
            bases,
            bases >= 1_000_000 ? $"{Wording.Number(bases / 1_000_000)} Mb"
            : bases >= 1000 ? $"{Wording.Number(bases / 1000)} kb"
            : $"{Wording.Number(bases)} bp"
        );
    }
}
