using System.Text.RegularExpressions;

namespace NestedIntervals.Formats.Text;

/// <summary>What a file's name says of the genome in it.</summary>
internal static class FileStem
{
    public static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>What programs add to a genome's name to say what a file holds.</summary>
    private static Regex Ending =>
        field ??= new(
            @"(?:[._-](?:genomic|genome|proteins?|proteome|pep|all|aa|prot|cds|cds_from_genomic|translated_cds"
                + @"|feature_table|genes?|gene_exons|annotations?|annotated|longest|primary|primaryTranscriptOnly|"
                + @"hypotheticals|inference|emapper|faa|fna|fa|fas|fasta|ffn|gff3?|gtf|gbk?|gbff|embl|bed|gz))+$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    private static Regex Annotation =>
        field ??= new(
            @"\.(?:gb|gbk|gbff|genbank|embl|gff3?|gtf)(?:\.b?gz)?$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    /// <summary>
    /// 'E_coli.K12' for data/E_coli.K12.gff3.gz. A file that is called the same for every genome takes its folder's
    /// name.
    /// </summary>
    public static string Of(string path) => OfFolder(path) ?? Own(path);

    /// <summary>
    /// 'GCF_000005845.2' for GCF_000005845.2/genomic.gff, and null for a file with a name of its own.
    /// </summary>
    public static string? OfFolder(string path)
    {
        // As NCBI Datasets, BUSCO, PGAP, BRAKER and MITOS call their files.
        if (
            Own(path)
            is not ("genomic" or "full_table" or "annot" or "annot_with_genomic_fasta" or "braker" or "result")
        )
            return null;
        string? folder = path.Split(Separators)
            .AsEnumerable()
            .Reverse()
            .Skip(1)
            .FirstOrDefault(name => !Regex.IsMatch(name, "^run_.*_odb[0-9]+$"));
        return folder is null or "" or "." or ".." or [_, ':'] ? null
            : folder.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) ? WithoutExtension(folder)
            : folder;
    }

    /// <summary>'GCF_1.1_ASM1' for GCF_1.1_ASM1_genomic and for GCF_1.1_ASM1_protein.faa.</summary>
    public static string Bare(string name) =>
        name.Length < 300 && Ending.Replace(name, "") is { Length: > 0 } bare ? bare : name;

    /// <summary>The assembly accession within a name, with its version.</summary>
    public static string? Accession(string name) =>
        Regex.Match(name, "GC[AF]_[0-9]+[._][0-9]+") is { Success: true } match ? match.Value.Replace('.', '_') : null;

    /// <summary>The accession of an assembly within a text, as NCBI writes it.</summary>
    public static string? AssemblyIn(string text) =>
        text.Contains("GC") && Regex.Match(text, @"GC[AF]_[0-9]+\.[0-9]+") is { Success: true } match
            ? match.Value
            : null;

    /// <summary>The assembly that a file, or else its folder, is named after.</summary>
    public static string? AssemblyOf(string path) =>
        AssemblyIn(OfFolder(path) ?? path.Substring(path.LastIndexOfAny(Separators) + 1))
        ?? (path.Split(Separators) is [.., var folder, _] && AssemblyIn(folder) == folder ? folder : null);

    /// <summary>What GenBank's and RefSeq's copies of an assembly have in common, in all their versions.</summary>
    public static string AssemblyNumber(string assembly) => assembly.Split('_', '.')[1];

    /// <summary>Whether a file is named as a genome's annotation is.</summary>
    public static bool IsAnnotation(string name) => Annotation.IsMatch(name);

    private static string Own(string path)
    {
        string name = path.Substring(path.LastIndexOfAny(Separators) + 1);
        if (
            name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            || name.EndsWith(".bgz", StringComparison.OrdinalIgnoreCase)
        )
            name = WithoutExtension(name);
        return WithoutExtension(name);
    }

    private static string WithoutExtension(string name) =>
        name.LastIndexOf('.') is > 0 and var dot ? name.Substring(0, dot) : name;
}
