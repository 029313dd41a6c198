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
        var (families, paralogs) = Count(found, context);
        int genomes = found.ProteinsOfGenes.Length;
        long proteins = families.Sum(family => family.Proteins);
        int shared = families.Count(family => family.Genomes > 1);
        int universal = families.Count(family => family.Genomes == genomes);
        string total = Contents(families, "");
        string notes = found.FamilyCount > found.Proteins.Count ? KnownAndNew(families, found.Proteins.Count) : "";
        if (found.PlacedPseudogenes > 0)
            notes += $" The families also hold {Wording.Count(found.PlacedPseudogenes, "pseudogene")}.";
        if (!rule.IsOfOrthologs && paralogs >= ManyParalogs && paralogs >= LargeShare * proteins)
            notes +=
                $" {Wording.Number(100 * paralogs / proteins)}% of the proteins share a family with a paralog in their "
                + "own genome. FamilyOptions.Orthologs keeps paralogs apart.";
        if (genomes < 2)
            context.Inform($"{total}.{notes}");
        else if (shared == 0)
            context.Warn($"{total}, and none is in more than one genome. {RemedyFor(rule)}{notes}");
        else
            context.Inform(
                $"{total}: {Wording.Number(shared)} in several genomes, "
                    + $"{Wording.Number(universal)} in all {Wording.Number(genomes)}.{notes}"
            );
    }

    private static string Contents(IEnumerable<Tally> families, string kind)
    {
        int count = families.Count(family => family.Proteins > 0);
        string proteins = Wording.Count(families.Sum(family => family.Proteins), "protein");
        return $"{proteins} in {Wording.Number(count)} {kind}{(count == 1 ? "family" : "families")}";
    }

    private static string KnownAndNew(Tally[] families, int firstKnown) =>
        $" That is {Contents(families.Skip(firstKnown), "known ")} and {Contents(families.Take(firstKnown), "new ")}.";

    private static string RemedyFor(FamilyRule rule) =>
        rule is { LeastIdentity: 0, LeastCoverage: 0 }
            ? "The genomes seem to be unrelated."
            : "A lower FamilyOptions.MinimumIdentity or FamilyOptions.MinimumCoverage joins more distant proteins.";

    /// <summary>The tally of each family, and how many proteins have a paralog in theirs.</summary>
    private static (Tally[] Families, long Paralogs) Count(FoundFamilies found, WorkContext context)
    {
        long paralogs = 0;
        var families = new Tally[found.FamilyCount];
        for (int genome = 0; genome < found.ProteinsOfGenes.Length; genome++)
        {
            context.Poll();
            int[] genes = found.ProteinsOfGenes[genome];
            int[] positions = [.. Enumerable.Range(0, genes.Length).Where(position => genes[position] >= 0)];
            foreach (int position in positions)
                families[found.FamilyAt(genome, position)].Add(genome, genes[position]);
            paralogs += positions.Count(position => families[found.FamilyAt(genome, position)].HasParalogs);
        }

        return (families, paralogs);
    }

    /// <summary>Counts the genes of a family, genome by genome.</summary>
    private struct Tally
    {
        private int lastGenome;
        private int firstProtein;

        public long Proteins { get; private set; }

        public int Genomes { get; private set; }

        /// <summary>Whether the last genome has different proteins of the family.</summary>
        public bool HasParalogs { get; private set; }

        public void Add(int genome, int protein)
        {
            if (Proteins++ == 0 || genome != lastGenome)
                (Genomes, lastGenome, firstProtein, HasParalogs) = (Genomes + 1, genome, protein, false);
            HasParalogs |= protein != firstProtein;
        }
    }
}
