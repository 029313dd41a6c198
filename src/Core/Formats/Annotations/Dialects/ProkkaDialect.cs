namespace NestedIntervals.Formats.Annotations.Dialects;

/// <summary>Prokka numbers a symbol that it gives more than once: bla_1, bla_2.</summary>
internal sealed class ProkkaDialect : GffDialect
{
    /// <summary>
    /// 'bla' for bla_2. Null for a symbol without a number, and for orf_2, which is nothing without it.
    /// </summary>
    public static string? WithoutCopyNumber(string? symbol)
    {
        int digits = symbol?.Length ?? 0;
        while (digits > 0 && symbol![digits - 1] is >= '0' and <= '9')
            digits--;
        if (digits < 2 || digits == symbol!.Length || symbol[digits - 1] != '_')
            return null;
        string stem = symbol.Substring(0, digits - 1);
        return stem.ToLowerInvariant() is "gene" or "orf" or "cds" ? null : stem;
    }

    public override void Amend(GffRow row, GffColumns columns) =>
        row.IsFromProkka = columns.Origin.Is("prokka") || columns.Origin.StartsWith("Prodigal:");
}
