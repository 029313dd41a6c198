using System.Globalization;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Phylogenies;

/// <summary>
/// Finds the trees in a NEXUS file, which is a list of commands that each end in a semicolon. Tips may be given by the
/// keys of a TRANSLATE command, or by their numbers in TAXLABELS. All other commands are passed.
/// </summary>
internal sealed class NexusParser(TreeScanner scanner, string? path)
{
    public const string Stops = "(),;= ";

    private readonly Dictionary<string, string> translations = [];
    private List<string> taxa = [];

    /// <summary>Reads up to where the next tree's Newick starts. False if there is none.</summary>
    public bool FindTree()
    {
        while (scanner.Peek() != TreeScanner.End)
        {
            switch (scanner.Word(Stops)?.ToUpperInvariant())
            {
                case "TREE" or "UTREE":
                    if (SkipPast('='))
                        return true;
                    break;
                case "TRANSLATE":
                    ReadTranslations();
                    break;
                case "TAXLABELS":
                    taxa = ReadWords();
                    break;
                default:
                    SkipPast(';');
                    break;
            }
        }

        return false;
    }

    public Phylogeny ReadTree()
    {
        var tree = new NewickParser(scanner, path).Read();
        var known = new HashSet<string>(taxa);
        string FullName(string key) =>
            translations.TryGetValue(key, out string? name) ? name
            : known.Contains(key) ? key
            : TaxonNumbered(key) ?? key;

        string?[] names = [.. tree.Names];
        foreach (int tip in tree.Tips.Where(tip => names[tip] is not null))
            names[tip] = FullName(names[tip]!);
        return new Phylogeny(tree.Parents, tree.Lengths, names) { Source = path };
    }

    private string? TaxonNumbered(string key) =>
        int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? taxa.ElementAtOrDefault(number - 1)
            : null;

    /// <summary>False if the command ends first.</summary>
    private bool SkipPast(char mark)
    {
        while (!scanner.Take(mark))
        {
            if (scanner.Take(';') || scanner.Peek() == TreeScanner.End)
                return false;
            scanner.SkipToken(Stops);
        }

        return true;
    }

    private List<string> ReadWords()
    {
        List<string> words = [];
        while (scanner.Word("; ") is { } word)
            words.Add(word);
        scanner.Take(';');
        return words;
    }

    private void ReadTranslations()
    {
        while (!scanner.Take(';'))
        {
            var place = scanner.Place;
            string? key = scanner.Word(Stops);
            string? name = scanner.Word(",;");
            if (key is null || name is null || !(scanner.Take(',') || scanner.Peek() == ';'))
                throw scanner.Fault(place, "TRANSLATE needs a key and a name, and then ',' or ';'.", key);
            translations[key] = name;
        }
    }
}
