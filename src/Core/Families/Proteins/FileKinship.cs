using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>How surely the names of two files say that they describe one genome.</summary>
internal static class FileKinship
{
    /// <summary>They say what a file holds or which program wrote it, and not whose it is.</summary>
    private static readonly HashSet<string> CommonWords =
    [
        .. Fields.Keys(
            """
            genome genomes genomic assembly contig contigs scaffold scaffolds chromosome chromosomes chr sequence
            sequences seq seqs dna nt nucl nucleotide nucleotides sm rm masked softmasked unmasked toplevel primary
            consensus final polished reference ref protein proteins proteome prot pep peptides aa translations
            translated cds from gene genes annotation annotations annot annotated annotatedproteins predicted longest
            all input output out result results braker augustus hints prodigal maker fasta fa fna faa gff gtf
            """
        ),
    ];

    /// <summary>From the loosest spelling of a name to the strictest.</summary>
    private static readonly Func<string, string?>[] Spellings =
    [
        FileStem.Accession,
        stem => SafeName.Of(FileStem.Bare(stem)).ToUpperInvariant(),
        stem => SafeName.Of(stem).ToUpperInvariant(),
        stem => stem,
    ];

    /// <summary>A stem's spellings, each with a closeness from 1 up that grows with strictness.</summary>
    public static IEnumerable<(int Closeness, string Text)> SpellingsOf(string stem) =>
        Spellings
            .Select((spell, index) => (index + 1, Text: spell(stem)!))
            .Where(spelling => spelling.Text is not null);

    /// <summary>Whether a stem names no genome, as protein, genomic and contigs do not.</summary>
    public static bool IsCommon(string stem) => OwnWords(stem).Count == 0;

    /// <summary>
    /// Whether a FASTA file's stem says nothing that a genome's name does not, as Mus_musculus.GRCm39.dna.toplevel
    /// beside Mus_musculus.GRCm39.110. One word alone is too little: s1 is not s1_2.
    /// </summary>
    public static bool AreAkin(string stem, string name) =>
        (OwnWords(stem), OwnWords(name)) is var (its, own)
        && (its.SetEquals(own) || (its.Count > 1 && its.IsSubsetOf(own)));

    /// <summary>In small letters, without the dot, and without .gz.</summary>
    public static string EndingOf(string name) => Ending(name).Groups[1].Value.ToLowerInvariant();

    /// <summary>A file's name with another stem.</summary>
    public static string Renamed(string name, string stem) => stem + Ending(name).Value;

    private static Match Ending(string name) => Regex.Match(name, @"\.([^.]+?)(?:\.b?gz)?$", RegexOptions.RightToLeft);

    private static HashSet<string> OwnWords(string name) =>
        [
            .. Regex
                .Split(FileStem.Bare(name).ToLowerInvariant(), @"[^\p{L}\p{N}]+")
                .Where(word => word.Length > 0 && !CommonWords.Contains(word)),
        ];
}
