using System.Text;
using NestedIntervals.Clusters;

namespace NestedIntervals.Intervals;

/// <summary>A tree as indented text of bounded size, whatever its depth.</summary>
internal static class TreeOutline
{
    private const int DeepestIndent = 30;
    private const int MostGenesOnALine = 12;

    public static string Write(IntervalTree tree, int mostLines)
    {
        var text = new StringBuilder(tree is PQTree ? "PQ-tree" : "Conserved-interval tree")
            .Append(" of ")
            .Append(Wording.Count(tree.GeneCount, "gene"))
            .Append(tree.GenomeCount > 0 ? " in " + Wording.Count(tree.GenomeCount, "genome") : "")
            .Append(tree.IsCircular ? ", on circles" : "");

        var lines = tree is PQTree common ? Lines(common) : Lines((ConservedIntervalTree)tree);
        int written = 0;
        foreach (var (depth, line) in lines)
        {
            text.AppendLine();
            if (written++ >= mostLines)
                return text.Append("... (")
                    .Append(Wording.Count(tree.Preorder.Count, "node"))
                    .Append(" in all: see Nodes, or ToOutline(lines))")
                    .ToString();
            text.Append(' ', 2 * Math.Min(depth, DeepestIndent))
                .Append(depth > DeepestIndent ? $"(depth {Wording.Digits(depth)}) " : "")
                .Append(line);
        }

        return written > 0
            ? text.ToString()
            : text.AppendLine().Append("(no conserved interval has two genes)").ToString();
    }

    /// <summary>
    /// Leaves that follow one another under a node share a line: the node's own, if it has no other children.
    /// </summary>
    private static IEnumerable<(int Depth, string Text)> Lines(PQTree tree)
    {
        var nodes = tree.Preorder;
        for (int index = 0; index < nodes.Count; )
        {
            var node = new PQNode(tree, index++);
            if (node.Type == PQNodeType.Leaf)
            {
                int leaves = 1;
                for (; index < nodes.Count && nodes.IsLeaf(index) && nodes.Depth(index) == node.Depth; index++)
                    leaves++;
                yield return (node.Depth, tree.GenesFrom(node.Start - 1, leaves).Abbreviate(MostGenesOnALine));
            }
            else if (node.Children.Count == node.Size)
            {
                index += node.Size;
                yield return (node.Depth, $"{node.Type} {node}: {node.GetGenes().Abbreviate(MostGenesOnALine)}");
            }
            else
            {
                yield return (node.Depth, $"{node.Type} {node}");
            }
        }
    }

    private static IEnumerable<(int Depth, string Text)> Lines(ConservedIntervalTree tree) =>
        tree.Nodes.Select(node => (node.Depth, $"{node} frontiers: {node.FrontierGenes.Abbreviate(MostGenesOnALine)}"));
}
