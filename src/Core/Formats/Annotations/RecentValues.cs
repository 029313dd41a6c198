using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Makes strings of slices. The features of a gene repeat its names and ids, which then get one string and compare at
/// once.
/// </summary>
internal sealed class RecentValues
{
    private const int Slots = 256;

    private readonly string?[] recent = new string?[Slots];

    [MethodImpl(Compile.Inline)]
    public string Of(Slice text)
    {
        if (text.Length == 0)
            return "";
        int slot = ((text.Length * 29) + (text[0] * 7) + (text[text.Length / 2] * 11) + text[text.Length - 1]) % Slots;
        return text.Is(recent[slot]) ? recent[slot]! : recent[slot] = text.ToString();
    }
}
