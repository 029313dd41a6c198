using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Families;

/// <summary>
/// Names families, so that no two have one name in any case, and none has an RNA gene's. The order of the genomes does
/// not matter.
/// </summary>
internal sealed class FamilyNames(Proteome[] proteomes, WorkContext context)
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { Gene.NoFamily };
    private readonly Dictionary<string, int> lastNumbers = new(StringComparer.OrdinalIgnoreCase);
    private readonly string[][] ids = Array.ConvertAll(proteomes, proteome => PortableIds.Of(proteome.Genome, context));

    /// <summary>The name of each gene of each genome.</summary>
    /// <param name="proteinsOfGenes">For each genome, the number of each gene's protein, or -1.</param>
    /// <param name="familyOfProtein">
    /// For each protein, a number below the count of proteins that stands for its family.
    /// </param>
    public string[][] Assign(int[][] proteinsOfGenes, int[] familyOfProtein)
    {
        var families = new FamilyMembers?[familyOfProtein.Length];
        List<(int Genome, int Position)> withoutProtein = [];
        foreach (var (genome, position) in AllGenes())
        {
            var genes = proteomes[genome].Genome.Table;
            if (proteinsOfGenes[genome][position] is >= 0 and var protein)
            {
                var family = families[familyOfProtein[protein]] ??= new FamilyMembers();
                family.Add(GeneNaming.SymbolOf(genes, position), ids[genome][position], protein);
            }
            else if (proteomes[genome].Kinds[position] == GeneKind.Rna)
                taken.Add(genes.NameAt(position));
            else
                withoutProtein.Add((genome, position));
        }

        var rnaNames = new HashSet<string>(taken, StringComparer.OrdinalIgnoreCase);
        NameFamilies(families.OfType<FamilyMembers>());
        string[][] names = Array.ConvertAll(proteomes, proteome => new string[proteome.Genome.GeneCount]);
        foreach (var (genome, position) in AllGenes())
        {
            names[genome][position] = proteinsOfGenes[genome][position] is >= 0 and var protein
                ? families[familyOfProtein[protein]]!.Name
                : proteomes[genome].Genome.Table.NameAt(position);
        }

        NameLoners(withoutProtein, names, rnaNames);
        return names;
    }

    /// <summary>
    /// The larger family keeps a name that two want. A number is added only after every plain name has been given out,
    /// since atpB_2 may be a symbol too.
    /// </summary>
    private void NameFamilies(IEnumerable<FamilyMembers> families)
    {
        var ranked = families.OrderByDescending(family => family.Count).ThenBy(family => family.FirstProtein).ToList();
        foreach (var family in ranked.FindAll(family => !taken.Add(family.Name)))
            family.Name = Numbered(family.Name);
    }

    /// <summary>
    /// A coding gene without a protein is like no other, and goes by its id. A gene of unknown kind may be an RNA, and
    /// keeps a name that no family has.
    /// </summary>
    private void NameLoners(List<(int Genome, int Position)> withoutProtein, string[][] names, HashSet<string> rnaNames)
    {
        bool IsFamilyName(string name) => taken.Contains(name) && !rnaNames.Contains(name);
        var isLoner = withoutProtein.ToLookup(gene =>
            proteomes[gene.Genome].Kinds[gene.Position] == GeneKind.Coding
            || IsFamilyName(names[gene.Genome][gene.Position])
        );
        taken.UnionWith(isLoner[false].Select(gene => names[gene.Genome][gene.Position]));
        var loners = isLoner[true].OrderBy(gene => proteomes[gene.Genome].Genome.Name, StringComparer.Ordinal);
        foreach (var (genome, position) in loners)
        {
            string id = ids[genome][position];
            names[genome][position] = taken.Add(id) ? id : Numbered(id);
        }
    }

    private IEnumerable<(int Genome, int Position)> AllGenes()
    {
        for (int genome = 0; genome < proteomes.Length; genome++)
        {
            for (int position = 0; position < proteomes[genome].Genome.GeneCount; position++)
            {
                context.PollAt(position);
                yield return (genome, position);
            }
        }
    }

    private string Numbered(string name)
    {
        int number = lastNumbers.TryGetValue(name, out int last) ? last : 1;
        while (!taken.Add($"{name}_{Wording.Digits(++number)}"))
            continue;
        lastNumbers[name] = number;
        return $"{name}_{Wording.Digits(number)}";
    }

    /// <summary>What the genes of one family are called.</summary>
    private sealed class FamilyMembers
    {
        private readonly TextTally symbols = new();
        private string? firstId;

        public int Count { get; private set; }

        public int FirstProtein { get; private set; } = int.MaxValue;

        /// <summary>At first <see cref="FamilyWords.Symbol"/>, or else the first id in the alphabet.</summary>
        public string Name
        {
            get => field ??= symbols.Commonest ?? firstId!;
            set;
        }

        public void Add(string? symbol, string id, int protein)
        {
            Count++;
            FirstProtein = Math.Min(FirstProtein, protein);
            firstId = firstId is null || string.CompareOrdinal(id, firstId) < 0 ? id : firstId;
            symbols.Add(symbol);
        }
    }
}
