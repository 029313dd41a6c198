using System.Text;

namespace NestedIntervals.Families.Alignment;

/// <summary>Some proteins of a list, for DIAMOND.</summary>
/// <param name="Letters">The whole list, in ASCII.</param>
/// <param name="Numbers">Their places in it.</param>
internal sealed record ProteinSet(IReadOnlyList<byte[]> Letters, int[] Numbers)
{
    public ProteinSet(IReadOnlyList<byte[]> letters)
        : this(letters, [.. Enumerable.Range(0, letters.Count)]) { }

    public IEnumerable<(int Number, string Letters)> Records =>
        Numbers.Select(number => (number, Encoding.ASCII.GetString(Letters[number])));

    /// <summary>Of a protein that DIAMOND's output names.</summary>
    public int LengthOf(int number) => Letters[DiamondWorkspace.Checked(number, Letters.Count)].Length;
}
