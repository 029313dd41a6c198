using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Aligns each two representative proteins once: one half of the species against the other, and then likewise within
/// each half. That takes about half the time of one search of all against all, in which DIAMOND meets each pair
/// twice and each protein meets itself at every seed.
/// </summary>
internal sealed class SpeciesSearch
{
    // A protein's orthologs are among its best few hits in each genome. Strains add fewer and fewer proteins.
    private const int HitsPerGenome = 4;
    private const int MostGenomesCounted = 25;
    private const int SpareHits = 25;

    private readonly DistinctProteins proteins;
    private readonly FamilyOptions options;
    private readonly List<Search> searches = [];

    /// <param name="proteins">All proteins.</param>
    /// <param name="sites">Where the representatives lie.</param>
    /// <param name="searched">The representatives to align.</param>
    /// <param name="options">The sensitivity.</param>
    public SpeciesSearch(DistinctProteins proteins, ProteinSites sites, int[] searched, FamilyOptions options)
    {
        (this.proteins, this.options) = (proteins, options);
        var species = searched
            .GroupBy(protein => sites.SpeciesOf[protein][0])
            .Select(own => new Block(
                [.. own],
                own.Sum(protein => (long)proteins.Lengths[protein]),
                sites.Species.Sizes[own.Key]
            ))
            .OrderByDescending(block => block.Letters);
        Plan([.. species]);
    }

    public List<ProteinPair> Run(DiamondWorkspace workspace)
    {
        List<ProteinPair> pairs = [];
        void Add(LocalAlignment alignment)
        {
            if (alignment.Query != alignment.Target)
                pairs.Add(ProteinPair.Of(alignment));
        }

        for (int index = 0; index < searches.Count; index++)
        {
            var (queries, targets, sensitivity) = searches[index];
            int hits = SpareHits + (HitsPerGenome * targets.Sum(block => Math.Min(block.Genomes, MostGenomesCounted)));
            var search = new SetSearch(
                $"Aligning proteins with DIAMOND, part {Wording.Digits(index + 1)} of {Wording.Digits(searches.Count)}",
                sensitivity,
                Math.Min(hits, ProteinSearch.MostHitsPerProtein),
                OrthologRule.EValueWithNeighbours
            );
            search.Run(workspace, SetOf(queries), SetOf(targets), Add);
        }

        return pairs;
    }

    /// <summary>Within a species only close proteins may join, and those are found at less cost.</summary>
    public static AlignmentSensitivity ForCloseProteins(AlignmentSensitivity chosen) =>
        chosen == AlignmentSensitivity.Fast ? chosen : AlignmentSensitivity.Normal;

    private ProteinSet SetOf(List<Block> blocks) =>
        new(proteins.Letters, [.. blocks.SelectMany(block => block.Proteins).OrderBy(number => number)]);

    private void Plan(List<Block> species)
    {
        if (species.Sum(block => block.Letters) < options.FewestLettersToSplit)
        {
            if (species.Sum(block => block.Proteins.Length) > 1)
                searches.Add(new Search(species, species, options.Sensitivity));
        }
        else if (species is [var only])
        {
            // Within a lone genome, only recent copies are sought.
            var sensitivity = only.Genomes == 1 ? AlignmentSensitivity.Fast : ForCloseProteins(options.Sensitivity);
            searches.Add(new Search(species, species, sensitivity));
        }
        else if (species.Count > 0)
            Halve(species);
    }

    /// <summary>Takes the species from the largest down.</summary>
    private void Halve(List<Block> species)
    {
        List<Block> one = [];
        List<Block> other = [];
        long lead = 0;
        foreach (var block in species)
        {
            (lead <= 0 ? one : other).Add(block);
            lead += lead <= 0 ? block.Letters : -block.Letters;
        }

        searches.Add(new Search(one, other, options.Sensitivity));
        Plan(one);
        Plan(other);
    }

    /// <summary>The representatives of one species. One that several species have belongs to the first.</summary>
    private sealed record Block(int[] Proteins, long Letters, int Genomes);

    private sealed record Search(List<Block> Queries, List<Block> Targets, AlignmentSensitivity Sensitivity);
}
