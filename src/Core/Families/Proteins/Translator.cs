using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>Translates coding sequences as the INSDC does for its /translation, in linear time.</summary>
internal static class Translator
{
    private const string Letters = "ARNDCQEGHILKMFPSTWYVUO*";

    /// <summary>In the order of <see cref="Letters"/>.</summary>
    private static readonly string[] Abbreviations =
        "ala arg asn asp cys gln glu gly his ile leu lys met phe pro ser thr trp tyr val sec pyl term".Split(' ');

    /// <summary>A location's bases from its 5' end on, in capitals. Null if it lies off the sequence.</summary>
    /// <param name="parts">The location.</param>
    /// <param name="bases">The whole sequence.</param>
    /// <param name="isCircular">Whether a part may go on past the end.</param>
    [MethodImpl(Compile.Optimized)]
    public static string? Splice(List<BaseRange> parts, Slice bases, bool isCircular)
    {
        long length = bases.Length;
        bool Fits(BaseRange part) =>
            part.Start <= part.End && part.Length <= length && part.End <= (isCircular ? 2 * length : length);
        parts = Unwrapped(parts, length);
        if (parts.Count == 0 || !parts.TrueForAll(Fits))
            return null;
        long total = parts.Sum(part => part.Length);
        Limits.Check(total, Limits.SequenceLength / 2, "bases in a gene");
        char[] letters = new char[total];
        int written = 0;
        foreach (var (start, end, isReversed) in parts)
        {
            for (long step = 0; step <= end - start; step++)
            {
                long at = (isReversed == true ? end - step : start + step) - 1;
                char letter = bases[(int)(at < length ? at : at - length)];
                letters[written++] = Dna.LetterOf(Dna.SetOf(letter, isReversed == true));
            }
        }

        return new string(letters);
    }

    /// <summary>
    /// The protein without its last stop, and with * for any other. Null if the parts do not lie on the sequence.
    /// </summary>
    public static string? Translate(Coding coding, Slice bases, GeneticCode code, bool isCircular)
    {
        if (Splice(coding.Parts, bases, isCircular) is not { } gene)
            return null;
        Limits.Check(gene.Length / 3, Limits.LineLength, "amino acids in a protein");
        char[] protein = ReadCodons(gene, coding, code);
        if (coding.OtherResidues.Length > 0)
            ApplyExceptions(protein, coding, Unwrapped(coding.Parts, bases.Length));
        return new string(protein, 0, protein is [.., '*'] ? protein.Length - 1 : protein.Length);
    }

    /// <summary>The amino acids of every codon from a base on, with * for a stop.</summary>
    public static string ReadFrame(string bases, int first, GeneticCode code) =>
        new(
            ReadCodons(
                bases,
                new Coding
                {
                    Phase = first,
                    LacksStart = true,
                    LacksEnd = true,
                },
                code
            )
        );

    public static bool HasStart(string gene, GeneticCode code) => gene.Length >= 3 && code.IsStart(CodonAt(gene, 0));

    /// <summary>Whether the bases are a start codon, codons for amino acids and a stop, and nothing else.</summary>
    public static bool IsOpenFrame(string gene, GeneticCode code) =>
        gene.Length > 3
        && gene.Length % 3 == 0
        && HasStart(gene, code)
        && Array.IndexOf(ReadCodons(gene, new Coding(), code), '*') == (gene.Length / 3) - 1;

    /// <summary>A codon's place and amino acid for each of a coding sequence's /transl_except.</summary>
    public static IEnumerable<(List<BaseRange> Codon, string AminoAcid)> ExceptionsOf(Coding coding)
    {
        const string Pattern = "pos:(?<place>[^:]+),aa:(?<name>[A-Za-z]+)";
        foreach (Match exception in Regex.Matches(coding.OtherResidues.Replace(" ", ""), Pattern))
        {
            if (FeatureLocation.Parse(Slice.Of(exception.Groups["place"].Value)) is [_, ..] codon)
                yield return (codon, exception.Groups["name"].Value);
        }
    }

    /// <summary>A part across the origin gets an end past the sequence's.</summary>
    private static List<BaseRange> Unwrapped(List<BaseRange> parts, long length) =>
        parts.ConvertAll(part => part.End < part.Start ? part with { End = part.End + length } : part);

    /// <summary>Past the end of the gene, any base may stand.</summary>
    [MethodImpl(Compile.Inline)]
    private static int CodonAt(string gene, int at) =>
        (Dna.SetOf(gene[at], false) << 8)
        | (Dna.SetOf(gene[at + 1], false) << 4)
        | Dna.SetOf(at + 2 < gene.Length ? gene[at + 2] : 'N', false);

    [MethodImpl(Compile.Optimized)]
    private static char[] ReadCodons(string gene, Coding coding, GeneticCode code)
    {
        int inFrame = Math.Max(0, gene.Length - coding.Phase);
        char[] protein = new char[inFrame / 3];
        for (int index = 0; index < protein.Length; index++)
            protein[index] = code.Read(CodonAt(gene, coding.Phase + (3 * index)));
        if (coding is { Phase: 0, LacksStart: false } && HasStart(gene, code))
            protein[0] = 'M';
        bool endsWithCodon = protein.Length > 0 && inFrame % 3 == 0 && !coding.LacksEnd;
        if (endsWithCodon && code.IsStopAtTheEnd(CodonAt(gene, gene.Length - 3)))
            protein[protein.Length - 1] = '*';

        // Two bases at the end may settle an amino acid by themselves.
        char last = inFrame % 3 == 2 && protein is not [.., '*'] ? code.Read(CodonAt(gene, gene.Length - 2)) : 'X';
        return last is 'X' or '*' ? protein : [.. protein, last];
    }

    private static void ApplyExceptions(char[] protein, Coding coding, List<BaseRange> parts)
    {
        foreach (var (codon, aminoAcid) in ExceptionsOf(coding))
        {
            long first = codon[0].IsReversed == true ? codon[0].End : codon[0].Start;
            int index = parts.FindIndex(part => part.Start <= first && first <= part.End);
            if (index < 0)
                continue;
            long within = parts[index].IsReversed == true ? parts[index].End - first : first - parts[index].Start;
            long before = parts.Take(index).Sum(part => part.Length) + within - coding.Phase;
            int known = Array.IndexOf(Abbreviations, aminoAcid.ToLowerInvariant());
            if (before >= 0 && before / 3 < protein.Length)
                protein[before / 3] = known < 0 ? 'X' : Letters[known];
        }
    }
}
