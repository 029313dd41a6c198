using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Walks the ninth column: key=value in GFF3, and key "value" in GTF, where a semicolon in quotes is text.
/// </summary>
internal struct GffAttributes(Slice column)
{
    private Slice rest = column is ['"', .., '"']
        ? Slice.Of(column.Unquoted().ToString().Replace("\"\"", "\""))
        : column;

    public Slice Key { get; private set; }

    /// <summary>Without its quotes, and still escaped.</summary>
    public Slice Value { get; private set; }

    public static string Unescape(string text) =>
        text.IndexOf('%') < 0 || text.Length > Limits.NameLength ? text : Uri.UnescapeDataString(text);

    [MethodImpl(Compile.Inline)]
    public bool MoveNext()
    {
        var text = rest;
        int start = 0;
        while (start < text.Length && text[start] is <= ' ' or ';')
            start++;
        if (start == text.Length || text[start] == '#')
            return false;
        int at = start;
        while (at < text.Length && text[at] is > ' ' and not ('=' or ';'))
            at++;
        Key = text.Before(at).From(start);
        while (at < text.Length && text[at] is <= ' ' or '=')
            at++;
        text = text.From(at);
        if (
            text is ['"', ..]
            && text.From(1).Cut('"', out var after) is var quoted
            && quoted.Length < text.Length - 1
            && after.Trim() is [] or [';' or '#', ..]
        )
            (Value, rest) = (quoted.Trim(), after);
        else
            Value = text.Cut(';', out rest).Unquoted();
        return true;
    }
}
