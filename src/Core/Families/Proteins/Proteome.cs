using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>What a gene's file says that it is.</summary>
internal enum GeneKind : byte
{
    Unknown,

    /// <summary>It has a CDS, or is a pseudogene.</summary>
    Coding,
    Rna,
}

/// <summary>The proteins of one genome, by the positions of its genes.</summary>
internal sealed class Proteome(GeneOrder genome)
{
    private static readonly char[] Unknown = ['X'];

    public GeneOrder Genome => genome;

    /// <summary>In capitals and without stops. Null for a gene that has none.</summary>
    public string?[] Proteins { get; } = new string?[genome.GeneCount];

    public GeneKind[] Kinds { get; } = new GeneKind[genome.GeneCount];

    /// <summary>The CDS of each pseudogene that has one and was not translated.</summary>
    public Dictionary<int, Coding> PseudogeneCodings { get; } = [];

    /// <summary>NCBI's number of the code that most genes have: their file's, else the user's, else 11.</summary>
    public int GeneticCode { get; set; } = NestedIntervals.Families.Proteins.GeneticCode.Usual;

    /// <summary>Where they came from, for messages.</summary>
    public string Origin { get; set; } = "";

    public List<string> Warnings { get; } = [];

    /// <summary>Why the genome has no proteins.</summary>
    public GeneOrderException? Fault { get; set; }

    public int Count => Proteins.Count(protein => protein is not null);

    /// <summary>
    /// The protein in a /translation. Null if that is a placeholder, such as BioPerl's length.284 or a link.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static string? Stated(string? translation)
    {
        foreach (char letter in translation ?? "")
        {
            if (letter is not ((>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or '*' or '.' or '-' or <= ' '))
                return null;
        }

        return translation is null ? null : Tidy(translation);
    }

    /// <summary>
    /// A stop within a protein becomes X, which every aligner takes. Null if nothing is left that tells one protein
    /// from another, since all such genes would make one family.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static string? Tidy(string letters)
    {
        int plain = 0;
        while (plain < letters.Length && letters[plain] is >= 'A' and <= 'Z')
            plain++;
        string protein =
            plain == letters.Length
                ? letters
                : Regex.Replace(letters, "[^A-Za-z*]+", "").ToUpperInvariant().TrimEnd('*').Replace('*', 'X');
        return IsPlaceholder(protein) || protein.TrimStart(Unknown).Length == 0 ? null : protein;
    }

    public static GeneKind KindOf(Feature? gene) =>
        gene switch
        {
            { IsCoding: true } or { IsPseudo: true, IsProduct: false } => GeneKind.Coding,
            { IsProduct: true } => GeneKind.Rna,
            _ => GeneKind.Unknown,
        };

    /// <summary>What programs write for want of a protein. The last is BioMart's.</summary>
    private static bool IsPlaceholder(string letters) =>
        letters
            is "NA"
                or "NAN"
                or "NONE"
                or "MISSING"
                or "NULL"
                or "UNDEF"
                or "UNDEFINED"
                or "UNKNOWN"
                or "PSEUDO"
                or "TRUE"
                or "FALSE"
                or "LENGTH"
                or "UNAVAILABLE"
                or "SEQUENCEUNAVAILABLE";
}
