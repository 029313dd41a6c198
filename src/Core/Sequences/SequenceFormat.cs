namespace NestedIntervals.Families.Sequences;

/// <summary>What is written of a result's places.</summary>
public enum SequenceFormat
{
    /// <summary>A GenBank record for each locus, with its genes, their translations and their families.</summary>
    GenBank,

    /// <summary>The bases of each locus, in FASTA.</summary>
    Dna,

    /// <summary>The proteins, family by family, in FASTA.</summary>
    Protein,

    /// <summary>The genes without their introns and from their 5' ends, family by family, in FASTA.</summary>
    Gene,
}
