namespace NestedIntervals.Formats.Names;

/// <summary>Names the tRNAs of one genome, so that those with different anticodons stay apart.</summary>
internal static class TrnaNaming
{
    /// <summary>trnL-UAA, or null without an anticodon.</summary>
    public static string? ByAnticodon(TrnaName trna) =>
        trna.Anticodon is null ? null : $"trn{trna.AminoAcid}-{trna.Anticodon.Replace('T', 'U')}";

    public static string InPlastid(TrnaName trna) =>
        ByAnticodon(trna is { Anticodon: null, Number: 0 } ? trna.With(OnlyPlastidAnticodon(trna.AminoAcid)) : trna)
        ?? trna.Plain;

    /// <summary>The name as MITOS gives it, or by anticodon where two tRNAs would share that. O(genes).</summary>
    public static string InMitochondrion(TrnaName?[] trnas, int position, out bool isGuess)
    {
        var trna = trnas[position]!;
        int settled = SettledNumber(trnas, position),
            number = settled > 0 ? settled : trna.Number;
        isGuess = trna.IsLeucineOrSerine && settled == 0 && number > 0;
        for (int other = 0; trna.Anticodon is not null && !IsUsual(trna) && other < trnas.Length; other++)
        {
            if (
                trnas[other] is { Anticodon: { } its } kin
                && kin.AminoAcid == trna.AminoAcid
                && its != trna.Anticodon
                && (SettledNumber(trnas, other) is > 0 and var own ? own : kin.Number) == number
            )
                return ByAnticodon(trna)!;
        }

        return number == trna.Number ? trna.Plain : trna.Numbered(number);
    }

    /// <summary>
    /// The four that animals have keep their numbers beside a third leucine or serine, so that they match other
    /// genomes'.
    /// </summary>
    private static bool IsUsual(TrnaName trna) =>
        (trna.AminoAcid, trna.Anticodon) is ("L", "TAG" or "TAA") or ("S", "GCT" or "TGA");

    /// <summary>
    /// The number that an anticodon gives, or 0. Of two tRNAs, one settles the other, unless their names call them
    /// copies.
    /// </summary>
    private static int SettledNumber(TrnaName?[] trnas, int position)
    {
        var trna = trnas[position]!;
        if (!trna.IsLeucineOrSerine || trna.NumberByAnticodon > 0)
            return trna.NumberByAnticodon;
        TrnaName? twin = null;
        for (int other = 0; other < trnas.Length; other++)
        {
            if (
                other == position
                || trnas[other] is not { IsLeucineOrSerine: true } kin
                || kin.AminoAcid != trna.AminoAcid
            )
                continue;
            if (twin is not null)
                return 0;
            twin = kin;
        }

        return twin is { NumberByAnticodon: > 0 } && (trna.Number == 0 || trna.Number != twin.Number)
            ? 3 - twin.NumberByAnticodon
            : 0;
    }

    /// <summary>Plastids have only one tRNA for each of these, so a bare name says enough.</summary>
    private static string? OnlyPlastidAnticodon(string aminoAcid) =>
        aminoAcid switch
        {
            "A" => "TGC",
            "C" => "GCA",
            "D" => "GTC",
            "E" => "TTC",
            "F" => "GAA",
            "H" => "GTG",
            "K" => "TTT",
            "M" or "fM" => "CAT",
            "N" => "GTT",
            "P" => "TGG",
            "Q" => "TTG",
            "W" => "CCA",
            "Y" => "GTA",
            _ => null,
        };
}
