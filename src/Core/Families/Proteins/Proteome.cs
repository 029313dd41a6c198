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
    public GeneOrder Genome => genome;

    /// <summary>In capitals and without stops. Null for a gene that has none.</summary>
    public string?[] Proteins { get; } = new string?[genome.GeneCount];

    public GeneKind[] Kinds { get; } = new GeneKind[genome.GeneCount];

    /// <summary>Where they came from, for messages.</summary>
    public string Origin { get; set; } = "";

    public List<string> Warnings { get; } = [];

    public int Count => Proteins.Count(protein => protein is not null);

    /// <summary>A stop within a protein becomes X, which every aligner takes. Null if nothing is left.</summary>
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
        return protein.Length > 0 ? protein : null;
    }

    public static GeneKind KindOf(Feature? gene) =>
        gene switch
        {
            { IsCoding: true } or { IsPseudo: true, IsProduct: false } => GeneKind.Coding,
            { IsProduct: true } => GeneKind.Rna,
            _ => GeneKind.Unknown,
        };
}
