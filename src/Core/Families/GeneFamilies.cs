using System.Diagnostics;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Known;
using NestedIntervals.Families.Orthologs;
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
        var known = options.KnownPaths.Count > 0 ? new KnownFamilies(options.KnownPaths, context) : null;
        options = known is null ? options : options.With(known.RuleWith(options.Rule));
        var proteomes = ProteinFinder.EachOrFault(genomes, options, context);
        var remains = options.Orthologs ? new PseudogeneRemains(genomes, options) : null;
        var found = DiamondWorkspace.Use(diamond, context, workspace => new FoundFamilies(
            proteomes,
            workspace,
            options,
            context,
            known,
            remains
        ));
        FamilySummary.Report(found, options.Rule, context);
        context.Detail(diamond.TimesWithin(clock.Elapsed));

        // The proteomes came file by file.
        var indexesOf = Enumerable.Range(0, genomes.Count).ToLookup(index => found.Proteins.Genomes[index]);
        return [.. genomes.Select(genome => Renamed(found, indexesOf[genome].First(), options.Rule))];
    }

    private static GeneOrder Renamed(FoundFamilies found, int index, FamilyRule rule)
    {
        var genome = found.Proteins.Genomes[index];
        int[] proteins = found.ProteinsOfGenes[index];
        var genes = genome.Table.Renamed(found.Names[index]) with
        {
            Proteins = proteins,
            Identities = found.Identities,
            PseudogenesAreBroken = rule.IsOfOrthologs,
        };
        var reading = genome.Reading?.WithFamilies(rule.Source, null, proteins.Count(protein => protein >= 0));
        return genome.With(genes: genes, provenance: genome.Provenance with { Reading = reading });
    }
}
