using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Orthologs;

namespace NestedIntervals.Families.Known;

/// <summary>How a new protein matches a known one.</summary>
/// <param name="Family">The known protein's family.</param>
/// <param name="Alignment">With the new protein as its query.</param>
/// <param name="Length">Of the new protein.</param>
/// <param name="KnownLength">Of the known protein.</param>
/// <param name="Likeness">The score over the geometric mean of the scores of each protein against itself.</param>
internal readonly record struct KnownHit(
    int Family,
    LocalAlignment Alignment,
    int Length,
    int KnownLength,
    double Likeness
)
{
    public double Identity => Alignment.Identity;

    /// <summary>In per cent of the protein that is covered less.</summary>
    public double Coverage => Math.Min(Alignment.OnQuery.PercentOf(Length), Alignment.OnTarget.PercentOf(KnownLength));

    public double CoverageOfShorter =>
        Length <= KnownLength ? Alignment.OnQuery.PercentOf(Length) : Alignment.OnTarget.PercentOf(KnownLength);

    /// <summary>Whether the end of the contig explains what the new protein lacks.</summary>
    public bool IsCutBy(Room room) =>
        Length < KnownLength && room.Cuts(Alignment.OnTarget, KnownLength, Alignment.OnQuery, Length);
}

/// <summary>
/// Compares each new protein with the known ones. The result for one protein does not depend on the others, and the
/// time is linear in their number. Most proteins of a new strain are near copies of known ones, and never reach
/// DIAMOND.
/// </summary>
internal sealed class KnownHits
{
    private const int MostHits = 50;

    private readonly List<KnownHit>?[] hits;

    public KnownHits(
        KnownFamilies known,
        DistinctProteins proteins,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context
    )
    {
        CopiedFamilies = FindCopies(known, proteins, options.Rule, context);
        hits = new List<KnownHit>?[proteins.Count];
        int[] rest = [.. Enumerable.Range(0, proteins.Count).Where(protein => CopiedFamilies[protein] < 0)];
        int[] knownScores = [.. known.Letters.Select(Blosum62.SelfScore)];
        int[] scores = new int[proteins.Count];
        Array.ForEach(rest, protein => scores[protein] = Blosum62.SelfScore(proteins.Letters[protein]));
        var search = new SetSearch(
            $"Looking for {Wording.Count(rest.Length, "protein")} among the known families with DIAMOND",
            options.Sensitivity,
            MostHits,
            options.Orthologs ? OrthologRule.EValueWithNeighbours : DiamondWorkspace.UsualEValue
        );
        search.Run(workspace, new ProteinSet(proteins.Letters, rest), new ProteinSet(known.Letters), found =>
        {
            var (protein, target) = (found.Query, found.Target);
            double likeness = OrthologRule.Likeness(found.Score, scores[protein], knownScores[target]);
            (hits[protein] ??= []).Add(
                new(known.FamilyOf[target], found, proteins.Lengths[protein], known.Letters[target].Length, likeness)
            );
        });
        foreach (var own in hits)
            own?.Sort(
                (one, other) =>
                    (other.Alignment.Score, one.Alignment.Target).CompareTo(
                        (one.Alignment.Score, other.Alignment.Target)
                    )
            );
    }

    /// <summary>For each protein, the known family that has it or a near copy, or -1.</summary>
    public int[] CopiedFamilies { get; }

    /// <summary>The best first. A near copy has none.</summary>
    public IReadOnlyList<KnownHit> Of(int protein) => (IReadOnlyList<KnownHit>?)hits[protein] ?? [];

    /// <summary>
    /// In a curated collection, alleles that differ in one letter may be different families. There only an exact copy
    /// is taken without an alignment.
    /// </summary>
    private static int[] FindCopies(
        KnownFamilies known,
        DistinctProteins proteins,
        FamilyRule rule,
        WorkContext context
    )
    {
        var exact = new Dictionary<byte[], int>(SameLetters.Instance);
        var near = new NearCopies(rule);
        for (int protein = known.Letters.Count - 1; protein >= 0; protein--)
        {
            context.PollAt(protein);
            exact[known.Letters[protein]] = protein;
            if (known.Rule is not null)
                near.Add(protein, known.Letters[protein]);
        }

        return proteins.Letters.Map(
            letters =>
                (exact.TryGetValue(letters, out int same) ? same : near.Find(letters)) is { } copy
                    ? known.FamilyOf[copy]
                    : -1,
            context
        );
    }
}
