using System.Globalization;
using System.Text;
using NestedIntervals.Families.Known;
using NestedIntervals.Families.Orthologs;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Families;

/// <summary>
/// Names families, so that no two have one name in any case, and none has an RNA gene's. The order of the genomes does
/// not matter.
/// </summary>
/// <param name="proteins">The genomes and their proteins.</param>
/// <param name="areOrthologs">
/// Whether RNA genes get standard names, and ids that several genes have are avoided.
/// </param>
/// <param name="context">Cancellation.</param>
/// <param name="known">The families that have names already. They are numbered after the proteins.</param>
internal sealed class FamilyNames(
    DistinctProteins proteins,
    bool areOrthologs,
    WorkContext context,
    KnownFamilies? known = null
)
{
    private readonly DistinctNames taken = DistinctNames.OfWords(known?.Names ?? []);

    /// <summary>What new names end in, so that they are neither known nor those of another batch.</summary>
    private readonly string suffix = known is null ? "" : SuffixFor(proteins, known);

    private readonly HashSet<string> ofRna = new(StringComparer.OrdinalIgnoreCase) { Gene.NoFamily };
    private readonly HeapGuard heap = new();
    private readonly RnaNames rnaNames = new();
    private readonly Dictionary<int, Family> families = [];

    /// <summary>Genes that have no protein and no family, and are not known to be RNA.</summary>
    private readonly List<(Family Family, int Position, bool IsCoding)> loners = [];

    /// <summary>The name of each gene of each genome.</summary>
    /// <param name="familyAt">
    /// For a genome and a position in it, a number that stands for the gene's family, or -1.
    /// </param>
    public string[][] Assign(Func<int, int, int> familyAt)
    {
        string[][] names = [.. proteins.Genomes.Select((_, genome) => Gather(genome, familyAt))];
        if (areOrthologs)
            AvoidSharedIds(familyAt);
        taken.Reserve(ofRna);
        NameFamilies();
        for (int genome = 0; genome < names.Length; genome++)
        {
            context.Poll();
            for (int position = 0; position < names[genome].Length; position++)
            {
                if (familyAt(genome, position) is >= 0 and var family)
                    names[genome][position] =
                        family < proteins.Count ? families[family].Name : known!.Names[family - proteins.Count];
            }
        }

        NameLoners(names);
        return names;
    }

    /// <summary>A hash of the genomes' names and proteins and of the known names, in ten hexadecimal digits.</summary>
    private static string SuffixFor(DistinctProteins proteins, KnownFamilies known)
    {
        static ulong Sum(IEnumerable<byte[]> texts) =>
            texts.Aggregate(0UL, (sum, text) => sum + SameLetters.Hash(text));
        ulong ofNames = Sum(
            proteins.Genomes.Select(genome => genome.Name).Concat(known.Names).Select(Encoding.UTF8.GetBytes)
        );
        ulong hash = SplitMix64.Mix(ofNames) ^ Sum(proteins.Letters);
        return "_" + hash.ToString("x16", CultureInfo.InvariantCulture).Substring(0, 10);
    }

    private Family FamilyOf(int number) =>
        families.TryGetValue(number, out var family) ? family : families[number] = new Family(number, suffix);

    /// <summary>Adds a genome's genes to their families, and gives the names of those that have none.</summary>
    private string[] Gather(int genome, Func<int, int, int> familyAt)
    {
        heap.Check();
        var order = proteins.Genomes[genome];
        string[] ids = PortableIds.Of(order, context);
        string[] names = new string[ids.Length];
        bool renamesRna = areOrthologs && !RnaNames.IsOrganelle(order);
        for (int position = 0; position < names.Length; position++)
        {
            var kind = proteins.Kinds[genome][position];
            if (familyAt(genome, position) is >= 0 and var number)
            {
                if (number >= proteins.Count)
                    continue;
                var family = FamilyOf(number);
                family.Symbols.Add(GeneNaming.SymbolOf(order.Table, position));
                if (proteins.OfGenes[genome][position] is >= 0 and var protein)
                    family.Add(ids[position], protein, genome, order.Name);
                continue;
            }

            bool isRna = kind == GeneKind.Rna;
            names[position] = isRna && renamesRna ? rnaNames.Of(order.Table, position) : order.Table.NameAt(position);
            if (isRna)
            {
                // So far only the known names are taken, and those never change.
                names[position] += names[position] != Gene.NoFamily && taken.IsTaken(names[position]) ? "_RNA" : "";
                ofRna.Add(names[position]);
                continue;
            }

            var alone = new Family(-1, suffix);
            alone.Add(ids[position], protein: 0, genome, order.Name);
            loners.Add((alone, position, kind == GeneKind.Coding));
        }

        return names;
    }

    /// <summary>
    /// Prodigal calls the first gene of every genome 1_1. An id that a gene outside the family has too gets the name of
    /// its genome before it.
    /// </summary>
    private void AvoidSharedIds(Func<int, int, int> familyAt)
    {
        var byId = families
            .Values.Where(family => family.IsNamedForId)
            .ToLookup(family => family.Id, StringComparer.OrdinalIgnoreCase);
        var lonersById = loners.ToLookup(loner => loner.Family.Id, StringComparer.OrdinalIgnoreCase);
        for (int genome = 0; genome < proteins.Genomes.Length; genome++)
        {
            context.Poll();
            var genes = proteins.Genomes[genome].Table;
            for (int position = 0; position < genes.Count; position++)
            {
                foreach (var family in byId[genes.IdAt(position)])
                    family.IsIdShared |= family.Number != familyAt(genome, position);
                foreach (var loner in lonersById[genes.IdAt(position)])
                    loner.Family.IsIdShared |= (loner.Family.Genome, loner.Position) != (genome, position);
            }
        }
    }

    /// <summary>
    /// The larger family keeps a name that two want. A number is added only after every plain name has been given out,
    /// since atpB_2 may be a symbol too.
    /// </summary>
    private void NameFamilies()
    {
        var ranked = families
            .Values.OrderByDescending(family => family.Count)
            .ThenBy(family => family.FirstProtein)
            .ToList();
        foreach (var family in ranked.FindAll(family => !taken.TryClaim(family.Name)))
            family.Name = taken.Claim(family.Name);
    }

    /// <summary>
    /// A coding gene without a protein is like no other, and goes by its id. A gene of unknown kind may be an RNA, and
    /// keeps a name that no family has.
    /// </summary>
    private void NameLoners(string[][] names)
    {
        bool IsFamilyName(string name) => taken.IsTaken(name) && !ofRna.Contains(name);
        var isRenamed = loners.ToLookup(gene =>
            gene.IsCoding || IsFamilyName(names[gene.Family.Genome][gene.Position])
        );
        taken.Reserve(isRenamed[false].Select(gene => names[gene.Family.Genome][gene.Position]));
        foreach (
            var (alone, position, _) in isRenamed[true].OrderBy(gene => gene.Family.GenomeName, StringComparer.Ordinal)
        )
            names[alone.Genome][position] = taken.Claim(alone.Name);
    }

    /// <summary>What the genes of one family are called.</summary>
    private sealed class Family(int number, string suffix)
    {
        /// <summary>Those of its pseudogenes count too.</summary>
        public TextTally Symbols { get; } = new();

        public int Number => number;

        public int Count { get; private set; }

        public int FirstProtein { get; private set; } = int.MaxValue;

        /// <summary>The first of its ids in the alphabet.</summary>
        public string Id { get; private set; } = "";

        /// <summary>The genome that has that id.</summary>
        public int Genome { get; private set; }

        public string GenomeName { get; private set; } = "";

        public bool IsIdShared { get; set; }

        public bool IsNamedForId => Symbols.Commonest is null;

        /// <summary>At first <see cref="FamilyWords.Symbol"/>, or else the id.</summary>
        public string Name
        {
            get => field ??= (Symbols.Commonest ?? (IsIdShared ? $"{SafeName.Of(GenomeName)}_{Id}" : Id)) + suffix;
            set;
        }

        public void Add(string id, int protein, int genome, string genomeName)
        {
            int order = Count++ == 0 ? -1 : string.CompareOrdinal(id, Id);
            if (order < 0 || (order == 0 && string.CompareOrdinal(genomeName, GenomeName) < 0))
                (Id, Genome, GenomeName) = (id, genome, genomeName);
            FirstProtein = Math.Min(FirstProtein, protein);
        }
    }
}
