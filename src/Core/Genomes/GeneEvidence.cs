namespace NestedIntervals.Genomes;

/// <summary>How a gene is known.</summary>
public enum GeneEvidence
{
    /// <summary>The genome's file has it.</summary>
    Annotated,

    /// <summary>The file lacks it, but the DNA codes for the whole protein.</summary>
    Unannotated,

    /// <summary>The DNA has it, with a stop or a shift of frame inside.</summary>
    Broken,
}
