using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Drafts;

/// <summary>
/// One string for each symbol and product of an import, whose genomes repeat most of them. Threads may share it.
/// </summary>
internal sealed class TextPool
{
    private const int SlotBits = 15;

    private readonly Dictionary<string, string> texts = new(StringComparer.Ordinal);

    /// <summary>
    /// The text last seen for each hash. It needs no lock, because whatever a slot holds is compared before use.
    /// </summary>
    private string?[]? latest;

    /// <summary>A text that is known mostly costs neither a string nor the lock.</summary>
    [MethodImpl(Compile.Optimized)]
    public string Share(Slice text)
    {
        ref string? slot = ref (latest ??= new string?[1 << SlotBits])[text.Hash() >> (32 - SlotBits)];
        return slot is { } known && text.Is(known) ? known : slot = Share(text.ToString())!;
    }

    public string? Share(string? text)
    {
        if (text is null)
            return null;
        lock (texts)
            return texts.TryGetValue(text, out string? shared) ? shared : texts[text] = text;
    }

    /// <summary>The column with its texts replaced by the pool's, or null if it has none.</summary>
    public string?[]? Share(string?[] column, WorkContext context)
    {
        bool hasText = false;
        lock (texts)
        {
            for (int index = 0; index < column.Length; index++)
            {
                context.PollAt(index);
                if (column[index] is not { } text)
                    continue;
                hasText = true;
                if (texts.TryGetValue(text, out string? shared))
                    column[index] = shared;
                else
                    texts.Add(text, text);
            }
        }

        return hasText ? column : null;
    }
}
