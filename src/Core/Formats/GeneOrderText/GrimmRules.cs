using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>
/// GRIMM itself takes less than its dialect can say: the numbers 1 to n once in every genome, and no mark for a circle.
/// </summary>
internal static class GrimmRules
{
    public static void Warn(IReadOnlyList<GeneOrder> genomes, WorkContext context)
    {
        List<string> faults = [];
        if (genomes.FirstOrDefault(genome => !IsPermutation(genome.Table, genomes[0].GeneCount, context)) is { } odd)
            faults.Add(
                $"the genes of {Wording.Quote(odd.Name)} are not the numbers 1 to "
                    + $"{Wording.Digits(genomes[0].GeneCount)}, once each"
            );
        if (
            genomes.FirstOrDefault(genome => Array.Exists(genome.Parts, chromosome => chromosome.IsCircular)) is
            { } circular
        )
            faults.Add($"it has no mark for a circle, such as that of {Wording.Quote(circular.Name)}");
        if (faults.Count > 0)
            context.Warn(
                "GeneOrderReader reads this file back, but GRIMM itself would misread it: "
                    + $"{string.Join(", and ", faults)}. GeneOrderWriter.WriteNumbered writes a file that GRIMM "
                    + "can read."
            );
    }

    /// <summary>
    /// The genomes with only the genes that all have once, numbered in the first one's order, and those genes' names.
    /// </summary>
    public static (List<GeneOrder> Genomes, List<string> Names) Renumber(
        IReadOnlyList<GeneOrder> genomes,
        WorkContext context
    )
    {
        HashSet<string> Single(GeneOrder genome) =>
            new(
                Enumerable
                    .Range(0, genome.GeneCount)
                    .ToList()
                    .Map(genome.Table.NameAt, context)
                    .GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
                    .Where(copies => copies.Key != Gene.NoFamily && !copies.Skip(1).Any())
                    .Select(copies => copies.Key),
                StringComparer.OrdinalIgnoreCase
            );

        var shared = Single(genomes[0]);
        foreach (var genome in genomes.Skip(1))
            shared.IntersectWith(Single(genome));
        if (shared.Count == 0)
            throw new GeneOrderException(
                ErrorCode.NoSharedGenes,
                "No gene occurs exactly once in every genome, so there is nothing to number."
            );
        if (genomes.Sum(genome => (long)genome.GeneCount - shared.Count) is > 0 and var lost)
            context.Warn(
                $"Only the {Wording.Count(shared.Count, "gene")} that every genome has exactly once are numbered. "
                    + $"{Wording.Number(lost)} others, in all genomes together, are left out."
            );

        List<string> names =
        [
            .. Enumerable.Range(0, genomes[0].GeneCount).Select(genomes[0].Table.NameAt).Where(shared.Contains),
        ];
        var numbers = Enumerable
            .Range(0, names.Count)
            .ToDictionary(index => names[index], index => index + 1, StringComparer.OrdinalIgnoreCase);
        GeneOrder Numbered(GeneOrder genome) =>
            genome.With(
                genes: new GeneTable([
                    .. Enumerable
                        .Range(0, genome.GeneCount)
                        .Select(position =>
                            SignedNumber.Of(numbers[genome.Table.NameAt(position)], genome.Table.IsReversedAt(position))
                        ),
                ])
            );
        return (
            [
                .. genomes.Select(genome =>
                    Numbered(genome.Where(position => shared.Contains(genome.Table.NameAt(position)), context))
                ),
            ],
            names
        );
    }

    /// <summary>Whether the genomes are circles. GRIMM takes them only if each is one, and must be told so.</summary>
    public static bool AreCircles(IReadOnlyList<GeneOrder> genomes, WorkContext context)
    {
        if (!genomes.Any(genome => Array.Exists(genome.Parts, chromosome => chromosome.IsCircular)))
            return false;
        if (genomes.FirstOrDefault(genome => genome.Parts is not [{ IsCircular: true }]) is { } other)
            throw new GeneOrderException(
                ErrorCode.NotRepresentable,
                $"GRIMM takes circles only if every genome is one circle, and {Wording.Quote(other.Name)} is not. Use "
                    + "GeneOrderDialect.UniMoG, or read the genomes with ReadOptions.Topology = Linear."
            );
        context.Warn("These genomes are circles, which GRIMM's file format cannot record. Run GRIMM with -C.");
        return true;
    }

    private static bool IsPermutation(GeneTable genes, int count, WorkContext context)
    {
        bool[] isSeen = new bool[count + 1];
        for (int position = 0; position < genes.Count; position++)
        {
            context.PollAt(position);
            int number =
                genes.Names is null ? SignedNumber.Magnitude(genes.Signed[position])
                : SignedNumber.TryParse(genes.Names[position], out int named) ? named
                : 0;
            if (number < 1 || number > count || isSeen[number])
                return false;
            isSeen[number] = true;
        }

        return genes.Count == count;
    }
}
