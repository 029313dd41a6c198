using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Files;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Query.Matching;
using NestedIntervals.Search;

namespace NestedIntervals.Families.Query;

/// <summary>The example in a search by example: a protein, or the proteins of a cluster, in their order.</summary>
public sealed class ProteinQuery
{
    /// <summary>More than any cluster and nearly any phage has, and fewer than the smallest free-living cell.</summary>
    internal const int MostProteins = 400;

    /// <summary>Identical proteins become one family, since no gene could match one better than the other.</summary>
    /// <param name="name">What the query is called.</param>
    /// <param name="genes">A genome with the query's genes, each named for its family.</param>
    /// <param name="stretch">Those genes.</param>
    /// <param name="proteins">The protein of each gene of the stretch that is sought, and null for the others.</param>
    private ProteinQuery(string name, GeneOrder genes, Stretch stretch, string?[] proteins)
    {
        CheckCount(proteins.Count(protein => protein is not null), name, genes.Source);
        string[] names = [.. Enumerable.Range(0, genes.GeneCount).Select(genes.Table.NameAt)];
        List<string> families = [];
        Dictionary<string, int> familyOfProtein = [];
        for (int index = 0; index < proteins.Length; index++)
        {
            if (proteins[index] is not { } protein)
                continue;
            int position = stretch.Position(index);
            if (!familyOfProtein.TryGetValue(protein, out int family))
            {
                family = families.FindIndex(known => known.Equals(names[position], StringComparison.OrdinalIgnoreCase));
                if (family < 0)
                {
                    family = families.Count;
                    families.Add(names[position]);
                }

                familyOfProtein.Add(protein, family);
                Sequences.Add((protein, family));
            }

            names[position] = families[family];
        }

        bool[] members = Array.ConvertAll(proteins, protein => protein is not null);
        var row = genes.With(name, genes.Table.Renamed(names));
        Region = new Region(name, row, stretch, index => members[index]);
        Proteins = new(families.Count, index => families[index]);
    }

    /// <summary>The name of its file or genome.</summary>
    public string Name => Region.Genome;

    /// <summary>The names of its proteins, for which the genes that match them are named.</summary>
    public LazyList<string> Proteins { get; }

    /// <summary>The query as a row of genes, whose members are those sought.</summary>
    internal Region Region { get; }

    /// <summary>The distinct sequences, each with the index of its name in <see cref="Proteins"/>.</summary>
    internal List<(string Letters, int Family)> Sequences { get; } = [];

    /// <summary>The query in a FASTA file of proteins, or one for each genome in a file or folder.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="options">Where the proteins of annotated genes come from.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static IReadOnlyList<ProteinQuery> Read(
        string path,
        FamilyOptions? options = null,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        if (!Directory.Exists(path))
        {
            var (name, records) = new InputFile(path).Read(context, source => (source.Stem, QueryFasta.Read(source)));
            if (records is not null)
                return [FromFasta(name, records, path, context)];
        }

