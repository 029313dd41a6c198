using System.Diagnostics;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>Finds gene families by the similarity of their proteins, with the program DIAMOND.</summary>
/// <example>
/// <code>
/// var withFamilies = GeneFamilies.Resolve(genomes, new FamilyOptions { MinimumIdentity = 40 });
/// Console.WriteLine($"{ClusterSearch.Run(withFamilies).Count} clusters");
/// </code>
/// </example>
public static class GeneFamilies
{
    /// <summary>
    /// The same genomes, with each protein-coding gene named for its family. The result depends neither on their order
    /// nor on threads.
    /// </summary>
    /// <param name="genomes">
    /// Genomes whose files are still as they were read, unless the options give their proteins.
    /// </param>
    /// <param name="options">Where proteins come from, and how alike they must be.</param>
    /// <param name="context">Cancellation, threads, warnings and progress.</param>
    public static IReadOnlyList<GeneOrder> Resolve(
        IReadOnlyList<GeneOrder> genomes,
        FamilyOptions? options = null,
        WorkContext? context = null
    )
    {
        var clock = Stopwatch.StartNew();
        (options, context) = (options ?? new FamilyOptions(), context ?? WorkContext.Silent);
        options.Check();
        var diamond = Diamond.Find(options.DiamondPath, context);
        var proteomes = ProteinFinder.Find(genomes, options, context);
        var found = DiamondWorkspace.Use(diamond, context, workspace => new FoundFamilies(
            proteomes,
            workspace,
            options,
            context
        ));
        Report(found, context);
        context.Detail(diamond.TimesWithin(clock.Elapsed));
        return [.. proteomes.Select((proteome, index) => Renamed(proteome, found, index))];
    }

    private static GeneOrder Renamed(Proteome proteome, FoundFamilies found, int index)
    {
        var genome = proteome.Genome;
        var genes = genome.Table.Renamed(found.Names[index]) with
        {
            Proteins = found.Identities is null ? null : found.ProteinsOfGenes[index],
            Identities = found.Identities,
        };
        var reading = genome.Reading?.WithFamilies("DIAMOND", null, proteome.Count);
        return genome.With(genes: genes, provenance: genome.Provenance with { Reading = reading });
    }

    private static void Report(FoundFamilies found, WorkContext context)
    {
        int[] holders = new int[found.FamilyOfProtein.Length];
        long proteins = 0;
        foreach (int[] genes in found.ProteinsOfGenes)
        {
            int[] own = Array.FindAll(genes, protein => protein >= 0);
            proteins += own.Length;
            foreach (int family in own.Select(protein => found.FamilyOfProtein[protein]).Distinct())
                holders[family]++;
        }

        int genomes = found.ProteinsOfGenes.Length;
        int families = holders.Count(count => count > 0);
        int shared = holders.Count(count => count > 1);
        int universal = holders.Count(count => count == genomes);
        string noun = families == 1 ? "family" : "families";
        string total = $"{Wording.Count(proteins, "protein")} in {Wording.Number(families)} {noun}";
        if (genomes < 2)
            context.Inform(total + ".");
        else if (shared == 0)
            context.Warn(
                $"{total}, and none is in more than one genome. "
                    + "A lower FamilyOptions.MinimumIdentity or FamilyOptions.MinimumCoverage joins more distant "
                    + "proteins."
            );
        else
            context.Inform(
                $"{total}: {Wording.Number(shared)} in several genomes, "
                    + $"{Wording.Number(universal)} in all {Wording.Number(genomes)}."
            );
    }
}
