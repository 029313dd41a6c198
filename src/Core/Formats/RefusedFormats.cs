using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Tables;
using static NestedIntervals.Formats.Recognition.Evidence;

namespace NestedIntervals.Formats;

/// <summary>What people give in place of a genome, and what they should do instead.</summary>
internal static class RefusedFormats
{
    private const string Annotation = "Give the genomes' GenBank or GFF3 files.";
    private const string Permutations = "Read genomes_permutations.txt, which Sibelia and maf2synteny write.";

    public static readonly List<FileKind<GenomeFormat>> All =
    [
        Of("DNA or protein sequence", "Annotate it first.", Header, SequenceText.IsFasta) with
        {
            Code = ErrorCode.SequenceData,
        },
        Of("DNA or protein sequence", "Annotate it first.", Shape, SequenceText.IsBare) with
        {
            Code = ErrorCode.SequenceData,
        },
        Of("XML, HTML, JSON or RTF", "Is it a saved web page instead of the file itself?", Signature, text =>
            text.First is ['<' or '{', ..] or ['[', '{', ..] || (text.First == "[" && text.Second is ['{', ..])
        ),
        Of("a Git LFS pointer", "Fetch the file that it stands for.", Signature, text =>
            text.StartsWith("version https://git-lfs")
        ),
        Of(
            "NCBI's five-column feature table",
            "Read the GenBank or GFF3 file that goes with it.",
            Signature,
            IsFeatureTable
        ),
        Of("NCBI's ASN.1", "Save it as GenBank.", Signature, text =>
            text.StartsWith("Seq-") && text.First.Contains("::=")
        ),
        Of("a UniProt entry", Annotation, Signature, AnnotationClues.IsUniProt),
        Of("Prokka's list of features, which has no positions", "Read its .gff or .gbk file.", Header, text =>
            text.StartsWith("locus_tag\tftype\t") && !text.Options.HasColumns
        ),
        Of("Prodigal's list of genes, which is not GenBank", "Run Prodigal again with -f gff.", Signature, text =>
            text.StartsWith("DEFINITION  seqnum=") || (text.HasLine("# Sequence Data: seqnum=") && text.StartsWithName)
        ),
        Of("Sibelia's list of block coordinates", Permutations, Signature, text =>
            RowShapes.Split(text.First) is ["Seq_id", "Size", "Description"]
        ),
        Of("SibeliaZ's list of blocks", Permutations, Signature, AnnotationClues.IsSibeliaZ),
        Of("MCScanX's list of collinear pairs", "Read the .gff file that MCScanX was given.", Signature, text =>
            text.HasLine("## Alignment ") || text.HasLine("# MATCH_SCORE")
        ),
        Of("Glimmer's list of predicted genes", Annotation, Header, text =>
            text.StartsWithName
            && RowShapes.Split(text.Second) is [['o', 'r', 'f', ..], _, _, ['+' or '-', _], var score]
            && RowShapes.IsFraction(score)
        ),
        Of("an alignment", Annotation, Signature, IsAlignment),
        Of("a list of variants (VCF)", Annotation, Signature, text => text.HasLine("##fileformat=VCF")),
        Of("an assembly's layout (GFA or AGP)", Annotation, Signature, text =>
            text.StartsWith("H\tVN:Z:") || text.HasLine("##agp-version")
        ),
        Of("a tree (Newick or NEXUS)", Annotation, Signature, text => text.HasLine("#NEXUS") || IsNewick(text.First)),
        Of("a list of hits (BLAST, DIAMOND or PAF)", Annotation, Header, text =>
            FamilyClues.IsHitList(text) && !TableReader.HasHeader(text)
        ),
        Of("a matrix of counts, which has no gene order", Annotation, Header, text =>
            FamilyClues.IsCountMatrix(text) && !TableReader.HasHeader(text)
        ),
        Of(
            "a table of gene families, which has no gene order",
            "Give it as ReadOptions.OrthogroupPath, beside the genomes' own files.",
            Header,
            text => FamilyFormats.IsNamed(text) && !TableReader.HasHeader(text)
        ),
        Of(
            "a table whose columns are not known",
            TableReader.Advice + " If that is wrong, name its format with ReadOptions.Format.",
            Faint,
            text => text.Rows.AreColumns
        ),
    ];

    private static FileKind<GenomeFormat> Of(string title, string advice, Evidence strength, Predicate<Opening> isIn) =>
        new(title, null, new Clue(strength, isIn)) { Advice = advice };

    /// <summary>
    /// A genome may be called 'Feature 1', but its genes are not two positions and a word, between tabs.
    /// </summary>
    private static bool IsFeatureTable(Opening text) =>
        text.StartsWith(">Feature")
        && text.Content.Exists(line =>
            line.Split('\t') is [var start, var end, [_, ..] key]
            && RowShapes.IsNumber(start.TrimStart('<'))
            && RowShapes.IsNumber(end.TrimStart('>'))
            && char.IsLetter(key[0])
        );

    private static bool IsAlignment(Opening text) =>
        text.HasLine("##maf")
        || text.HasLine("#FormatVersion Mauve")
        || text.HasLine("# STOCKHOLM")
        || text.StartsWith("CLUSTAL")
        || text.StartsWith("@HD\t")
        || text.StartsWith("@SQ\t")
        || text.StartsWith("seq0_leftend");

    /// <summary>Brackets alone may be a chromosome, so it takes nesting or branch lengths too.</summary>
    private static bool IsNewick(string line) =>
        line is ['(', .., ';']
        && line.Contains(',')
        && (line.Contains("((") || line.Contains("))") || line.Contains(":0."));
}
