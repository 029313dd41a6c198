namespace NestedIntervals.Formats.Text;

/// <summary>The characters that word processors and journals put in place of plain ones.</summary>
internal static class Typography
{
    public static bool IsMinus(char c) =>
        c is '-' or '\u2212' or (>= '\u2010' and <= '\u2015') or '\uFE58' or '\uFE63' or '\uFF0D';

    /// <summary>
    /// Byte-order marks, zero-width and direction marks, the soft hyphen, and the end-of-file mark of DOS.
    /// </summary>
    public static bool IsInvisible(char c) =>
        c is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u00AD' or '\u001A';

    public static string WithPlainDashes(string text)
    {
        foreach (char c in text)
        {
            if (c != '-' && IsMinus(c))
                text = text.Replace(c, '-');
        }

        return text;
    }
}
