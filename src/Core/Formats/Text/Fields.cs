using System.Globalization;
using System.Text.RegularExpressions;

namespace NestedIntervals.Formats.Text;

/// <summary>The values that rows of any format hold, in the spellings that people and spreadsheets give them.</summary>
internal static class Fields
{
    private const long LargestPosition = 1_000_000_000_000_000;

    private static readonly char[] Blanks = [' ', '\t'];

    private static readonly HashSet<string> PlusStrand =
    [
        .. "+ 1 +1 1.0 plus forward fwd f positive sense h heavy j w watson direct d top > → (+)".Split(' '),
    ];

    private static readonly HashSet<string> MinusStrand =
    [
        .. "- -1 -1.0 minus reverse rev r negative antisense complement l light n c crick bottom < ← (-)".Split(' '),
    ];

    /// <summary>As <see cref="Key"/> spells them.</summary>
    private static readonly HashSet<string> WordsForNoFamily =
    [
        .. Keys(
            """
            none null nohit nohits nomatch nofamily noise notassigned notfound notavailable notapplicable notdetermined
            notannotated notclustered unassigned unannotated unclustered unclassified undefined unknown singleton
            singletons orphan orphans orfan outlier missing hypothetical hypotheticalprotein conservedhypothetical
            conservedhypotheticalprotein uncharacterizedprotein uncharacterisedprotein unknownprotein unknownfunction
            proteinofunknownfunction predictedprotein putativeprotein
            """
        ),
    ];

    public static bool IsBlankOrComment(string line) => line.TrimStart() is "" or ['#', ..];

    public static string[] Words(string line, int most = int.MaxValue) =>
        line.Trim().Split(Blanks, most, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// Splits at tabs, or at spaces if tabs do not give enough columns. R and spreadsheets may quote the cells.
    /// </summary>
    public static string[] Columns(string line, int needed, int most = int.MaxValue)
    {
        string[] columns = line.Trim().Split(['\t'], most);
        if (columns.Length < needed)
            columns = Words(line, most);
        for (int index = 0; index < columns.Length; index++)
            columns[index] = Unquoted(columns[index]);
        return columns;
    }

    public static string Unquoted(string cell) =>
        cell.Trim() is ['"', .., '"'] quoted ? quoted.Substring(1, quoted.Length - 2).Trim() : cell.Trim();

    /// <summary>Only the letters and digits, in lower case, so that 'Gene ID' equals 'gene_id'.</summary>
    public static string Key(string text)
    {
        char[] key = new char[text.Length];
        int length = 0;
        foreach (char c in text)
        {
            if (char.IsLetterOrDigit(c))
                key[length++] = char.ToLowerInvariant(c);
        }

        return new string(key, 0, length);
    }

    /// <summary>The words of a list in the source, which may run over lines.</summary>
    public static string[] Keys(string keys) => keys.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The index of the column that a user names by its header, or else by its number from 1. -1 if there is none.
    /// </summary>
    public static int FindColumn(string[] headers, string choice)
    {
        bool IsChosen(string header) => header.Equals(choice, StringComparison.OrdinalIgnoreCase);
        int index = Array.FindIndex(headers, header => IsChosen(header) || IsChosen(header.TrimStart('#', ' ')));
        return index < 0 ? ColumnNumbered(choice, headers.Length) : index;
    }

    /// <summary>The index of the column with a number from 1, or -1.</summary>
    public static int ColumnNumbered(string choice, int width) =>
        IsPosition(choice, out long number) && number <= width ? (int)number - 1 : -1;

    public static bool IsMissing(string value) =>
        value is "" or "." or "-" or "?" or "NA" or "N/A" or "n/a" or "#N/A" or "NULL" or "null" or "NaN" or "None";

    /// <summary>Whether a cell holds what programs write in place of a family, such as Pharokka's No_PHROG.</summary>
    public static bool IsNoFamily(string value) =>
        IsMissing(value)
        || value is "*" or "--" or "<NA>" or "n.a." or "N.A." or "n.d." or "N.D." or "n.d" or "n/d" or "N/D"
        || (
            value is [_, _, _, .., not (>= '0' and <= '9')]
            && !value.Any(char.IsDigit)
            && (value is ['N' or 'n', 'o', '_' or ' ', ..] || WordsForNoFamily.Contains(Key(value)))
        );

    public static bool IsPosition(string text, out long position) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out position)
        && position <= LargestPosition;

    /// <summary>Whether <see cref="Position"/> would take the text.</summary>
    public static bool LooksLikePosition(string text) =>
        IsPosition(text, out _) || (text is [>= '0' and <= '9', ..] && Respelled(text) is not null);

    /// <summary>
    /// Takes 1234, 1,234, 1 234, 1234.0, 1.234E+03 and R's 1e+05. Refuses 1.234, and a spreadsheet's rounded 1.23E+08.
    /// </summary>
    public static long Position(string text, TextSource source) =>
        IsPosition(text, out long position) ? position : Respelled(text) ?? throw NoPosition(text, source);

    /// <summary>Whether a strand is the minus one, or null if none is given.</summary>
    public static bool? IsReversed(string strand, TextSource source) =>
        Typography.WithPlainDashes(strand).ToLowerInvariant() switch
        {
            var word when PlusStrand.Contains(word) => false,
            var word when MinusStrand.Contains(word) => true,
            _ when IsMissing(strand) => null,
            _ => throw source.Malformed(
                $"{Wording.Quote(strand)} is not a strand. Write + and -, 1 and -1, or plus and minus.",
                strand
            ),
        };

    private static long? Respelled(string text)
    {
        if (text.Length > 40)
            return null;
        var grouped = Regex.Match(
            text,
            @"^(?:(?<n>\d{1,3}(?:[, '’]\d{3})+|\d+)(?:[.,]00?)?|(?<n>\d{1,3}(?:\.\d{3}){2,}))$"
        );
        if (grouped.Success && IsPosition(Key(grouped.Groups["n"].Value), out long position))
            return position;

        // R writes an exponent only where it loses nothing. A spreadsheet, with its capital E, rounds.
        if (
            Regex.Match(text, @"^[0-9](?:\.(?<decimals>[0-9]{1,18}))?[eE]\+(?<power>0[0-9]|1[0-4])$")
            is not { Success: true, Groups: var parts }
        )
            return null;
        decimal value = decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        bool isInFull =
            text.Contains('e')
            || parts["decimals"].Length >= int.Parse(parts["power"].Value, CultureInfo.InvariantCulture);
        return isInFull && value == (long)value ? (long)value : null;
    }

    private static GeneOrderException NoPosition(string text, TextSource source) =>
        Regex.IsMatch(text, @"^\d{1,3}\.\d{3}$")
            ? source.Fault(
                ErrorCode.AmbiguousInput,
                $"{Wording.Quote(text)} may be a fraction or have a thousands separator. Write positions as plain "
                    + "digits.",
                text
            )
            : source.Malformed($"{Wording.Quote(text)} is not a position: a whole number, 0 or more, in full.", text);
}
