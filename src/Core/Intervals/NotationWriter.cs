using System.Text;
using NestedIntervals.Clusters;
using NestedIntervals.Genomes;

namespace NestedIntervals.Intervals;

/// <summary>Writes a PQ-tree in bracket notation. O(n), without recursion.</summary>
internal static class NotationWriter
{
    public static string Write(PQTree tree)
    {
        var nodes = tree.Preorder;
        var text = new StringBuilder();
        var closers = new Stack<char>();
        for (int node = 0; node < nodes.Count; node++)
        {
            while (closers.Count > nodes.Depth(node))
                text.Append(closers.Pop());
            if (node > 0 && nodes.IsLeaf(node - 1))
                text.Append(' ');

            if (nodes.IsLeaf(node))
            {
                string name = tree.NameOf(nodes.Start(node));
                text.Append(NotationParser.NeedsQuotes(name) ? QuotedName.Quote(name) : name);
                continue;
            }

            bool isPrime = tree.Forest.IsPrime[nodes.ChainOf(node)];
            text.Append(isPrime ? '(' : '[');
            closers.Push(isPrime ? ')' : ']');
        }

        return text.Append([.. closers]).Append(tree.IsCircular ? " @" : "").ToString();
    }
}
