namespace NestedIntervals.Genomes;

/// <summary>How a gene is known.</summary>
public enum GeneEvidence
{
    /// <summary>The genome's file has it.</summary>
    Annotated,

    /// <summary>The file lacks it, but the DNA codes for the whole protein.</summary>
    Unannotated,

    /// <summary>The DNA has an internal stop codon or a frameshift, or it is a pseudogene among orthologs.</summary>
    Broken,
}
