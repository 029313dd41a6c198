using System.Text;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Known;
using NestedIntervals.Families.Orthologs;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Families;

/// <summary>
/// Writes a few proteins of each family as FASTA, so that genomes that come later can get the same families from
/// <see cref="FamilyOptions.KnownPaths"/>.
/// </summary>
public static class FamilyProteinWriter
{
    /// <summary>Writes the families in the order of their names. One that has no intact protein is left out.</summary>
    /// <param name="genomes">Genomes with families, whose files are still as they were read.</param>
    /// <param name="writer">Receives the text.</param>
    /// <param name="options">The genetic code, and files of proteins if the genomes have none.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static void Write(
        IReadOnlyList<GeneOrder> genomes,
        TextWriter writer,
        FamilyOptions? options = null,
        WorkContext? context = null
    )
    {
        (options, context) = (options ?? new FamilyOptions(), context ?? WorkContext.Silent);
        options.Check();
        var rule = genomes.Select(FamilyRule.Of).Distinct().ToList() is [var common] ? common : null;
        var proteins = new DistinctProteins(ProteinFinder.EachOrFault(genomes, options, context), context);
        var (families, neighbours) = Gather(proteins, context);
        for (int number = 0; number < families.Length; number++)
        {
            context.Poll();
            var family = families[number];
            string[] near = rule is { IsOfOrthologs: false }
                ? []
                : Array.ConvertAll(neighbours[number], other => families[other].Words.Name);
            var header = new KnownHeader(family.Words.Name, rule, near);
            int written = 0;
            foreach (int protein in Representatives(family.Uses, proteins.Letters, rule))
            {
                string letters = Encoding.ASCII.GetString(proteins.Letters[protein]);
                Fasta.Write(writer, header.Write(++written, family.Words.Product), letters);
            }
        }
    }

    private static (Family[] Families, int[][] Neighbours) Gather(DistinctProteins proteins, WorkContext context)
    {
        string? NameAt(int genome, int position) =>
            proteins.Genomes[genome].Table is var genes
            && proteins.OfGenes[genome][position] >= 0
            && !genes.IsBrokenAt(position)
            && genes.NameAt(position) is not Gene.NoFamily and var name
                ? name
                : null;
        IEnumerable<string?> NamesIn(int genome) =>
            proteins.OfGenes[genome].Select((_, position) => NameAt(genome, position));
        var names = Enumerable
            .Range(0, proteins.Genomes.Length)
            .SelectMany(NamesIn)
            .OfType<string>()
            .Distinct()
            .OrderBy(name => name, StringComparer.Ordinal);
        Family[] families =
        [
            .. names.Distinct(StringComparer.OrdinalIgnoreCase).Select(name => new Family(new FamilyWords(name), [])),
        ];
        var numbers = Enumerable
            .Range(0, families.Length)
            .ToDictionary(number => families[number].Words.Name, StringComparer.OrdinalIgnoreCase);
        var neighbourhoods = new Neighbourhoods(families.Length);
        for (int genome = 0; genome < proteins.Genomes.Length; genome++)
        {
            context.Poll();
            int[] genes = [.. NamesIn(genome).Select(name => name is null ? -1 : numbers[name])];
            neighbourhoods.Add(proteins.Genomes[genome], genes);
            foreach (int position in Enumerable.Range(0, genes.Length).Where(position => genes[position] >= 0))
            {
                var (words, uses) = families[genes[position]];
                int protein = proteins.OfGenes[genome][position];
                words.Add(proteins.Genomes[genome].Table, position);
                uses[protein] = uses.TryGetValue(protein, out int before) ? before + 1 : 1;
            }
        }

        return (families, neighbourhoods.Commonest());
    }

    /// <summary>
    /// The commonest protein of each set of near copies, so that every gene would find its own family again.
    /// </summary>
    private static IEnumerable<int> Representatives(Dictionary<int, int> uses, byte[][] letters, FamilyRule? rule)
    {
        int[] ranked = [.. uses.Keys.OrderByDescending(protein => uses[protein]).ThenBy(protein => protein)];
        byte[][] own = Array.ConvertAll(ranked, protein => letters[protein]);
        int[] firsts = NearCopies.Gather(own, rule ?? new FamilyRule(IsOfOrthologs: true), WorkContext.Silent);
        return firsts.Distinct().Select(index => ranked[index]);
    }

    /// <summary>What a family is called, and how many genes have each of its proteins.</summary>
    private sealed record Family(FamilyWords Words, Dictionary<int, int> Uses);
}
