using System.Globalization;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Phylogenies;

/// <summary>
/// Reads one tree in Newick. Nodes open in preorder, and the brackets that are still open wait on a stack of its own,
/// so any depth can be read. O(text).
/// </summary>
internal sealed class NewickParser(TreeScanner scanner, string? path)
{
    private const int MostNodes = 20_000_000;

    /// <summary>A space is not among them: people type names with spaces and without quotes.</summary>
    private const string NameStops = "(),:;]";
    private const string NumberStops = NameStops + " ";

    private readonly List<int> parents = [];
    private readonly List<double> lengths = [];
    private readonly List<string?> names = [];
    private readonly Stack<(int Node, TextPlace Bracket)> open = new();

    /// <summary>Reads up to and with the semicolon, which may be left out at the end of the text.</summary>
    public Phylogeny Read()
    {
        do
        {
            OpenBrackets();
            ReadNameAndLength(AddNode());
            while (open.Count > 0 && scanner.Take(')'))
                ReadNameAndLength(open.Pop().Node);
        } while (open.Count > 0 && scanner.Take(','));

        if (open.Count > 0 || !(scanner.Take(';') || scanner.Peek() == TreeScanner.End))
            throw Unexpected();
        return new Phylogeny([.. parents], [.. lengths], [.. names]) { Source = path };
    }

    private void OpenBrackets()
    {
        while (scanner.Peek() == '(')
        {
            open.Push((AddNode(), scanner.Place));
            scanner.Take('(');
        }
    }

    private int AddNode()
    {
        Limits.Check(parents.Count + 1, MostNodes, "nodes in a tree", path, scanner.Place.Line);
        parents.Add(open.Count == 0 ? -1 : open.Peek().Node);
        lengths.Add(double.NaN);
        names.Add(null);
        return parents.Count - 1;
    }

    private void ReadNameAndLength(int node)
    {
        names[node] = scanner.Word(NameStops);
        if (!scanner.Take(':'))
            return;
        scanner.Peek();
        var place = scanner.Place;
        if (scanner.Word(NumberStops) is not { } text)
            return;
        string plain = Typography.WithPlainDashes(text);
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double length);
        if (!isNumber || double.IsInfinity(length))
        {
            const string Advice = "A name that holds a colon needs single quotes around it.";
            throw scanner.Fault(place, $"{Wording.Quote(text)} is not a branch length. {Advice}", text);
        }

        lengths[node] = length;
    }

    private GeneOrderException Unexpected()
    {
        int next = scanner.Peek();
        var place = scanner.Place;
        if (next is TreeScanner.End or ';')
        {
            var (line, column) = open.Peek().Bracket;
            string bracket = $"the '(' of line {Wording.Digits(line)}, column {Wording.Digits(column)}";
            return scanner.Fault(place, $"the tree ends, but {bracket} is still open. Was it cut short?");
        }

        string token = scanner.Word(NumberStops) ?? ((char)next).ToString();
        string cause =
            open.Count > 0
                ? "was found where ',' or ')' was expected. A name that contains any of ( ) [ ] : ; , needs "
                    + "single quotes."
            : next == ')' ? "closes a bracket that was never opened."
            : "comes after the last bracket has closed, where ';' was expected.";
        return scanner.Fault(place, $"{Wording.Quote(token)} {cause}", token);
    }
}
