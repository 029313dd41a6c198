namespace NestedIntervals.Genomes;

/// <summary>
/// The genes that an analysis left out, because they do not occur exactly once in every genome or were excluded.
/// </summary>
public sealed class SetAsideGenes
{
    internal static readonly SetAsideGenes None = new([], [], [], 0, null, 0);

    private const string OtherSearch = "ClusterSearch.Run finds clusters even where genes are missing or repeated.";

    private readonly int costliestLoss;

    private SetAsideGenes(
        List<string> missing,
        List<string> duplicated,
        List<string> excluded,
        long withoutFamily,
        GeneOrder? costliest,
        int costliestLoss
    )
    {
        Missing = new LazyList<string>(missing.Count, index => missing[index]);
        Duplicated = new LazyList<string>(duplicated.Count, index => duplicated[index]);
        Excluded = new LazyList<string>(excluded.Count, index => excluded[index]);
        WithoutFamily = withoutFamily;
        Costliest = costliest;
        this.costliestLoss = costliestLoss;
    }

    /// <summary>The genes that some genome lacks and none repeats.</summary>
    public LazyList<string> Missing { get; }

    /// <summary>The genes that some genome repeats.</summary>
    public LazyList<string> Duplicated { get; }

    /// <summary>The genes that you asked to leave out. They are in neither of the other lists.</summary>
    public LazyList<string> Excluded { get; }

    /// <summary>How many genes, over all genomes, have no family.</summary>
    public long WithoutFamily { get; }

    /// <summary>The genome that lacks or repeats the most genes, if any does.</summary>
    public string? CostliestGenome => Costliest?.Name;

    /// <summary>More than 0 if anything was set aside. It adds families to genes, so it is no figure to show.</summary>
    internal long Total => Missing.Count + Duplicated.Count + Excluded.Count + WithoutFamily;

    private GeneOrder? Costliest { get; }

    /// <summary>
    /// What was set aside and why, with examples. A family counts once, however many genomes have it.
    /// </summary>
    public override string ToString()
    {
        List<string> reasons = [];
        if (Missing.Count > 0)
            reasons.Add($"{Families(Missing.Count)} missing from some genome ({Wording.Examples(Missing)})");
        if (Duplicated.Count > 0)
            reasons.Add($"{Families(Duplicated.Count)} duplicated in some genome ({Wording.Examples(Duplicated)})");
        if (Excluded.Count > 0)
            reasons.Add($"{Families(Excluded.Count)} that you excluded ({Wording.Examples(Excluded)})");
        if (WithoutFamily > 0)
            reasons.Add($"{Wording.Count(WithoutFamily, "gene")} without a family, over all genomes");
        if (reasons.Count == 0)
            return "No gene is set aside.";
        string text = $"Set aside: {string.Join("; ", reasons)}.";
        return Costliest is null
            ? text
            : $"{text} {Wording.Quote(Costliest.Name)} causes the most losses: it lacks or repeats "
                + $"{Families(costliestLoss)}.";
    }

    internal static SetAsideGenes Survey(
        GeneOrder[] genomes,
        GeneNumbering numbering,
        int[] sharedCodes,
        Func<string, bool>? excludes,
        WorkContext context
    )
    {
        List<(int Number, string Name)> unshared = [];
        List<string> excluded = [];
        HashSet<int> excludedNumbers = [];

        // Genomes count from 1 here, so that 0 means never. Singles are the unshared genes that a genome has once.
        int[] lastSeenIn = new int[numbering.Count],
            lastRepeatedIn = new int[numbering.Count];
        long withoutFamily = 0;
        (int Singles, GeneOrder? Genome) costliest = (int.MaxValue, null);
        for (int genome = 1; genome <= genomes.Length; genome++)
        {
            int[] numbers = numbering.Of(genome - 1, context);
            int singles = 0;
            for (int position = 0; position < numbers.Length; position++)
            {
                context.PollAt(position);
                int number = SignedNumber.Magnitude(numbers[position]);
                if (Reduction.IsShared(sharedCodes[number]))
                    continue;
                if (excludes?.Invoke(genomes[genome - 1].Table.NameAt(position)) == true)
                {
                    if (excludedNumbers.Add(number))
                        excluded.Add(genomes[genome - 1].Table.NameAt(position));
                }
                else if (number == numbering.NoFamily)
                {
                    withoutFamily++;
                }
                else if (lastSeenIn[number] != genome)
                {
                    if (lastSeenIn[number] == 0)
                        unshared.Add((number, genomes[genome - 1].Table.NameAt(position)));
                    lastSeenIn[number] = genome;
                    singles++;
                }
                else if (lastRepeatedIn[number] != genome)
                {
                    lastRepeatedIn[number] = genome;
                    singles--;
                }
            }

            if (singles < costliest.Singles)
                costliest = (singles, genomes[genome - 1]);
        }

        List<string> Names(bool repeated) =>
            [.. unshared.Where(gene => (lastRepeatedIn[gene.Number] > 0) == repeated).Select(gene => gene.Name)];
        return new SetAsideGenes(
            Names(false),
            Names(true),
            excluded,
            withoutFamily,
            unshared.Count > 0 ? costliest.Genome : null,
            unshared.Count - costliest.Singles
        );
    }

    internal static GeneOrderException NothingShared(string scope, IEnumerable<GeneOrder> sides, string more = "")
    {
        var samples = sides.Select(side =>
            $"{Wording.Quote(side.Name)} has {Wording.Examples(side.Genes.Select(gene => gene.Name))}"
        );
        return new GeneOrderException(
            ErrorCode.NoSharedGenes,
            $"No gene occurs exactly once in {scope}: {string.Join("; ", samples)}. {more}".TrimEnd()
        );
    }

    internal GeneOrderException NothingShared(GeneOrder[] genomes) =>
        Total == Excluded.Count
            ? new(ErrorCode.NoSharedGenes, "Every gene is excluded, so nothing is left to analyse.")
            : NothingShared(
                "every genome",
                genomes.Take(2).Append(Costliest ?? genomes[0]).Distinct(),
                $"{this} {OtherSearch} If each genome has its own gene ids, give a table of families with "
                    + "ReadOptions.OrthogroupPath. ReadOptions.Duplicates = First keeps one copy of a repeated "
                    + "gene."
            );

    /// <summary>
    /// As <see cref="ToString"/>, and what to use instead if most genes are lost, unless only for want of a family.
    /// </summary>
    internal string Explain(GeneOrder[] genomes, int sharedGenes)
    {
        long all = genomes.Sum(genome => (long)genome.GeneCount),
            lost = all - ((long)sharedGenes * genomes.Length);
        return 2 * lost > all && lost > WithoutFamily
            ? $"{this} That leaves out {Wording.Number(lost)} of the {Wording.Number(all)} genes in these genomes. "
                + $"{OtherSearch}"
            : ToString();
    }

    private static string Families(int count) => $"{Wording.Number(count)} gene {(count == 1 ? "family" : "families")}";
}
