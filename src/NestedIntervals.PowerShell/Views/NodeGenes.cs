using NestedIntervals.Clusters;

namespace NestedIntervals.PowerShell.Views;

/// <summary>
/// The lists of genes of a tree's node. A gene is listed once for every node above it, so as properties of the class
/// they would make the JSON of a deep tree quadratic. The types file adds them instead, which is why they are public.
/// </summary>
public static class NodeGenes
{
    private const int HighestTreeInFull = 100;
    private const int MostGenesInShortText = 12;

    public static LazyList<string> GetGenes(PSObject node) => ListOf(node, interval => interval.Genes);

    public static LazyList<string> GetGeneIds(PSObject node) => ListOf(node, interval => interval.GeneIds);

    public static LazyList<string> GetSymbols(PSObject node) => ListOf(node, interval => interval.Symbols);

    /// <summary>In a deep tree, the text that Export-Csv writes leaves out the middle of a long list.</summary>
    private static LazyList<string> ListOf(PSObject node, Func<GeneInterval, LazyList<string>> choose)
    {
        var interval = ((TreeNode)node.BaseObject).ToInterval();
        var list = choose(interval);
        return interval.Tree.Preorder.Height > HighestTreeInFull
            ? new(list.Count, index => list[index]) { MostItemsInText = MostGenesInShortText }
            : list;
    }
}
