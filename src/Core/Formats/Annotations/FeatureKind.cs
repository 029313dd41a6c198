using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

internal enum FeatureKind
{
    None,
    Gene,
    Cds,
    Trna,

    /// <summary>Any other RNA that is a gene's final product.</summary>
    Rna,

    /// <summary>An RNA that may be a gene's messenger, or may span several genes.</summary>
    Transcript,

    /// <summary>An exon, an untranslated region, or a start or stop codon.</summary>
    Piece,

    /// <summary>A protein, which has no place of its own but gives its gene an id.</summary>
    Polypeptide,

    /// <summary>A whole sequence.</summary>
    Landmark,

    /// <summary>A stretch that holds several genes, such as an operon.</summary>
    Group,
}

/// <summary>The feature keys of the INSDC, and the types of the Sequence Ontology by name and by accession.</summary>
internal static class FeatureKinds
{
    private static readonly Vocabulary<FeatureKind> Keys = new(
        (FeatureKind.Gene, "gene pseudogene ncrna_gene trna_gene rrna_gene protein_coding_gene"),
        (FeatureKind.Cds, "cds"),
        (FeatureKind.Trna, "trna"),
        (FeatureKind.Rna, "rrna tmrna ncrna snrna snorna scrna"),
        (FeatureKind.Transcript, "mrna misc_rna precursor_rna"),
        (FeatureKind.Landmark, "source")
    );

    private static readonly Vocabulary<FeatureKind> Types = new(
        (FeatureKind.Gene, "gene pseudogene so:0000704 so:0000336 so:0001217 so:0001263 so:0001272 so:0001637"),
        (FeatureKind.Cds, "cds pseudogenic_cds so:0000316"),
        (FeatureKind.Rna, "trna rrna so:0000252 so:0000253 so:0000274 so:0000275 so:0000584 so:0000655"),
        (FeatureKind.Transcript, "mrna transcript so:0000185 so:0000234 so:0000516 so:0000673"),
        (FeatureKind.Piece, "exon start_codon stop_codon utr 5utr 3utr five_prime_utr three_prime_utr so:0000147"),
        (FeatureKind.Polypeptide, "polypeptide protein so:0000104"),
        (
            FeatureKind.Landmark,
            "region chromosome contig supercontig scaffold source plasmid databank_entry genome so:0000001 so:0000148 "
                + "so:0000149 so:0000155 so:0000340"
        ),
        (
            FeatureKind.Group,
            "operon gene_group gene_array gene_cluster biosynthetic_gene_cluster prophage genomic_island integron "
                + "mobile_genetic_element so:0000178"
        )
    );

    public static FeatureKind OfKey(Slice key) => Keys.Find(key).Meaning;

    public static FeatureKind OfType(Slice type) =>
        Types.Find(type) is (not null, var kind) ? kind : ByEnding(type.ToString());

    private static FeatureKind ByEnding(string type)
    {
        bool Ends(string ending) => type.EndsWith(ending, StringComparison.OrdinalIgnoreCase);
        return Ends("_gene") ? FeatureKind.Gene
            : Ends("rna") ? FeatureKind.Rna
            : Ends("_transcript") || Ends("_gene_segment") ? FeatureKind.Transcript
            : Ends("_chromosome") || Ends("_genome") ? FeatureKind.Landmark
            : FeatureKind.None;
    }
}
