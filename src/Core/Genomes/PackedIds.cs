using System.Collections;
using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// A genome's ids as one run of bytes, without the start that they all share. A locus tag takes about 8 bytes, where a
/// string takes 56, which is half of all that a gene needs. Each reading makes a new string.
/// </summary>
internal sealed class PackedIds : IReadOnlyList<string?>
{
    [ThreadStatic]
    private static char[]? scratch;

    private readonly string prefix;
    private readonly byte[] text;
    private readonly int[] ends;

    private PackedIds(string prefix, byte[] text, int[] ends) =>
        (this.prefix, this.text, this.ends) = (prefix, text, ends);

    public int Count => ends.Length;

    public string? this[int index]
    {
        [MethodImpl(Compile.Optimized)]
        get
        {
            int start = index == 0 ? 0 : ends[index - 1],
                length = prefix.Length + ends[index] - start;
            char[] letters = scratch is { } known && known.Length >= length ? known : scratch = new char[2 * length];
            prefix.CopyTo(0, letters, 0, prefix.Length);
            for (int at = prefix.Length; at < length; at++)
                letters[at] = (char)text[start++];
            return new string(letters, 0, length);
        }
    }

    /// <summary>The ids as they are, if one is missing or has a character that is no byte.</summary>
    [MethodImpl(Compile.Optimized)]
    public static IReadOnlyList<string?> Of(string?[] ids)
    {
        if (ids is not [{ } first, ..])
            return ids;
        int shared = first.Length;
        long letters = 0;
        foreach (string? id in ids)
        {
            if (id is null)
                return ids;
            int same = 0;
            while (same < shared && same < id.Length && id[same] == first[same])
                same++;
            (shared, letters) = (same, letters + id.Length);
        }

        if (letters > int.MaxValue / 2)
            return ids;
        byte[] text = new byte[letters - ((long)shared * ids.Length)];
        int[] ends = new int[ids.Length];
        for (int index = 0, end = 0; index < ids.Length; ends[index++] = end)
        {
            string id = ids[index]!;
            for (int at = shared; at < id.Length; at++)
            {
                if (id[at] > byte.MaxValue)
                    return ids;
                text[end++] = (byte)id[at];
            }
        }

        return new PackedIds(first.Substring(0, shared), text, ends);
    }

    public IEnumerator<string?> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
