namespace NestedIntervals.Genomes;

/// <summary>What a gene is to the cluster in whose locus it is listed.</summary>
public enum GeneRole
{
    /// <summary>
    /// The gene's family is in the cluster's core. That is true of every member of an exact cluster, a hit or an
    /// interval.
    /// </summary>
    Core,

    /// <summary>
    /// The gene's family belongs to the cluster, but fewer than half of the cluster's genomes have it there.
    /// </summary>
    Optional,

    /// <summary>It lies inside the locus, and does not belong.</summary>
    Inserted,

    /// <summary>It lies beside the locus.</summary>
    Flanking,
}