        var genomes = new GeneOrderReader(context: context).ReadFile(path);
        var proteomes = ProteomesOf(genomes, options, context);
        return Array.ConvertAll(proteomes, FromProteome);
    }

    /// <summary>A query of some sequences.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="proteins">Each protein's name, or its FASTA header, and its letters.</param>
    /// <param name="context">Warnings.</param>
    public static ProteinQuery FromSequences(
        string name,
        IEnumerable<KeyValuePair<string, string>> proteins,
        WorkContext? context = null
    ) => FromFasta(name, [.. proteins.Select(one => (one.Key, one.Value))], path: null, context ?? WorkContext.Silent);

    /// <summary>The proteins of a small genome, such as one imported region.</summary>
    /// <param name="genome">A genome whose file is still as it was read, unless the options give its proteins.</param>
    /// <param name="options">Where its proteins come from.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static ProteinQuery FromGenome(
        GeneOrder genome,
        FamilyOptions? options = null,
        WorkContext? context = null
    ) => FromProteome(ProteomesOf([genome], options, context ?? WorkContext.Silent)[0]);

    /// <summary>The proteins of a locus or a hit. Its genes of one family count as one.</summary>
    /// <param name="locus">A locus whose file is still as it was read, unless the options give its proteins.</param>
    /// <param name="options">Where its proteins come from.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static ProteinQuery FromLocus(
        ClusterLocus locus,
        FamilyOptions? options = null,
        WorkContext? context = null
    ) => FromRegion(locus.Region, options, context ?? WorkContext.Silent);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static ProteinQuery FromRegion(Region region, FamilyOptions? options, WorkContext context)
    {
        var genome = region.Order;
        string?[] all = ProteomesOf([genome], options, context)[0].Proteins;
        string? ProteinAt(int index) => region.IsMember(index) ? all[region.Position(index)] : null;
        string?[] proteins = [.. Enumerable.Range(0, region.Length).Select(ProteinAt)];

        int first = region.Position(0);
        var chromosome = genome.Parts.Last(part => part.First <= first);
        var stretch = new Stretch(chromosome, first - chromosome.First, region.Length);
        return new ProteinQuery(region.Genome, genome, stretch, proteins);
    }

    /// <summary>The query as what is sought in some genomes. Labels that would stand twice give way to names.</summary>
    internal Result ToSought(IReadOnlyList<GeneOrder> genomes)
    {
        var genes = Region.Members.Select(Region.Position).ToLookup(Region.Table.NameAt, at => (Region.Table, at));
        string[] words = [.. Proteins.Select(name => FamilyWords.Of(name, genes[name]).Label)];
        var uses = words.ToLookup(word => word, StringComparer.OrdinalIgnoreCase);
        string[] labels = [.. words.Select((word, family) => uses[word].Count() > 1 ? Proteins[family] : word)];
        return new Result(string.Join(" ", labels), Proteins, [], DistinctNames.Of(genomes))
        {
            Tag = Name,
            Labels = labels,
            Query = Region,
            Files = [.. genomes.Select(genome => genome.Source)],
        };
    }

    private static ProteinQuery FromFasta(
        string name,
        List<(string Header, string Letters)> records,
        string? path,
        WorkContext context
    )
    {
        var proteins = QueryFasta.Proteins(records, path, context);
        CheckCount(proteins.Count, name, path);
        var row = QueryFasta.RowOf(name, proteins, context);
        return new ProteinQuery(name, row, WholeOf(row), [.. proteins.Select(protein => protein.Letters)]);
    }

    /// <summary>In a file, genes of one name need not be alike, so each protein gets a name of its own.</summary>
    private static ProteinQuery FromProteome(Proteome proteome)
    {
        var genome = proteome.Genome;
        CheckCount(proteome.Count, genome.Name, genome.Source);
        var names = DistinctNames.OfWords();
        string NameAt(int position) =>
            proteome.Proteins[position] is null ? Gene.NoFamily
            : genome.Table.NameAt(position) is not Gene.NoFamily and var name ? names.Claim(name)
            : names.Claim(genome.Table.IdAt(position));
        var genes = genome.Table.Renamed([.. Enumerable.Range(0, genome.GeneCount).Select(NameAt)]);
        var row = InOneLine(genome.With(genes: genes));
        return new ProteinQuery(genome.Name, row, WholeOf(row), proteome.Proteins);
    }

    /// <summary>Several contigs end to end, since a row has one sequence.</summary>
    private static GeneOrder InOneLine(GeneOrder genome)
    {
        if (genome.Parts.Length == 1)
            return genome;
        long[]? starts = genome.Table.Starts?.ToArray();
        long[]? ends = genome.Table.Ends?.ToArray();
        long basesBefore = 0;
        foreach (var contig in genome.Parts)
        {
            var placed = Enumerable.Range(contig.First, contig.GeneCount).Where(genome.Table.HasCoordinatesAt).ToList();
            placed.ForEach(position => starts![position] += basesBefore);
            placed.ForEach(position => ends![position] += basesBefore);
            basesBefore = placed.Select(position => ends![position]).Append(basesBefore).Max();
        }

        return new GeneOrder(
            genome.Name,
            genome.Table.WithPlaces(starts, ends),
            [new ChromosomeLayout(genome.GeneCount, IsCircular: false, "query")],
            new Provenance(null, genome.HasStrands)
        );
    }

    private static Stretch WholeOf(GeneOrder row) => new(row.Parts[0], 0, row.GeneCount);

    /// <summary>The user's FASTA files are for the genomes, so it is no news that they lack the query's ids.</summary>
    private static Proteome[] ProteomesOf(IReadOnlyList<GeneOrder> genomes, FamilyOptions? options, WorkContext context)
    {
        options ??= new FamilyOptions();
        options.Check();
        var quiet = new WorkContext { Cancellation = context.Cancellation, MaximumThreads = context.MaximumThreads };
        return ProteinFinder.Find(genomes, options, options.ProteinPaths.Count > 0 ? quiet : context);
    }

    private static void CheckCount(int proteins, string name, string? path)
    {
        if (proteins == 0)
            throw new GeneOrderException(
                ErrorCode.InvalidQuery,
                $"The query {Wording.Quote(name)} has no proteins.",
                path
            );
        if (proteins > MostProteins)
            throw new GeneOrderException(
                ErrorCode.InvalidQuery,
                $"The query {Wording.Quote(name)} has {Wording.Number(proteins)} proteins, like a whole genome, and "
                    + $"{Wording.Number(MostProteins)} is the most. Give one cluster. To find all that it shares with "
                    + "the genomes, put it among them, and use GeneFamilies.Resolve and ClusterSearch.Run.",
                path
            );
    }
}
