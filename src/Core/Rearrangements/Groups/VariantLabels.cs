using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Rearrangements.Groups;

/// <summary>
/// Writes the variants of one cluster so that they can be compared: in one direction, with one word a family.
/// </summary>
internal sealed class VariantLabels
{
    private readonly Dictionary<string, FamilyWords> families = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a family is reversed in the first label that had it.</summary>
    private readonly Dictionary<string, bool> shownReversed = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What the result itself calls its families. Inserted and flanking ones go by their genes.</summary>
    private readonly ILookup<string, string> ownLabels;

    public VariantLabels(Result result, IEnumerable<GeneOrder> loci)
    {
        ownLabels = result
            .Families.Zip(result.Labels ?? [], (family, label) => (family, label))
            .ToLookup(pair => pair.family, pair => pair.label, StringComparer.OrdinalIgnoreCase);
        foreach (var table in loci.Select(locus => locus.Table))
        {
            for (int position = 0; position < table.Count; position++)
            {
                if (!families.TryGetValue(table.NameAt(position), out var words))
                    families.Add(table.NameAt(position), words = new FamilyWords(table.NameAt(position)));
                words.Add(table, position);
            }
        }
    }

    /// <summary>The first variant reads as most of its genes are transcribed, and later ones follow it.</summary>
    public string Of(GeneOrder variant) =>
        string.Join(" | ", variant.Parts.Select(LabelOf).Where(label => label.Length > 0));

    private string LabelOf(Chromosome contig)
    {
        var genes = contig.Genes.Where(gene => gene.Name != Gene.NoFamily).ToList();
        bool turns = ReadsBackward(genes);
        if (turns)
            genes.Reverse();
        foreach (var gene in genes.Where(gene => !shownReversed.ContainsKey(gene.Name)))
            shownReversed.Add(gene.Name, gene.IsReversed != turns);
        return string.Join(" ", genes.Select(gene => (gene.IsReversed != turns ? "-" : "") + LabelOf(gene.Name)));
    }

    private string LabelOf(string family) => ownLabels[family].FirstOrDefault() ?? families[family].Label;

    private bool ReadsBackward(List<Gene> genes)
    {
        var shown = genes.FindAll(gene => shownReversed.ContainsKey(gene.Name));
        return shown.Count > 0
            ? 2 * shown.Count(gene => gene.IsReversed != shownReversed[gene.Name]) > shown.Count
            : 2 * genes.Count(gene => gene.IsReversed) > genes.Count;
    }
}
