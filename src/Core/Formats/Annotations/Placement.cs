namespace NestedIntervals.Formats.Annotations;

/// <summary>Gives a feature of several parts its one place.</summary>
internal static class Placement
{
    /// <summary>
    /// Parts in order span from the first to the last, over the origin if need be. Any others are trans-spliced,
    /// and the feature sits at its 5' exon: the only part of a plastid's rps12 that is not in the inverted repeat.
    /// </summary>
    public static void Place(Feature feature, ChromosomeDraft chromosome)
    {
        var first = feature.FirstPart;
        (feature.Start, feature.End, feature.IsReversed) = (first.Start, first.End, first.IsReversed);
        if (feature.Parts is { Count: > 1 } parts && (feature.IsTransSpliced || !TrySpan(feature, parts, chromosome)))
            feature.IsTransSpliced = true;

        // GFF writes a feature across the origin with an end past the sequence's.
        if (chromosome.BasePairs is { } length && feature.End > length && chromosome.IsCircular)
            (feature.Start, feature.End) = (((feature.Start - 1) % length) + 1, ((feature.End - 1) % length) + 1);
        feature.IsAcrossOrigin = feature.End < feature.Start && first.Start <= first.End;
    }

    private static bool TrySpan(Feature feature, List<BaseRange> fromFivePrime, ChromosomeDraft chromosome)
    {
        if (fromFivePrime.Exists(part => part.IsReversed != feature.IsReversed))
            return false;
        List<BaseRange> parts = feature.IsReversed == true ? [.. Enumerable.Reverse(fromFivePrime)] : fromFivePrime;
        int descents = Enumerable.Range(1, parts.Count - 1).Count(index => parts[index].Start < parts[index - 1].Start);
        long start = parts.Min(part => part.Start),
            end = parts.Max(part => part.End),
            length = chromosome.BasePairs ?? end;

        // The widest gap between parts is the outside of the gene, if the gene lies across the origin.
        var sorted = parts.OrderBy(part => part.Start).ToList();
        var (gapStart, gapEnd) = sorted
            .Zip(sorted.Skip(1), (before, after) => (before.End, after.Start))
            .OrderByDescending(gap => gap.Start - gap.End)
            .First();
        bool isMostlyGap = 2 * (gapEnd - gapStart) > length,
            touchesBothEnds = start == 1 && end == length;
        if (descents == 1 && touchesBothEnds)
            (start, end) = (parts[0].Start, parts[parts.Count - 1].End);
        else if ((descents == 1 || touchesBothEnds) && isMostlyGap && chromosome.IsCircular)
            (start, end) = (gapEnd, gapStart);
        else if (descents > 0)
            return false;
        (feature.Start, feature.End) = (start, end);
        return true;
    }
}
