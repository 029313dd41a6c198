namespace NestedIntervals.Genomes;

/// <summary>What a <see cref="Result"/> is. Stored results hold these numbers, so new kinds go at the end.</summary>
internal enum ResultKind
{
    ExactCluster,
    TolerantCluster,

    /// <summary>The hits of known families.</summary>
    FamilyHits,

    /// <summary>The hits of a query's proteins.</summary>
    QueryHits,
    Interval,

    /// <summary>Each chromosome is a place, and every gene is a member, with or without a family.</summary>
    WholeGenomes,
}
