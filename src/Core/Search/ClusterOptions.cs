using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Nesting;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>What counts as a cluster, and which clusters are wanted.</summary>
public sealed class ClusterOptions
{
    /// <summary>The fewest genomes that a cluster must be in.</summary>
    public int Quorum { get; set; } = 2;

    /// <summary>The most families that one step from a smaller cluster may add.</summary>
    public int B { get; set; } = 1;

    /// <summary>The most set-aside genes between two neighbours of a locus.</summary>
    public int MaximumGap { get; set; } = 1;

    /// <summary>Whether all genes of a locus must lie on one strand.</summary>
    public bool SameStrand { get; set; }

    /// <summary>The numbers of families that are wanted. A cluster has at least two.</summary>
    public SizeRange Sizes { get; set; } = SizeRange.Default;

    /// <summary>Families of which a wanted cluster holds one, or null for any.</summary>
    public IReadOnlyCollection<string>? Genes { get; set; }

    /// <summary>The indexes of genomes in one of which a wanted cluster occurs, or null for any.</summary>
    public IReadOnlyCollection<int>? References { get; set; }

    /// <summary>Whether variants are listed as well as leaders.</summary>
    public bool All { get; set; }

    /// <summary>The shape to give every chromosome, or null to keep each one's own.</summary>
    public Topology? Topology { get; set; }

    /// <summary>Whether it is an error for a gene to be set aside.</summary>
    public bool Strict { get; set; }

    /// <summary>The most loci and families that all clusters together may have. Each takes about 8 bytes.</summary>
    public int ResultLimit { get; set; } = 50_000_000;

    /// <summary>These change only the speed. Tests lower them, so that small genomes take the short cuts too.</summary>
    internal (int ShortestCore, int FewestSetsToSieve) Thresholds { get; set; } =
        (SharedRuns.ShortestCore, SpanSearch.UsualSetsToSieve);

    internal static void CheckGap(int gap) =>
        Require(
            gap >= 0,
            $"The maximum gap must be 0 or more, not {Wording.Digits(gap)}. For no limit, give a large number."
        );

    internal void Check()
    {
        IntervalTree.CheckB(B);
        CheckGap(MaximumGap);
        Require(Quorum >= 1, $"The quorum must be 1 or more, not {Wording.Digits(Quorum)}.");
        Require(ResultLimit >= 1, $"The result limit must be 1 or more, not {Wording.Digits(ResultLimit)}.");
    }

    private static void Require(bool isValid, string cause)
    {
        if (!isValid)
            throw new GeneOrderException(ErrorCode.InvalidArgument, cause);
    }
}
