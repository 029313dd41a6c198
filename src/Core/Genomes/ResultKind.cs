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

    /// <summary>Accessory families of strains that come and go together.</summary>
    Module,

    /// <summary>Some islands of one site, or one island without a site. They have no core.</summary>
    Island,

    /// <summary>All the islands of a site, with its <see cref="Result.Site"/>.</summary>
    Site,
}
