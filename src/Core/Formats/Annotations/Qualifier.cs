namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// What a qualifier of GenBank and EMBL, or an attribute of GFF3 and GTF, tells. Converters carry each into the other
/// formats.
/// </summary>
internal enum Qualifier
{
    None,
    Symbol,
    LocusTag,
    Product,
    Description,
    Anticodon,
    Codon,
    Note,
    Alias,
    ProteinId,
    TranscriptId,
    Reference,
    TransSplicing,
    Exception,
    Name,
    Label,
    Inference,
    Pseudo,
    Biotype,

    // The structure of GFF3 and GTF.
    Id,
    Parent,
    DerivesFrom,
    GeneId,
    Part,

    // Of a whole sequence.
    Organism,
    Variety,
    Plasmid,
    Organelle,
    IsCircular,

    // From here on, read only when proteins are wanted.
    Translation,
    CodonStart,
    GeneticCode,
    OtherResidue,
    Slippage,
    Partial,
}

internal static class Qualifiers
{
    public static readonly Vocabulary<Qualifier> Known = new(
        (Qualifier.Symbol, "gene gene_name gene_symbol"),
        (Qualifier.LocusTag, "locus_tag"),
        (Qualifier.Product, "product"),
        (Qualifier.Description, "description"),
        (Qualifier.Anticodon, "anticodon"),
        (Qualifier.Codon, "codon_recognized"),
        (Qualifier.Note, "note gene_synonym"),
        (Qualifier.Alias, "old_locus_tag protein_source_id orig_protein_id proteinid orig_transcript_id alias pacid"),
        (Qualifier.ProteinId, "protein_id"),
        (Qualifier.TranscriptId, "transcript_id transcriptid"),
        (Qualifier.Reference, "db_xref dbxref"),
        (Qualifier.TransSplicing, "trans_splicing"),
        (Qualifier.Exception, "exception"),
        (Qualifier.Name, "name"),
        (Qualifier.Label, "label standard_name"),
        (Qualifier.Inference, "inference"),
        (Qualifier.Id, "id"),
        (Qualifier.Parent, "parent"),
        (Qualifier.DerivesFrom, "derives_from"),
        (Qualifier.GeneId, "gene_id geneid"),
        (Qualifier.Part, "part"),
        (Qualifier.Organism, "organism"),
        (Qualifier.Variety, "strain isolate"),
        (Qualifier.Plasmid, "plasmid"),
        (Qualifier.Organelle, "organelle genome"),
        (Qualifier.IsCircular, "is_circular"),
        (Qualifier.Translation, "translation"),
        (Qualifier.CodonStart, "codon_start"),
        (Qualifier.GeneticCode, "transl_table"),
        (Qualifier.OtherResidue, "transl_except"),
        (Qualifier.Slippage, "ribosomal_slippage"),
        (Qualifier.Pseudo, "pseudo pseudogene"),
        (Qualifier.Biotype, "gene_biotype gene_type"),
        (Qualifier.Partial, "partial start_range end_range")
    );

    public static bool IsOfProtein(this Qualifier qualifier) => qualifier >= Qualifier.Translation;
}
