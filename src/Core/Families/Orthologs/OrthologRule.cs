using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families.Orthologs;

/// <summary>What speaks for two proteins being the same gene.</summary>
/// <param name="Identity">Of their alignment, in per cent.</param>
/// <param name="Coverage">Of the protein that it covers less, in per cent.</param>
/// <param name="Likeness">Its score over the geometric mean of the scores of each protein against itself.</param>
/// <param name="UsualIdentity">That of the best hits between their genomes.</param>
/// <param name="IsSignificant">Whether chance would hardly give such a score in a whole genome.</param>
/// <param name="IsBestHit">
/// Whether they are in different genomes, and neither has a better match in the other's.
/// </param>
/// <param name="SharedNeighbours">How many genes near the one pair with genes near the other.</param>
internal readonly record struct Evidence(
    double Identity,
    double Coverage,
    double Likeness,
    double UsualIdentity,
    bool IsSignificant,
    bool IsBestHit,
    int SharedNeighbours
);

/// <summary>When an alignment may put two genes in one family of orthologs, and which alignment comes first.</summary>
internal static class OrthologRule
{
    /// <summary>An alignment that covers less of either protein is of a domain or a piece.</summary>
    public const double LeastCoverage = 25;

    /// <summary>An alignment must cover this much of a piece.</summary>
    public const double PieceCoverage = 50;

    /// <summary>A gene pairs with those whose score is at least this share of its best in their genome.</summary>
    public const double LeastStanding = 0.8;

    /// <summary>Families occur side by side if more than this share of the rarer one's genomes have both.</summary>
    public const double MostOverlap = 0.3;

    /// <summary>The usual identity among strains, and within a genome that has no relative in the set.</summary>
    public const double IdentityOfStrains = 98;

    /// <summary>Alignments up to this E-value in a million letters count if they have shared neighbours.</summary>
    public const double EValueWithNeighbours = 0.1;

    private const double EValueAlone = 0.01;
    private const double LettersOfProteome = 1e6;

    // Without shared neighbours, an alignment must cover this much of both proteins.
    private const double CoverageAlone = 50;
    private const double CoverageOfBestHits = 40;

    /// <summary>Without shared neighbours, any but a best hit must be this identical.</summary>
    private const double IdentityAlone = 30;

    // How far below the usual identity an alignment may lie.
    private const double ShortfallAlone = 25;
    private const double ShortfallOfBestHits = 35;
    private const double ShortfallWithNeighbours = 50;

    private const double CoverageOfCopies = 80;
    private const double GainPerNeighbour = 0.15;
    private const int MostNeighboursThatGain = 4;

    public static double Likeness(int score, int selfScore, int otherSelfScore) =>
        score / Math.Sqrt((double)selfScore * otherSelfScore);

    public static bool IsSignificant(int score, int length) =>
        Blosum62.EValue(score, length, LettersOfProteome) <= EValueAlone;

    public static bool Admits(Evidence evidence)
    {
        if (evidence.SharedNeighbours > 0 && AdmitsAmongNeighbours(evidence.Identity, evidence.UsualIdentity))
            return true;
        if (!evidence.IsSignificant)
            return AreCopies(evidence);
        double shortfall = evidence.UsualIdentity - evidence.Identity;
        return evidence.IsBestHit
            ? evidence.Coverage >= CoverageOfBestHits && shortfall <= ShortfallOfBestHits
            : evidence.Coverage >= CoverageAlone && shortfall <= ShortfallAlone && evidence.Identity >= IdentityAlone;
    }

    public static bool AdmitsAmongNeighbours(double identity, double usualIdentity) =>
        usualIdentity - identity <= ShortfallWithNeighbours;

    public static double Strength(Evidence evidence) =>
        evidence.Likeness * (1 + (GainPerNeighbour * Math.Min(evidence.SharedNeighbours, MostNeighboursThatGain)));

    /// <summary>Recent copies share a family even if they lie side by side.</summary>
    public static bool AreCopies(Evidence evidence) =>
        evidence.Identity >= NearCopies.Identity && evidence.Coverage >= CoverageOfCopies;

    /// <summary>
    /// Whether a part of a protein is like enough to be a piece of the same gene, and not a common domain.
    /// </summary>
    public static bool IsPiece(double identity, double usualIdentity, bool isCut) =>
        identity >= Math.Max(isCut ? IdentityAlone : FamilyJoiner.PieceIdentity, usualIdentity - ShortfallAlone);

    public static double Median(List<float> identities)
    {
        identities.Sort();
        return identities[identities.Count / 2];
    }
}
