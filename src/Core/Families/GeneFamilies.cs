using System.Diagnostics;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>Finds gene families by the similarity of their proteins, with the program DIAMOND.</summary>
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
        var proteins = new DistinctProteins(proteomes, context);
        var (representatives, hits) = Compare(proteins.Letters, diamond, options, context);
        int[] families = Join(proteins, representatives, hits, options, context);
        string[][] names = new FamilyNames(proteomes, context).Assign(proteins.OfGenes, families);
        var identities = representatives is null ? IdentitiesWithin(families, hits) : null;
        Report(proteins, families, context);
        context.Detail(
            FormattableString.Invariant(
                $"DIAMOND took {diamond.Elapsed.TotalSeconds:F2} s, and all else {(clock.Elapsed - diamond.Elapsed).TotalSeconds:F2} s."
            )
        );
        return
        [
            .. genomes.Select(
                (genome, index) =>
                    genome.With(
                        genes: genome.Table.Renamed(names[index]) with
                        {
                            Proteins = identities is null ? null : proteins.OfGenes[index],
                            Identities = identities,
                        },
                        provenance: genome.Provenance with
                        {
                            Reading = genome.Reading?.WithFamilies("DIAMOND", null, proteomes[index].Count),
                        }
                    )
            ),
        ];
    }

    /// <summary>
    /// The hits among all proteins, or, if those are many, the representative of each and the hits among those.
    /// </summary>
    private static (int[]? Representatives, List<Hit> Hits) Compare(
        string[] proteins,
        Diamond diamond,
        FamilyOptions options,
        WorkContext context
    )
    {
        bool areMany = proteins.Length > options.MostToSearchDirectly;
        if (areMany && !diamond.CanCluster)
            context.Warn(
                $"DIAMOND {diamond.Version} cannot cluster, so all {Wording.Number(proteins.Length)} proteins are aligned against each other. From version 2.1 on this is much faster."
            );
        try
        {
            using var folder = new PrivateFolder();
            var search = new ProteinSearch(diamond, proteins, folder, context);
            int[]? representatives = areMany && diamond.CanCluster ? search.Cluster(options) : null;
            return (
                representatives,
                search.Search([
                    .. (representatives ?? Enumerable.Range(0, proteins.Length)).Distinct().OrderBy(number => number),
                ])
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new GeneOrderException(
                ErrorCode.FileUnwritable,
                $"The temporary files for DIAMOND cannot be written. {fault.Message}",
                Path.GetTempPath(),
                inner: fault
            );
        }
    }

    private static int[] Join(
        DistinctProteins proteins,
        int[]? representatives,
        List<Hit> hits,
        FamilyOptions options,
        WorkContext context
    )
    {
        var rooms = proteins.Rooms;
        for (int member = 0; member < representatives?.Length; member++)
            rooms[representatives[member]] = rooms[representatives[member]].Or(rooms[member]);
        int[] families = FamilyJoiner.Join(
            Array.ConvertAll(proteins.Letters, protein => protein.Length),
            rooms,
            hits,
            options,
            context
        );
        return representatives is null
            ? families
            : Array.ConvertAll(representatives, representative => families[representative]);
    }

    /// <summary>A pair is aligned in both directions, and has the higher of its two identities.</summary>
    private static ProteinIdentities IdentitiesWithin(int[] families, List<Hit> hits)
    {
        var identities = new ProteinIdentities();
        foreach (var hit in hits)
        {
            if (
                families[hit.Longer] == families[hit.Shorter]
                && !(identities.Between(hit.Longer, hit.Shorter) >= hit.Identity)
            )
                identities.Add(hit.Longer, hit.Shorter, hit.Identity);
        }

        return identities;
    }

    private static void Report(DistinctProteins proteins, int[] families, WorkContext context)
    {
        int[] genomeCounts = new int[families.Length];
        foreach (
            int family in proteins.OfGenes.SelectMany(genes =>
                genes.Where(protein => protein >= 0).Select(protein => families[protein]).Distinct()
            )
        )
            genomeCounts[family]++;
        int count = genomeCounts.Count(genomes => genomes > 0),
            genomeCount = proteins.OfGenes.Length,
            shared = genomeCounts.Count(genomes => genomes > 1);
        string found =
            $"{Wording.Count(proteins.OfGenes.Sum(genes => (long)genes.Count(protein => protein >= 0)), "protein")} in {Wording.Number(count)} {(count == 1 ? "family" : "families")}";
        if (genomeCount > 1 && shared == 0)
            context.Warn(
                $"{found}, and none is in more than one genome. A lower -MinimumIdentity or -MinimumCoverage joins more distant proteins."
            );
        else
            context.Inform(
                genomeCount < 2
                    ? found + "."
                    : $"{found}: {Wording.Number(shared)} in several genomes, {Wording.Number(genomeCounts.Count(genomes => genomes == genomeCount))} in all {Wording.Number(genomeCount)}."
            );
    }
}
