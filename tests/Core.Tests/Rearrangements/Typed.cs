namespace NestedIntervals.Tests.Rearrangements;

/// <summary>Genomes from text such as "a -b $ c @", with the names exactly as typed.</summary>
public static class Typed
{
    public static GeneOrder Genome(string text, string name = "typed", bool hasStrands = true)
    {
        List<string> genes = [];
        List<ChromosomeLayout> layouts = [];
        foreach (string word in (text[^1] is '$' or '@' ? text : text + " $").Split(' '))
        {
            if (word is "$" or "@")
                layouts.Add(new ChromosomeLayout(genes.Count - layouts.Sum(layout => layout.GeneCount), word == "@"));
            else
                genes.Add(word);
        }

        var table = new GeneTable(
            [.. genes.Select(gene => gene[0] == '-' ? -1 : 1)],
            [.. genes.Select(gene => gene.TrimStart('-'))]
        );
        return new GeneOrder(name, table, layouts, new Provenance(null, hasStrands));
    }

    /// <summary>Genomes called A, B, C and so on.</summary>
    public static GeneOrder[] Genomes(params string[] texts) =>
        [.. texts.Select((text, index) => Genome(text, $"{(char)('A' + index)}"))];
}
