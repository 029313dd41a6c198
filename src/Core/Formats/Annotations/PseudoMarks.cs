namespace NestedIntervals.Formats.Annotations;

/// <summary>What the features of one gene say of whether it is a pseudogene.</summary>
[Flags]
internal enum PseudoMarks : byte
{
    None = 0,

    /// <summary>A gene feature is marked.</summary>
    OnGene = 1,

    /// <summary>A CDS, an RNA or a transcript is marked.</summary>
    OnProduct = 2,

    /// <summary>There is a CDS without a mark.</summary>
    SoundCds = 4,

    /// <summary>The mark is the word 'pseudogene', which Bakta keeps for true ones.</summary>
    InFull = 8,

    /// <summary>
    /// The mark is written as Bakta writes it: beside a translation, which the INSDC forbids, or beside a note of
    /// truncation, or in GFF as Python's 'True'.
    /// </summary>
    AsBakta = 16,
}
