using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search;

/// <summary>What a <see cref="GeneCluster"/> asks of the search that found it, exact or tolerant.</summary>
internal abstract class ClusterFacts(SearchScope scope)
{
    public SearchScope Scope => scope;

    public abstract bool IsTolerant { get; }

    public abstract int Size { get; }

    public abstract int Support { get; }

    public abstract double Score { get; }

    public abstract int LocusCount { get; }

    public abstract double Log10EValue { get; }

    public ClusterWording Words => field ??= Describe();

    public abstract int GenomeOf(int locus);

    public abstract Region RegionOf(int locus);

    /// <summary>The places by which genomes are judged, with partial and split ones.</summary>
    public abstract ClusterParts FindParts();

    /// <summary>Why a locus is nested, or with null a typical one.</summary>
    public abstract IReadOnlyList<ClusterStep> ChainOf(int? locus, WorkContext context);

    protected abstract ClusterWording Describe();
}
