using NestedIntervals.Clusters;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>
/// The tree as bars in rows over the reference, each node one row above its highest child. Of a tree with more than
/// <see cref="MostRows"/> levels, only the lowest levels and the roots are kept. O(n), without recursion.
/// </summary>
internal sealed class TreeRows
{
    public const int MostRows = 12;

    public TreeRows(IntervalTree tree, WorkContext context)
    {
        var forest = tree.Forest;
        int[] parents = new int[forest.Count];
        int[] heights = new int[forest.Count];
        int[] rows = new int[forest.Count];

        // Children come before their parent. Row 0 leaves a node out.
        for (int chain = 0; chain < forest.Count; chain++)
        {
            context.PollAt(chain);
            int parent = forest.ParentSlots[chain] < 0 ? -1 : forest.ChainOf(forest.ParentSlots[chain]);
            int height = heights[chain] + 1;
            parents[chain] = parent;
            if (parent >= 0)
                heights[parent] = Math.Max(heights[parent], height);
            rows[chain] = height < MostRows || parent < 0 ? Math.Min(height, MostRows) : 0;
        }

        GeneRows = new int[forest.GeneCount];
        for (int index = 0; index < forest.Count; index++)
        {
            context.PollAt(index);
            if (rows[index] == 0)
            {
                LeftOut++;
                continue;
            }

            Count = Math.Max(Count, rows[index]);
            Bars.Add(
                new TreeBar(
                    forest.StartOf(index),
                    forest.SizeOf(index),
                    rows[index],
                    parents[index] < 0 ? 0 : rows[parents[index]],
                    forest.IsPrime[index]
                )
            );
            foreach (int rank in GenesOf(tree, index))
                GeneRows[rank] = rows[index];
        }
    }

    public int Count { get; }

    public List<TreeBar> Bars { get; } = [];

    /// <summary>For each rank, the row of the node whose leaf or frontier it is, or 0.</summary>
    public int[] GeneRows { get; }

    /// <summary>What to tell the reader if nodes were left out, or else nothing.</summary>
    public string Note =>
        LeftOut == 0 ? "" : $"The tree is deep: {Wording.Count(LeftOut, "node")} just below the top row not drawn.";

    private int LeftOut { get; }

    private static IEnumerable<int> GenesOf(IntervalTree tree, int index)
    {
        var chain = tree.Forest[index];
        return tree.Kind == IntervalKind.Conserved
            ? Enumerable.Range(0, chain.MostLinks + 1).Select(chain.Bound)
            : Enumerable
                .Range(0, tree.Forest.LastSlot(index) - chain.Slot(0))
                .Where(link => chain.Weight(link) == 1)
                .Select(chain.Bound);
    }
}

/// <summary>An inner node. Rows count from 1, upward; the parent's is 0 if no parent is drawn.</summary>
internal readonly record struct TreeBar(int Start, int Size, int Row, int ParentRow, bool IsPrime);
