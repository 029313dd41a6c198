namespace NestedIntervals.Families;

/// <summary>Tells in one line how many families were found, and whether they mix many paralogs.</summary>
internal static class FamilySummary
{
    /// <summary>
    /// Paralogs are worth a word once this many proteins, and this share of all, have a different protein of their own
    /// genome in their family. A few related loci stay below the first number, and whole genomes pass both.
    /// </summary>
    private const int ManyParalogs = 100;
    private const double LargeShare = 0.1;

    public static void Report(FoundFamilies found, FamilyRule rule, WorkContext context)
    {
        var (proteins, paralogs, holders) = Count(found, context);
        int genomes = found.ProteinsOfGenes.Length;
        int shared = holders.Count(count => count > 1);
        int universal = holders.Count(count => count == genomes);
        string noun = holders.Length == 1 ? "family" : "families";
        string total = $"{Wording.Count(proteins, "protein")} in {Wording.Number(holders.Length)} {noun}";
        string hint =
            !rule.IsOfOrthologs && paralogs >= ManyParalogs && paralogs >= LargeShare * proteins
                ? $" {Wording.Number(100 * paralogs / proteins)}% of the proteins share their family with a paralog. "
                    + "FamilyOptions.Orthologs gives each gene its own family."
                : "";
        if (genomes < 2)
            context.Inform($"{total}.{hint}");
        else if (shared == 0)
            context.Warn($"{total}, and none is in more than one genome. {RemedyFor(rule)}");
        else
            context.Inform(
                $"{total}: {Wording.Number(shared)} in several genomes, "
                    + $"{Wording.Number(universal)} in all {Wording.Number(genomes)}.{hint}"
            );
    }

    private static string RemedyFor(FamilyRule rule) =>
        rule is { LeastIdentity: 0, LeastCoverage: 0 }
            ? "The genomes seem to be unrelated."
            : "A lower FamilyOptions.MinimumIdentity or FamilyOptions.MinimumCoverage joins more distant proteins.";

    /// <summary>All proteins, those with a paralog in their family, and the number of genomes of each family.</summary>
    private static (long Proteins, long Paralogs, int[] Holders) Count(FoundFamilies found, WorkContext context)
    {
        var (proteins, paralogs) = (0L, 0L);
        var families = new (int Holders, int LastGenome, int Protein, bool IsMixed)[found.FamilyCount];
        for (int genome = 0; genome < found.ProteinsOfGenes.Length; genome++)
        {
            context.Poll();
            int[] genes = found.ProteinsOfGenes[genome];
            int[] positions = [.. Enumerable.Range(0, genes.Length).Where(position => genes[position] >= 0)];
            foreach (int position in positions)
            {
                ref var family = ref families[found.FamilyAt(genome, position)];
                if (family.Holders == 0 || family.LastGenome != genome)
                    family = (family.Holders + 1, genome, genes[position], false);
                family.IsMixed |= family.Protein != genes[position];
            }

            proteins += positions.Length;
            paralogs += positions.Count(position => families[found.FamilyAt(genome, position)].IsMixed);
        }

        return (proteins, paralogs, [.. families.Select(family => family.Holders).Where(count => count > 0)]);
    }
}
