using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Known;
using NestedIntervals.Families.Orthologs;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// The families of some proteomes. Genes first take the known families that they match. The proteins of the rest are
/// aligned and joined, then pseudogenes are placed, and last the families are named.
/// </summary>
/// <remarks>A new family has the number of one of its proteins. The known families are numbered after all
/// proteins.</remarks>
internal sealed class FoundFamilies
{
    private readonly KnownFamilies? known;
    private readonly KnownMatches? matches;
    private readonly int[] familyOfProtein;
    private readonly Dictionary<(int Genome, int Position), int> familyOfPseudogene = [];

    public FoundFamilies(
        IEnumerable<Proteome> proteomes,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context,
        KnownFamilies? known = null,
        PseudogeneRemains? remains = null
    )
    {
        this.known = known;
        Proteins = new DistinctProteins(remains?.TakeFrom(proteomes, context) ?? proteomes, context);
        matches = known is null ? null : new KnownMatches(known, Proteins, workspace, options, context);
        int[] wanted = matches?.Unmatched() ?? [.. Enumerable.Range(0, Proteins.Count)];
        var joined = options.Orthologs
            ? JoinedProteins.AsOrthologs(Proteins, wanted, workspace, options, context)
            : JoinedProteins.AsHomologs(Proteins, wanted, workspace, options, context);
        familyOfProtein = joined.Families;
        if (remains is not null)
            familyOfPseudogene = PlacementIn(joined, options).Place(remains, workspace, context);
        Names = new FamilyNames(Proteins, options.Orthologs, context, known).Assign(FamilyAt);
        Identities = IdentitiesOf(joined, Proteins.Letters);
    }

    public DistinctProteins Proteins { get; }

    /// <inheritdoc cref="DistinctProteins.OfGenes"/>
    public int[][] ProteinsOfGenes => Proteins.OfGenes;

    /// <summary>For each genome, the name of each gene.</summary>
    public string[][] Names { get; }

    public ProteinIdentities Identities { get; }

    /// <summary>A bound on the numbers of families.</summary>
    public int FamilyCount => Proteins.Count + (known?.Names.Count ?? 0);

    public int PlacedPseudogenes => familyOfPseudogene.Count;

    /// <summary>The number of a gene's family, or -1.</summary>
    public int FamilyAt(int genome, int position)
    {
        if (ProteinsOfGenes[genome][position] is not (>= 0 and var protein))
            return familyOfPseudogene.TryGetValue((genome, position), out int family) ? family : -1;
        return matches?.OfGenes[genome][position] is >= 0 and int match
            ? Proteins.Count + match
            : familyOfProtein[protein];
    }

    /// <summary>Pairs that DIAMOND did not align are aligned when a figure asks for them.</summary>
    private static ProteinIdentities IdentitiesOf(JoinedProteins joined, byte[][] letters)
    {
        var identities = new ProteinIdentities((one, other) => PairAligner.IdentityOf(letters, one, other));
        foreach (var pair in joined.Pairs.Where(pair => joined.Families[pair.Longer] == joined.Families[pair.Shorter]))
            identities.Add(pair.Longer, pair.Shorter, pair.Identity);
        return identities;
    }

    /// <summary>The proteins of known families are numbered after those of the genomes.</summary>
    private PseudogenePlacement PlacementIn(JoinedProteins joined, FamilyOptions options)
    {
        int count = Proteins.Count;
        var others = known?.Letters ?? [];
        return new PseudogenePlacement(
            new ProteinSet(
                [.. Proteins.Letters, .. others],
                [.. joined.Searched, .. Enumerable.Range(count, others.Count)]
            ),
            familyOf: target => target < count ? familyOfProtein[target] : count + known!.FamilyOf[target - count],
            usualIdentity: (genome, target) =>
                target < count ? joined.UsualIdentity(genome, target) : matches!.UsualIdentities[genome],
            familiesIn: genome =>
                Enumerable.Range(0, ProteinsOfGenes[genome].Length).Select(at => FamilyAt(genome, at)),
            options
        );
    }
}
