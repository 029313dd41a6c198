using System.Globalization;

namespace NestedIntervals.Messages;

/// <summary>An E-value for people, from its logarithm, since real ones are too small for a double.</summary>
internal static class EValueText
{
    /// <summary>As in 3e-412, 0.04, 7.5 and 1200. Empty for NaN.</summary>
    public static string Of(double log10)
    {
        if (double.IsNaN(log10))
            return "";
        if (log10 >= -2)
            return Math.Pow(10, log10)
                .ToString(
                    log10 >= 1 ? "0"
                        : log10 >= 0 ? "0.#"
                        : "0.##",
                    CultureInfo.InvariantCulture
                );
        long exponent = (long)Math.Floor(log10);
        long digit = (long)Math.Round(Math.Pow(10, log10 - exponent));
        return digit == 10
            ? $"1e{Wording.Digits(exponent + 1)}"
            : $"{Wording.Digits(digit)}e{Wording.Digits(exponent)}";
    }
}
