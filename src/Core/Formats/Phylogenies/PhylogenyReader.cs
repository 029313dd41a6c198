using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Phylogenies;

/// <summary>Reads a tree in Newick or NEXUS. Of several trees, the first counts, with a warning.</summary>
public static class PhylogenyReader
{
    /// <summary>Reads a file, which may be compressed with gzip.</summary>
    /// <param name="path">The file.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static Phylogeny ReadFile(string path, WorkContext? context = null) =>
        new InputFile(path).Read(context ?? WorkContext.Silent, source => Read(source));

    /// <summary>Reads text such as <c>((A:0.1,B:0.2):0.3,C:0.4);</c>.</summary>
    /// <param name="text">The tree.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static Phylogeny ReadText(string text, WorkContext? context = null)
    {
        using var source = TextSource.Of(text, context ?? WorkContext.Silent);
        return Read(source);
    }

    private static Phylogeny Read(TextSource source)
    {
        var scanner = new TreeScanner(source);
        var (tree, hasMore) = scanner.Peek() == '(' ? ReadNewick(scanner, source) : ReadNexus(scanner, source);
        if (hasMore)
            source.Warn("there are several trees, and the first is used.");
        int unknown = tree.Lengths.Skip(1).Count(double.IsNaN);
        if (unknown > 0 && unknown < tree.NodeCount - 1)
        {
            string share = $"{Wording.Number(unknown)} of its {Wording.Number(tree.NodeCount - 1)} branches";
            source.Warn($"the tree gives no length for {share}. They are drawn with a length of zero.");
        }

        return tree;
    }

    private static (Phylogeny Tree, bool HasMore) ReadNewick(TreeScanner scanner, TextSource source)
    {
        var tree = new NewickParser(scanner, source.Path).Read();
        return scanner.Peek() is '(' or TreeScanner.End
            ? (tree, scanner.Peek() == '(')
            : throw scanner.Fault(scanner.Place, "text follows the ';' that ends the tree.");
    }

    private static (Phylogeny Tree, bool HasMore) ReadNexus(TreeScanner scanner, TextSource source)
    {
        var place = scanner.Place;
        bool isEmpty = scanner.Peek() == TreeScanner.End;
        string? first = scanner.Word(NexusParser.Stops);
        if (!"#NEXUS".Equals(first, StringComparison.OrdinalIgnoreCase))
        {
            string found = isEmpty ? "there is nothing" : $"it starts with {Wording.Quote(first ?? "a stray mark")}";
            throw scanner.Fault(place, $"a tree must start with '(' or #NEXUS, but {found}.", first);
        }

        var nexus = new NexusParser(scanner, source.Path);
        return nexus.FindTree()
            ? (nexus.ReadTree(), nexus.FindTree())
            : throw scanner.Fault(scanner.Place, "the NEXUS file ends without a TREE command.");
    }
}
