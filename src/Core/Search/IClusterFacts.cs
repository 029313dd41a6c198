using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>What a <see cref="GeneCluster"/> asks of the search that found it, or of its stored copy.</summary>
internal interface IClusterFacts
{
    ResultKind Kind { get; }

    int Size { get; }

    int Support { get; }

    double Score { get; }

    int LocusCount { get; }

    double Log10EValue { get; }

    IReadOnlyList<string> Products { get; }

    /// <summary>The cluster as a result without regions.</summary>
    Result HeadingAt(int? rank);

    /// <summary>An index into the heading's genomes.</summary>
    int GenomeOf(int locus);

    Region RegionOf(int locus);

    /// <summary>The partial and split places of the genomes that have no locus of an exact cluster.</summary>
    IReadOnlyList<Region> FindSimilarPlaces();

    /// <summary>Why a locus is nested, or with null a typical one.</summary>
    IReadOnlyList<ClusterStep> ChainOf(int? locus, WorkContext context);
}
