using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Finds a few known words in slices, in any case, without making strings. Never changed once made.</summary>
internal sealed class Vocabulary<T>
    where T : struct
{
    private const int Slots = 512;

    private readonly (string? Word, T Meaning)[] entries = new (string?, T)[Slots];

    /// <param name="meanings">Each meaning with its words, in lower case and with spaces between them.</param>
    public Vocabulary(params (T Meaning, string Words)[] meanings)
    {
        foreach (var (meaning, words) in meanings)
        {
            foreach (string word in words.Split(' '))
            {
                int slot = SlotOf(Slice.Of(word));
                while (entries[slot].Word is not null)
                    slot = (slot + 1) % Slots;
                entries[slot] = (word, meaning);
            }
        }
    }

    /// <summary>The word in lower case and its meaning, or else null and the default.</summary>
    [MethodImpl(Compile.Inline)]
    public (string? Word, T Meaning) Find(Slice text)
    {
        for (int slot = text.Length == 0 ? 0 : SlotOf(text); entries[slot].Word is { } word; slot = (slot + 1) % Slots)
        {
            int same = 0;
            while (word.Length == text.Length && same < word.Length && IsInAnyCase(text[same], word[same]))
                same++;
            if (same == word.Length)
                return entries[slot];
        }

        return default;
    }

    [MethodImpl(Compile.Inline)]
    private static bool IsInAnyCase(char c, char lower) => c == lower || (c >= 'A' && c + ('a' - 'A') == lower);

    /// <summary>Hashes the length and both ends. The bit of a space makes a letter lower case.</summary>
    [MethodImpl(Compile.Inline)]
    private static int SlotOf(Slice text) =>
        ((text.Length * 67) + ((text[0] | ' ') * 13) + (text[text.Length - 1] | ' ')) % Slots;
}
