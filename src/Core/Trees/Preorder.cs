namespace NestedIntervals.Trees;

/// <summary>
/// The nodes of a forest numbered in preorder, with their children. A PQ-tree has its leaves too. O(n).
/// </summary>
internal sealed class Preorder
{
    /// <summary>The parent of the roots.</summary>
    public const int Top = -1;

    private readonly ChainForest forest;

    /// <summary>For each node its chain, or for a leaf the complement of its rank.</summary>
    private readonly int[] contents;
    private readonly int[] depths;

    /// <summary>The children of node p start at entry p + 1 of these, so that <see cref="Top"/> has one too.</summary>
    private readonly int[] childOffsets;
    private readonly int[] children;

    public Preorder(ChainForest forest)
    {
        this.forest = forest;
        contents = Order(forest);
        depths = new int[Count];
        children = new int[Count];
        childOffsets = new int[Count + 3];

        int[] parents = new int[Count];
        for (int node = 0; node < Count; node++)
        {
            int parent = node - 1;
            while (parent != Top && Start(parent) + Size(parent) <= Start(node))
                parent = parents[parent];
            parents[node] = parent;
            depths[node] = parent == Top ? 0 : depths[parent] + 1;
            Height = Math.Max(Height, depths[node]);
        }

        SortByParent(parents);
    }

    public int Count => contents.Length;

    /// <summary>The greatest depth of a node.</summary>
    public int Height { get; }

    public bool IsLeaf(int node) => contents[node] < 0;

    public int ChainOf(int node) => contents[node];

    public int Start(int node) => IsLeaf(node) ? ~contents[node] : forest.StartOf(contents[node]);

    public int Size(int node) => IsLeaf(node) ? 1 : forest.SizeOf(contents[node]);

    public int Depth(int node) => depths[node];

    public int ChildCount(int node) => childOffsets[node + 2] - childOffsets[node + 1];

    public int Child(int node, int index) => children[childOffsets[node + 1] + index];

    /// <summary>A counting sort. Counts start two entries late, as the sums and the filling each use one.</summary>
    private void SortByParent(int[] parents)
    {
        foreach (int parent in parents)
            childOffsets[parent + 3]++;
        for (int index = 1; index < childOffsets.Length; index++)
            childOffsets[index] += childOffsets[index - 1];
        for (int node = 0; node < Count; node++)
            children[childOffsets[parents[node] + 2]++] = node;
    }

    /// <summary>Preorder is the order by start, outer nodes first; and outer chains are the later ones.</summary>
    private static int[] Order(ChainForest forest)
    {
        var opening = new ChainLists(forest);
        for (int chain = 0; chain < forest.Count; chain++)
            opening.Prepend(chain, forest.StartOf(chain));

        bool hasLeaves = forest.Kind == IntervalKind.Common;
        int[] order = new int[forest.Count + (hasLeaves ? forest.GeneCount : 0)];
        for (int rank = 0, node = 0; rank < forest.GeneCount; rank++)
        {
            for (int chain = opening.First(rank); chain >= 0; chain = opening.Next(chain))
                order[node++] = chain;
            if (hasLeaves)
                order[node++] = ~rank;
        }

        return order;
    }
}
