using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// Names families, so that no two have one name in any case, and none has an RNA gene's. The order of the genomes does
/// not matter.
/// </summary>
internal sealed class FamilyNames(Proteome[] proteomes, WorkContext context)
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { Gene.NoFamily };
    private readonly Dictionary<string, int> lastNumbers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The name of each gene of each genome.</summary>
    /// <param name="proteinsOfGenes">For each genome, the number of each gene's protein, or -1.</param>
    /// <param name="familyOfProtein">
    /// For each protein, a number below the count of proteins that stands for its family.
    /// </param>
    public string[][] Assign(int[][] proteinsOfGenes, int[] familyOfProtein)
    {
        string[][] ids = Array.ConvertAll(proteomes, proteome => PortableIds.Of(proteome.Genome, context));
        var families = new Members?[familyOfProtein.Length];
        List<(int Genome, int Position)> others = [];
        ForEachGene(
            (genome, position, genes) =>
            {
                if (proteinsOfGenes[genome][position] is >= 0 and var protein)
                    (families[familyOfProtein[protein]] ??= new Members()).Add(
                        SymbolAt(genes, position),
                        ids[genome][position],
                        protein
                    );
                else if (proteomes[genome].Kinds[position] == GeneKind.Rna)
                    taken.Add(genes.NameAt(position));
                else
                    others.Add((genome, position));
            }
        );

        // A number is added only after every plain name has been given out, since atpB_2 may be a symbol too.
        var rnaNames = new HashSet<string>(taken, StringComparer.OrdinalIgnoreCase);
        var ranked = families
            .OfType<Members>()
            .OrderByDescending(family => family.Count)
            .ThenBy(family => family.FirstProtein)
            .ToList();
        foreach (var family in ranked.FindAll(family => !taken.Add(family.Name)))
            family.Name = Numbered(family.Name);

        string[][] names = Array.ConvertAll(proteomes, proteome => new string[proteome.Genome.GeneCount]);
        ForEachGene(
            (genome, position, genes) =>
                names[genome][position] = proteinsOfGenes[genome][position] is >= 0 and var protein
                    ? families[familyOfProtein[protein]]!.Name
                    : genes.NameAt(position)
        );

        // A gene of unknown kind may be an RNA, and keeps a name that no family has. A coding gene without a protein is
        // like no other.
        var alone = others.FindAll(gene =>
            names[gene.Genome][gene.Position] is var name
            && (
                proteomes[gene.Genome].Kinds[gene.Position] == GeneKind.Coding
                || (taken.Contains(name) && !rnaNames.Contains(name))
            )
        );
        taken.UnionWith(others.Except(alone).Select(gene => names[gene.Genome][gene.Position]));
        foreach (
            var (genome, position) in alone.OrderBy(gene => proteomes[gene.Genome].Genome.Name, StringComparer.Ordinal)
        )
            names[genome][position] = taken.Add(ids[genome][position])
                ? ids[genome][position]
                : Numbered(ids[genome][position]);
        return names;
    }

    /// <summary>In its standard spelling, if it has one. An id that only stands in for a symbol is none.</summary>
    private static string? SymbolAt(GeneTable genes, int position) =>
        genes.LabelAt(position) is var label && label != genes.IdAt(position) ? label : genes.SymbolAt(position);

    private void ForEachGene(Action<int, int, GeneTable> take)
    {
        for (int genome = 0; genome < proteomes.Length; genome++)
        {
            var genes = proteomes[genome].Genome.Table;
            for (int position = 0; position < genes.Count; position++)
            {
                context.PollAt(position);
                take(genome, position, genes);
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
    private sealed class Members
    {
        private Dictionary<string, int>? symbolUses;
        private string? firstId;

        public int Count { get; private set; }

        public int FirstProtein { get; private set; } = int.MaxValue;

        /// <summary>
        /// At first the commonest symbol in its commonest case, or else the first id in the alphabet.
        /// </summary>
        public string Name
        {
            get =>
                field ??= symbolUses is null
                    ? firstId!
                    : symbolUses
                        .OrderByDescending(use => use.Value)
                        .ThenBy(use => use.Key, StringComparer.Ordinal)
                        .GroupBy(use => use.Key, use => use.Value, StringComparer.OrdinalIgnoreCase)
                        .OrderByDescending(uses => uses.Sum())
                        .First()
                        .Key;
            set;
        }

        public void Add(string? symbol, string id, int protein)
        {
            (Count, FirstProtein) = (Count + 1, Math.Min(FirstProtein, protein));
            firstId = firstId is null || string.CompareOrdinal(id, firstId) < 0 ? id : firstId;
            if (symbol is null or Gene.NoFamily)
                return;
            symbolUses ??= new(StringComparer.Ordinal);
            symbolUses[symbol] = symbolUses.TryGetValue(symbol, out int uses) ? uses + 1 : 1;
        }
    }
}
