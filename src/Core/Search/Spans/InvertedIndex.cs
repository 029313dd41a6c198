using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Spans;

/// <summary>For each key, the lists that hold it, in order. A counting sort, in O(keys + entries).</summary>
internal sealed class InvertedIndex
{
    [MethodImpl(Compile.Optimized)]
    public InvertedIndex(int keys, IReadOnlyList<int[]> lists)
    {
        int[] starts = Starts = new int[keys + 1];
        foreach (int[] list in lists)
        {
            foreach (int key in list)
                starts[key]++;
        }

        for (int key = 1; key <= keys; key++)
            starts[key] += starts[key - 1];
        int[] items = Items = new int[starts[keys]];
        for (int item = lists.Count - 1; item >= 0; item--)
        {
            foreach (int key in lists[item])
                items[--starts[key]] = item;
        }
    }

    /// <summary>Where each key's lists start in <see cref="Items"/>, and then their total.</summary>
    public int[] Starts { get; }

    public int[] Items { get; }

    public int CountOf(int key) => Starts[key + 1] - Starts[key];
}
