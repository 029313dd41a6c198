namespace NestedIntervals.PowerShell.Input;

/// <summary>What a cmdlet that takes genomes makes of a result.</summary>
internal enum ResultUse
{
    /// <summary>It needs the genomes' files, and refuses results.</summary>
    None,

    /// <summary>
    /// Loci, hits and occurrences of one result are small genomes. A whole cluster or interval is refused: whoever
    /// pipes one to an analysis likely expects an answer about it in its whole genomes.
    /// </summary>
    PlacesAsGenomes,

    /// <summary>Every place of every result is a small genome.</summary>
    AllAsGenomes,

    /// <summary>Results stay what they are, in <see cref="GenomeInput.Results"/>.</summary>
    Kept,
}
