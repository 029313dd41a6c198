using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Reports.Margins;

/// <summary>Reads the values of one column as places on a scale: numbers, or dates with the year first.</summary>
internal static class Quantities
{
    private static readonly Regex GroupedBeforePoint = new(@"^[-+]?[1-9][0-9]{0,2}([, '][0-9]{3})+(\.[0-9]+)?$");
    private static readonly Regex GroupedBeforeComma = new("^[-+]?[1-9][0-9]{0,2}([. '][0-9]{3})+(,[0-9]+)?$");
    private static readonly Regex LongFraction = new(@"^[-+]?[0-9]*[.,][0-9]{4,}([eE][-+]?[0-9]+)?(?= ?%?$)");
    private static readonly string[] DateFormats = ["yyyy-MM-dd", "yyyy/MM/dd", "yyyy-MM"];

    /// <summary>
    /// Those values that are quantities. A comma parts thousands if it can in every value, and is otherwise a decimal
    /// mark. A legend shows the values as they were written, so it is true either way.
    /// </summary>
    public static Dictionary<string, double> Of(List<string> values)
    {
        bool hasDecimalComma = values.Exists(value => value.Contains(',') && !GroupedBeforePoint.IsMatch(value));
        Dictionary<string, double> quantities = [];
        foreach (string value in values)
        {
            if ((NumberOf(value, hasDecimalComma) ?? YearOf(value)) is { } quantity)
                quantities.Add(value, quantity);
        }

        return quantities;
    }

    /// <summary>
    /// Values for a legend. Those with four decimals or more get three significant digits, or as many as keep them
    /// apart. The others stay as they were written.
    /// </summary>
    public static string[] Rounded(IReadOnlyList<string> values)
    {
        string[] To(int digits) =>
            [.. values.Select(value => LongFraction.Replace(value, number => Rounded(number.Value, digits)))];
        var tries = Enumerable.Range(3, 12).Select(To);
        return tries.FirstOrDefault(texts => texts.Distinct().Count() == texts.Length) ?? [.. values];
    }

    private static string Rounded(string text, int digits)
    {
        if (NumberOf(text, hasDecimalComma: text.Contains(',')) is not { } number)
            return text;
        bool isLarge = Math.Abs(number) >= Math.Pow(10, digits) - 0.5 && Math.Abs(number) < 1e9;
        string rounded = number.ToString(isLarge ? "0" : "g" + Wording.Digits(digits), CultureInfo.InvariantCulture);
        return text.Contains(',') ? rounded.Replace('.', ',') : rounded;
    }

    private static double? NumberOf(string value, bool hasDecimalComma)
    {
        string plain = Typography.WithPlainDashes(value).TrimEnd('%', ' ');
        if ((hasDecimalComma ? GroupedBeforeComma : GroupedBeforePoint).IsMatch(plain))
            plain = Regex.Replace(plain, hasDecimalComma ? "[. ']" : "[, ']", "");
        plain = plain.Replace(',', '.');
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && !double.IsNaN(number) && !double.IsInfinity(number) ? number : null;
    }

    /// <summary>In years, so that dates share a scale with the samples of which only the year is known.</summary>
    private static double? YearOf(string value) =>
        DateTime.TryParseExact(value, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date.Year + ((date.DayOfYear - 1) / 366.0)
            : null;
}
