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

    private readonly GeneOrder row;
    private readonly Stretch stretch;
    private readonly bool[] members;

    /// <summary>The names of the proteins that a complete hit must have.</summary>
    private readonly HashSet<string> core = [];

    /// <summary>
    /// Each distinct protein gets a name of its own, since genes that share a name need not be alike. Identical
    /// proteins become one, since no gene could match one better than the other.
    /// </summary>
    /// <param name="name">What the query is called.</param>
    /// <param name="genes">A genome with the query's genes.</param>
    /// <param name="stretch">Those genes.</param>
    /// <param name="proteins">The protein of each gene of the stretch that is sought, and null for the others.</param>
    /// <param name="roleOf">Each gene's role in a locus, whose genes of one family count as one.</param>
    private ProteinQuery(
        string name,
        GeneOrder genes,
        Stretch stretch,
        string?[] proteins,
        Func<int, GeneRole>? roleOf = null
    )
    {
        CheckCount(proteins.Count(protein => protein is not null), name, genes.Source);
        (Name, this.stretch, members) = (name, stretch, Array.ConvertAll(proteins, protein => protein is not null));
        string[] names = [.. Enumerable.Repeat(Gene.NoFamily, genes.GeneCount)];
        List<string> families = [];
        var distinct = DistinctNames.OfWords();
        Dictionary<string, int> familyOfProtein = [];
        Dictionary<string, int> familyOfName = new(StringComparer.OrdinalIgnoreCase);
        foreach (int index in Enumerable.Range(0, proteins.Length).Where(index => members[index]))
        {
            int position = stretch.Position(index);
            string own = genes.Table.NameAt(position);
            if (!familyOfProtein.TryGetValue(proteins[index]!, out int family))
            {
                if (roleOf is null || own == Gene.NoFamily || !familyOfName.TryGetValue(own, out family))
                {
                    familyOfName[own] = family = families.Count;
                    families.Add(distinct.Claim(own == Gene.NoFamily ? genes.Table.IdAt(position) : own));
                }

                familyOfProtein.Add(proteins[index]!, family);
                Sequences.Add((proteins[index]!, family));
            }

            names[position] = families[family];
            if (roleOf?.Invoke(index) != GeneRole.Optional)
                core.Add(families[family]);
        }

        // A small hit may have nothing but optional genes.
        if (core.Count == 0)
            core.UnionWith(families);
        row = genes.With(name, genes.Table.Renamed(names));
        Proteins = new(families.Count, index => families[index]);
    }

    /// <summary>The name of its file or genome.</summary>
    public string Name { get; }

    /// <summary>The names of its proteins, for which the genes that match them are named.</summary>
    public LazyList<string> Proteins { get; }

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
        var proteomes = QueryGenes.ProteomesOf(genomes, options, context);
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
    ) => FromProteome(QueryGenes.ProteomesOf([genome], options, context ?? WorkContext.Silent)[0]);

    /// <summary>The proteins of a locus or a hit. Its genes of one family count as one.</summary>
    /// <param name="locus">A locus whose file is still as it was read, unless the options give its proteins.</param>
    /// <param name="options">Where its proteins come from.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static ProteinQuery FromLocus(
        ClusterLocus locus,
        FamilyOptions? options = null,
        WorkContext? context = null
    ) => FromResult(locus.Selection.ToResult(), options, context);

    /// <summary>The proteins of a cluster's fullest locus. Those of its optional families stay optional.</summary>
    /// <param name="cluster">A cluster whose files are as they were read, unless the options give proteins.</param>
    /// <param name="options">Where its proteins come from.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static ProteinQuery FromCluster(
        GeneCluster cluster,
        FamilyOptions? options = null,
        WorkContext? context = null
    ) => FromResult(cluster.ToResult(), options, context);

    /// <summary>A query for the genes of each locus or chromosome. Each distinct protein counts, by any name.</summary>
    /// <param name="genes">Genes whose files are still as they were read, unless the options give proteins.</param>
    /// <param name="options">Where their proteins come from.</param>
    /// <param name="context">Cancellation and warnings.</param>
    public static IReadOnlyList<ProteinQuery> FromGenes(
        IEnumerable<GeneRow> genes,
        FamilyOptions? options = null,
        WorkContext? context = null
    ) => [.. GeneRow.RegionsOf(genes).Select(place => FromRegion(place, roleOf: null, options, context))];

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The place with the most core families, and of those the one with the most members.</summary>
    internal static ProteinQuery FromResult(Result result, FamilyOptions? options, WorkContext? context)
    {
        int CoreIn(Region place) =>
            result
                .Core.Intersect(place.Texts(place.Members, place.Table.NameAt), StringComparer.OrdinalIgnoreCase)
                .Count();
        var fullest = result.Regions.OrderByDescending(CoreIn).ThenByDescending(place => place.Members.Count()).First();
        return FromRegion(fullest, fullest.RoleOf, options, context);
    }

    /// <summary>The query as what is sought. Labels that would stand twice give way to names.</summary>
    /// <param name="name">Its name among the queries of one search.</param>
    internal Result ToSought(string name)
    {
        var region = new Region(name, row, stretch, index => members[index])
        {
            IsOptional = index => !core.Contains(row.Table.NameAt(stretch.Position(index))),
        };
        var genes = region.Members.Select(region.Position).ToLookup(row.Table.NameAt, at => (row.Table, at));
        string[] words = [.. Proteins.Select(protein => FamilyWords.Of(protein, genes[protein]).Label)];
        var uses = words.ToLookup(word => word, StringComparer.OrdinalIgnoreCase);
        string[] labels = [.. words.Select((word, family) => uses[word].Count() > 1 ? Proteins[family] : word)];
        string[] required = [.. Proteins.Where(core.Contains)];
        return new Result(string.Join(" ", labels), Proteins, [], [])
        {
            Kind = ResultKind.QueryHits,
            Id = new(() => new(ResultId.Hash([.. Proteins, .. required, .. Sequences.Select(one => one.Letters)]), 0)),
            Tag = name,
            Labels = labels,
            Core = required,
            Query = region,
        };
    }

    private static ProteinQuery FromRegion(
        Region region,
        Func<int, GeneRole>? roleOf,
        FamilyOptions? options,
        WorkContext? context
    )
    {
        string?[] proteins = QueryGenes.ProteinsOf(region, options, context ?? WorkContext.Silent);
        int first = region.Position(0);
        var chromosome = region.Order.Parts.Last(part => part.First <= first);
        var stretch = new Stretch(chromosome, first - chromosome.First, region.Length);

        // What an earlier search said of these genes is not about this query.
        var genes = region.Order.With(genes: region.Table with { Matches = null });
        return new ProteinQuery(region.Genome, genes, stretch, proteins, roleOf);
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

    private static ProteinQuery FromProteome(Proteome proteome)
    {
        CheckCount(proteome.Count, proteome.Genome.Name, proteome.Genome.Source);
        var row = InOneLine(proteome.Genome);
        return new ProteinQuery(row.Name, row, WholeOf(row), proteome.Proteins);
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
                $"The query {Wording.Quote(name)} has {Wording.Number(proteins)} proteins, like a whole "
                    + $"genome, but a query may have at most {Wording.Number(MostProteins)}. Give one cluster. "
                    + "To find all that it shares with the genomes, put it among them, and use "
                    + "GeneFamilies.Resolve and ClusterSearch.Run.",
                path
            );
    }
}
