using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Reads locations such as complement(join(&lt;1..20,30..&gt;45)), without recursion.</summary>
internal static class FeatureLocation
{
    private const int DeepestNesting = 16;

    /// <summary>
    /// The parts from the 5' end on, without those in other records. Null if the text is no location.
    /// </summary>
    public static List<BaseRange>? Parse(Slice text) =>
        TryPlain(text, out var part)
            ? new(1) { part }
            : ParseNested(WithoutChoices(text.ToString().Replace(" ", "").Replace("\t", "")));

    /// <summary>Most locations are 1..20 or complement(1..20).</summary>
    [MethodImpl(Compile.Optimized)]
    public static bool TryPlain(Slice text, out BaseRange part)
    {
        const string Opening = "complement(";
        bool isReversed = text.StartsWith(Opening) && text is [.., ')'];
        var first = (isReversed ? text.Before(text.Length - 1).From(Opening.Length) : text).Cut('.', out var rest);
        part =
            first.IsNumber(out long start) && rest is ['.', ..] && rest.From(1).IsNumber(out long end)
                ? new BaseRange(Math.Max(1, start), Math.Max(1, end), isReversed)
                : default;
        return part.Start > 0;
    }

    /// <summary>
    /// Old records write an uncertain end as (102.110) or one-of(102,110). The first number stands for it.
    /// </summary>
    private static string WithoutChoices(string text) =>
        text.Contains(")..") || text.Contains("..(") || text.Contains("one-of")
            ? Regex.Replace(text, @"(?<![a-z])(?:one-of)?\(([0-9]+)(?:[.,][0-9]+)+\)", "$1")
            : text;

    private static List<BaseRange>? ParseNested(string text)
    {
        List<BaseRange> parts = [];
        var open = new Stack<(bool IsComplement, int FirstPart)>();
        for (int at = 0; ; at++)
        {
            int next = text.IndexOfAny(['(', ')', ','], at);
            string word = text.Substring(at, (next < 0 ? text.Length : next) - at);
            bool opens = next >= 0 && text[next] == '(',
                followsClose = at > 0 && text[at - 1] == ')';
            if (opens && !followsClose && word is "complement" or "join" or "order" && open.Count < DeepestNesting)
                open.Push((word == "complement", parts.Count));
            else if (opens || (followsClose ? word.Length > 0 : !word.Contains(':') && !TryAdd(word, parts)))
                return null;

            if (next < 0)
                return open.Count == 0 ? parts : null;
            if (open.Count == 0)
                return null;
            if (text[at = next] == ')' && open.Pop() is (true, var first))
                Complement(parts, first);
        }
    }

    private static bool TryAdd(string range, List<BaseRange> parts)
    {
        string[] ends = range.Split(["..", ".", "^"], StringSplitOptions.None);
        if (
            ends.Length > 2
            || !Fields.IsPosition(ends[0].Trim('<', '>'), out long start)
            || !Fields.IsPosition(ends[ends.Length - 1].Trim('<', '>'), out long end)
        )
            return false;
        parts.Add(new BaseRange(Math.Max(1, start), Math.Max(1, end), IsReversed: false));
        return true;
    }

    private static void Complement(List<BaseRange> parts, int first)
    {
        parts.Reverse(first, parts.Count - first);
        for (int index = first; index < parts.Count; index++)
            parts[index] = parts[index] with { IsReversed = !parts[index].IsReversed };
    }
}
