using System.Text.RegularExpressions;

namespace NestedIntervals.Genomes.Naming;

/// <summary>A product as one short word, for labels whose words are parted by spaces.</summary>
internal static class ShortProduct
{
    private const int MostLetters = 26;
    private const RegexOptions AnyCase = RegexOptions.CultureInvariant | RegexOptions.IgnoreCase;

    private static readonly Regex SaysNothing = new(
        @"hypothetical|unknown|uncharacteri[sz]ed|(predicted|unnamed) protein|^((putative|conserved) )*protein$",
        AnyCase
    );

    /// <summary>Words in brackets, such as (EC 2.7.1.1), but not the end of a word, as in tRNA-Leu(tag).</summary>
    private static readonly Regex Bracketed = new(@"(?<=^| )(\((?>[^()]|\([^()]*\))*\)-?|\[[^\]]*\]-?)", AnyCase);

    /// <summary>RAST's comments and second functions, and whatever follows a comma.</summary>
    private static readonly Regex Aside = new(@"( ##?| @| /| =>|[,;])( |$).*", AnyCase);

    private static readonly Regex Hedge = new(
        @"^((putative|probable|possible|predicted|conserved|FIG\d+:) )+",
        AnyCase
    );
    private static readonly Regex Padding = new(
        @"([- ]((super)?family|domain|containing|like))+ protein$| (precursor|homolog)$",
        AnyCase
    );
    private static readonly Regex Clause = new(@" (of|for|in|with|from|to|required|involved|associated) .*", AnyCase);
    private static readonly Regex Filler = new(@"(?<= )(protein|(super)?family|subunit|chain|component)( |$)", AnyCase);
    private static readonly Regex ProteinSymbol = new(@"(^| )(?<symbol>[A-Z][a-z]{2}[A-Z]\d?)( protein)?$");

    /// <summary>False for 'hypothetical protein' and its like.</summary>
    public static bool IsTelling(string product) => !SaysNothing.IsMatch(product);

    /// <summary>
    /// 'cell division protein FtsZ' gives FtsZ, and 'putative sugar kinase' sugar_kinase. Null if it tells nothing.
    /// </summary>
    public static string? Of(string product)
    {
        string essence = string.Join(" ", WordsOf(Bracketed.Replace(Wording.OneLine(product), "")));
        foreach (var needless in new[] { Aside, Hedge, Padding })
            essence = needless.Replace(essence, "");
        if (ProteinSymbol.Match(essence) is { Success: true } match)
            return match.Groups["symbol"].Value;
        if (!IsTelling(product) || !IsTelling(essence))
            return null;
        foreach (var lesser in new[] { Clause, Filler })
            essence = essence.Length > MostLetters ? lesser.Replace(essence, "") : essence;
        return Ending(WordsOf(essence)) is [_, ..] label ? label : null;
    }

    private static string[] WordsOf(string text) => text.Split([' '], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The last words that fit, since a product ends in what it is: 'zinc-dependent metallopeptidase'.
    /// </summary>
    private static string Ending(string[] words)
    {
        int first = words.Length - 1;
        for (int letters = words.LastOrDefault()?.Length ?? 0; first > 0; first--)
        {
            letters += 1 + words[first - 1].Length;

            // A last word such as the 2 of 'methyltransferase 2' says nothing alone.
            bool standsAlone = first == words.Length - 1 && words[first].Length <= 3;
            if (letters > MostLetters && !standsAlone)
                break;
        }

        return string.Join("_", words.Skip(first));
    }
}
