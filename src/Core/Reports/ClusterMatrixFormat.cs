namespace NestedIntervals.Reports;

/// <summary>What the cells of a matrix of genomes and clusters hold, and how it is laid out.</summary>
public enum ClusterMatrixFormat
{
    /// <summary>
    /// <see cref="Identity"/> for the hits of a query. Otherwise <see cref="Loci"/> in a table, and
    /// <see cref="State"/> in a picture.
    /// </summary>
    Auto,

    /// <summary>The number of loci. The parts of a split locus count once.</summary>
    Loci,

    /// <summary>Complete, Split, Partial, Scattered or Absent. For a site: Occupied, Cut, Empty or Unknown.</summary>
    State,

    /// <summary>1 where the genome has the cluster, and otherwise 0.</summary>
    Presence,

    /// <summary>A column for each protein of a query, with the identity of its best match in per cent.</summary>
    Identity,

    /// <summary>1 and 0 with a row for each cluster, in the columns that Scoary expects of Roary's table.</summary>
    Scoary,

    /// <summary>1 and 0 with a row for each cluster, as the Rtab file that pyseer reads.</summary>
    Pyseer,
}
