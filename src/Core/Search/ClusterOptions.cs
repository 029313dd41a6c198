using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Nesting;

namespace NestedIntervals.Search;

/// <summary>What counts as a cluster, and which clusters are wanted.</summary>
public sealed class ClusterOptions
{
    /// <summary>The usual gap of the tolerant search, and the one that the E-values of exact clusters use.</summary>
    internal const int TolerantGap = 2;

    /// <summary>Each gene costs the tolerant search twice its gap, and beyond this nearly all genes are near.</summary>
    private const int WidestTolerantGap = 50;

    private int? maximumGap;

    /// <summary>Whether to find whole clusters, which a genome may have only in part, and not exact ones.</summary>
    public bool Tolerant
    {
        get => field || Accessory;
        set;
    }

    /// <summary>
    /// Whether to find the modules of strains, which are sets of families outside the backbone that come and go
    /// together, and list the largest first. It implies <see cref="Tolerant"/>.
    /// </summary>
    public bool Accessory { get; set; }

    /// <summary>
    /// With <see cref="Accessory"/>, the fewest genomes that a family of the backbone is in. Null for an estimate that
    /// allows for incomplete genomes.
    /// </summary>
    public int? Backbone { get; set; }

    /// <summary>The largest E-value that is wanted, or null for any.</summary>
    public double? MaximumEValue { get; set; }

    /// <summary>The fewest genomes that a cluster must be in.</summary>
    public int Quorum { get; set; } = 2;

    /// <summary>The maximum number of families that one step from a smaller cluster may add.</summary>
    public int B { get; set; } = 1;

    /// <summary>
    /// The most set-aside genes between two neighbours of a locus: 1 unless set. In a tolerant search, the most other
    /// genes of any kind: 2 unless set.
    /// </summary>
    public int MaximumGap
    {
        get => maximumGap ?? (Tolerant ? TolerantGap : 1);
        set => maximumGap = value;
    }

    /// <summary>Whether all genes of a locus must lie on one strand.</summary>
    public bool SameStrand { get; set; }

    /// <summary>The numbers of families that are wanted. A cluster has at least two.</summary>
    public SizeRange Sizes { get; set; } = SizeRange.Default;

    /// <summary>If set, only the clusters that contain at least one of these families are returned.</summary>
    public IReadOnlyCollection<string>? Genes { get; set; }

    /// <summary>
    /// Tells by its family whether a gene is set aside, as if too few genomes had it. Null if none is.
    /// </summary>
    public Func<string, bool>? ExcludeGene { get; set; }

    /// <summary>
    /// If set, only the clusters that occur in at least one of the genomes with these indexes are returned.
    /// </summary>
    public IReadOnlyCollection<int>? References { get; set; }

    /// <summary>Whether variants are listed as well as leaders.</summary>
    public bool All { get; set; }

    /// <summary>The shape to give every chromosome, or null to keep each one's own.</summary>
    public Topology? Topology { get; set; }

    /// <summary>Whether it is an error for a gene to be set aside.</summary>
    public bool Strict { get; set; }

    /// <summary>The most loci and families that all clusters together may have. Each takes about 8 bytes.</summary>
    public int ResultLimit { get; set; } = 50_000_000;

    internal static void CheckGap(int gap) =>
        Require(
            gap >= 0,
            $"The maximum gap must be 0 or more, not {Wording.Digits(gap)}. For no limit, give a large number."
        );

    internal bool AdmitsEValue(double log10) => MaximumEValue is not { } most || log10 <= Math.Log10(most);

    internal void Check()
    {
        Require(MaximumEValue is null or > 0, "The maximum E-value must be more than 0, such as 1 or 1e-5.");
        Require(
            !Tolerant || (B == 1 && !All),
            "A tolerant search has no nesting and no variants, so it takes neither ClusterOptions.B nor "
                + "ClusterOptions.All."
        );
        Require(
            !Tolerant || MaximumGap <= WidestTolerantGap,
            $"The maximum gap of a tolerant search is at most {WidestTolerantGap}, not {Wording.Digits(MaximumGap)}."
        );
        Require(
            Accessory || Backbone is null,
            "Only a search for modules has a backbone, so ClusterOptions.Backbone needs ClusterOptions.Accessory."
        );
        IntervalTree.CheckB(B);
        CheckGap(MaximumGap);
        Require(Quorum >= 1, $"The quorum must be 1 or more, not {Wording.Digits(Quorum)}.");
        Require(ResultLimit >= 1, $"The result limit must be 1 or more, not {Wording.Digits(ResultLimit)}.");
    }

    internal static void Require(bool isValid, string cause)
    {
        if (!isValid)
            throw new GeneOrderException(ErrorCode.InvalidArgument, cause);
    }
}
