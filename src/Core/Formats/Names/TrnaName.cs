namespace NestedIntervals.Formats.Names;

/// <summary>What a tRNA's name says: trnL2(taa), tRNA-Leu(UUR), TRNL1, trnL-UAA, MT-TL1, or CREx's bare L2.</summary>
internal sealed class TrnaName
{
    private const int LongestName = 40;
    private const string Letters = "ARNDCQEGHILKMFPSTWYV";

    private static readonly string[] Organelles = "mt-|mt:|mt_|mt |mt|".Split('|');
    private static readonly string[] Prefixes =
        "trna-|trna:|trna_|trna |trna|trn-|trn_|trn|transfer rna-|transfer rna |t|".Split('|');

    /// <summary>In the order of <see cref="Letters"/>.</summary>
    private static readonly string[] Codes =
        "ala arg asn asp cys gln glu gly his ile leu lys met phe pro ser thr trp tyr val".Split(' ');

    private TrnaName(string aminoAcid, int number, string? anticodon, bool isBare)
    {
        (AminoAcid, Number, Anticodon, IsBare) = (aminoAcid, number, anticodon, isBare);
        IsLeucineOrSerine = aminoAcid is "L" or "S";
        NumberByAnticodon = !IsLeucineOrSerine
            ? 0
            : (aminoAcid + anticodon?.Substring(1)) switch
            {
                "LAG" or "SCT" => 1,
                "LAA" or "SGA" => 2,
                _ => 0,
            };
    }

    /// <summary>One letter, or fM.</summary>
    public string AminoAcid { get; }

    /// <summary>The number that tells two tRNAs for one amino acid apart, or 0.</summary>
    public int Number { get; }

    /// <summary>The anticodon, also where the name gives a codon of leucine or serine.</summary>
    public string? Anticodon { get; }

    /// <summary>Whether the name lacks a prefix such as trn, so that it may as well be another gene's.</summary>
    public bool IsBare { get; }

    public bool IsLeucineOrSerine { get; }

    /// <summary>
    /// MITOS's number, if the anticodon settles it: L1 reads CUN, L2 UUR, S1 AGN and S2 UCN. Otherwise 0.
    /// </summary>
    public int NumberByAnticodon { get; }

    /// <summary>trnL2, or trnK.</summary>
    public string Plain => field ??= Numbered(Number);

    /// <summary>Null if the name is no tRNA's. A bare one counts only if <paramref name="allowsLetter"/>.</summary>
    public static TrnaName? Parse(string name, bool allowsLetter)
    {
        if (name.Length is 0 or > LongestName || name == "tRNA")
            return null;
        string text = name.ToLowerInvariant();
        text = text.EndsWith(" gene", StringComparison.Ordinal)
            ? text.Substring(0, text.Length - " gene".Length)
            : text;
        foreach (string organelle in Organelles)
        {
            foreach (string prefix in text.StartsWith(organelle, StringComparison.Ordinal) ? Prefixes : [])
            {
                bool isAllowed =
                    prefix.Length > 0 ? prefix != "t" || organelle == "mt-" : allowsLetter && char.IsUpper(name[0]);
                if (
                    isAllowed
                    && string.CompareOrdinal(text, organelle.Length, prefix, 0, prefix.Length) == 0
                    && AfterPrefix(text.Substring(organelle.Length + prefix.Length), prefix) is { } trna
                )
                    return trna;
            }
        }

        return null;
    }

    public TrnaName With(string? anticodon) => new(AminoAcid, Number, anticodon, IsBare);

    public string Numbered(int number) => "trn" + AminoAcid + (number > 0 ? Wording.Digits(number) : "");

    private static TrnaName? AfterPrefix(string text, string prefix)
    {
        for (int length = Math.Min(4, text.Length); length > 0; length--)
        {
            string word = text.Substring(0, length);
            int index = length == 1 ? Letters.IndexOf(char.ToUpperInvariant(word[0])) : Array.IndexOf(Codes, word);
            string? amino =
                index >= 0 ? Letters.Substring(index, 1)
                : word is "fm" or "fmet" ? "fM"
                : null;
            if (amino is not null && AfterAminoAcid(text.Substring(length), amino, prefix) is { } trna)
                return trna;
        }

        return null;
    }

    /// <summary>A number and a triplet may follow, each with or without punctuation.</summary>
    private static TrnaName? AfterAminoAcid(string text, string amino, string prefix)
    {
        int at = text is ['-' or '_' or ' ', ..] ? 1 : 0;
        int number = at < text.Length && text[at] is >= '1' and <= '9' ? text[at++] - '0' : 0;
        string? triplet =
            at == text.Length
                ? null
                : Anticodons.Spell(text.Substring(at).TrimStart('-', '_', ':', ' ', '(').TrimEnd(')'));
        if (
            triplet is not null
            && (
                triplet.Length != 3
                || triplet.Trim("ACGTNRY".ToCharArray()).Length > 0
                || (prefix.Length == 0 && char.IsLetter(text[0]))
            )
        )
            return null;

        // The human and mouse nomenclature fixes its numbers, the other way round from MITOS.
        if (prefix == "t" && number is 1 or 2)
            triplet ??=
                amino == "L" ? (number == 1 ? "TAA" : "TAG")
                : amino == "S" ? (number == 1 ? "TGA" : "GCT")
                : null;
        return new TrnaName(
            amino,
            number,
            triplet is not null && IsCodon(amino, triplet) ? Anticodons.ReverseComplement(triplet) : triplet,
            isBare: prefix.Length == 0
        );
    }

    /// <summary>
    /// Serine's TCT and AGA are each both codon and anticodon. Either stands for the AGN tRNA in the files that have
    /// them.
    /// </summary>
    private static bool IsCodon(string amino, string triplet) =>
        (amino, triplet.Substring(0, 2)) switch
        {
            ("L", "CT" or "TT") or ("S", "AG") => true,
            ("S", "TC") => triplet != "TCT",
            _ => false,
        };
}
