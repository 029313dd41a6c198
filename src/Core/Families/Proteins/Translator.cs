using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>Translates coding sequences as the INSDC does for its /translation.</summary>
internal static class Translator
{
    private const string Letters = "ARNDCQEGHILKMFPSTWYVUO*";

    /// <summary>In the order of <see cref="Letters"/>.</summary>
    private static readonly string[] Abbreviations =
        "ala arg asn asp cys gln glu gly his ile leu lys met phe pro ser thr trp tyr val sec pyl term".Split(' ');

    /// <summary>
    /// The protein without its last stop, and with * for any other. Null if the parts do not lie on the sequence.
    /// </summary>
    /// <param name="coding">The coding sequence.</param>
    /// <param name="bases">The whole sequence.</param>
    /// <param name="code">The genetic code.</param>
    /// <param name="isCircular">Whether a part may go on past the end.</param>
    [MethodImpl(Compile.Optimized)]
    public static string? Translate(Coding coding, Slice bases, GeneticCode code, bool isCircular)
    {
        long length = bases.Length;
        var parts = coding.Parts.ConvertAll(part =>
            part.End < part.Start ? part with { End = part.End + length } : part
        );
        if (
            parts.Count == 0
            || parts.Exists(part =>
                part.End < part.Start
                || part.End - part.Start >= length
                || part.End > (isCircular ? 2 * length : length)
            )
        )
            return null;
        long total = parts.Sum(part => part.End - part.Start + 1) - coding.Phase;
        Limits.Check(total / 3, Limits.LineLength, "amino acids in a protein");
        char[] protein = new char[Math.Max(0, total / 3)];
        int read = -coding.Phase,
            codon = 0;
        foreach (var (start, end, isReversed) in parts)
        {
            for (long step = 0; step <= end - start; step++)
            {
                long at = (isReversed == true ? end - step : start + step) - 1;
                codon =
                    ((codon << 4) | GeneticCode.SetOf(bases[(int)(at < length ? at : at - length)], isReversed == true))
                    & 0xFFF;
                if (++read > 0 && read % 3 == 0)
                    protein[(read / 3) - 1] =
                        read == 3 && coding is { Phase: 0, LacksStart: false } && code.IsStart(codon)
                            ? 'M'
                            : code.Read(codon);
            }
        }

        // Two bases at the end may settle an amino acid by themselves.
        if (
            total % 3 == 2
            && protein is not [.., '*']
            && code.Read(((codon << 4) | GeneticCode.SetOf('N', false)) & 0xFFF) is not ('X' or '*') and var last
        )
            protein = [.. protein, last];
        if (coding.OtherResidues.Length > 0)
            ApplyExceptions(protein, coding, parts);
        return new string(protein, 0, protein is [.., '*'] ? protein.Length - 1 : protein.Length);
    }

    private static void ApplyExceptions(char[] protein, Coding coding, List<Part> parts)
    {
        foreach (
            Match exception in Regex.Matches(
                coding.OtherResidues.Replace(" ", ""),
                "pos:(?<place>[^:]+),aa:(?<name>[A-Za-z]+)"
            )
        )
        {
            if (FeatureLocation.Parse(Slice.Of(exception.Groups["place"].Value)) is not [var place, ..])
                continue;
            long first = place.IsReversed == true ? place.End : place.Start;
            int index = parts.FindIndex(part => part.Start <= first && first <= part.End),
                known = Array.IndexOf(Abbreviations, exception.Groups["name"].Value.ToLowerInvariant());
            long before =
                index < 0
                    ? -1
                    : parts.Take(index).Sum(part => part.End - part.Start + 1)
                        + (parts[index].IsReversed == true ? parts[index].End - first : first - parts[index].Start)
                        - coding.Phase;
            if (before >= 0 && before / 3 < protein.Length)
                protein[before / 3] = known < 0 ? 'X' : Letters[known];
        }
    }
}
