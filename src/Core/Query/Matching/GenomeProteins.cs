using NestedIntervals.Families;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Families.Query;
using NestedIntervals.Genomes;
using NestedIntervals.Query.Hits;

namespace NestedIntervals.Query.Matching;

/// <summary>
/// The proteins of all the genomes, in one temporary file. They pass through memory a file at a time, and DIAMOND reads
/// them in blocks, so time is linear in the genomes and memory is not.
/// </summary>
internal sealed class GenomeProteins
{
    private const string FileName = "genomes.faa";

    /// <summary>The queries are indexed, and the genomes stream past in blocks of 30 million letters.</summary>
    private const string FewAgainstMany =
        "--algo 1 --block-size 0.03 --max-target-seqs 0 " + DiamondWorkspace.AsOneProteome;

    private readonly DiamondWorkspace workspace;
    private readonly GeneOffsets offsets;

    public GenomeProteins(
        IReadOnlyList<GeneOrder> genomes,
        DiamondWorkspace workspace,
        FamilyOptions options,
        WorkContext context
    )
    {
        this.workspace = workspace;
        offsets = new GeneOffsets(genomes);
        Genomes = new SearchedGenome[genomes.Count];
        workspace.WriteProteins(FileName, ReadAll(genomes, options, context));
    }

    public SearchedGenome[] Genomes { get; }

    /// <summary>For each query, the alignments of its proteins with the genomes'. One run serves all.</summary>
    public List<GeneAlignment>[] Align(IReadOnlyList<ProteinQuery> queries, AlignmentSensitivity sensitivity)
    {
        var sought = queries
            .SelectMany((query, index) => query.Sequences.Select(one => (Query: index, one.Letters, one.Family)))
            .ToList();
        List<GeneAlignment>[] found = [.. queries.Select(_ => new List<GeneAlignment>())];
        workspace.WriteProteins("query.faa", sought.Select((one, number) => (number, one.Letters)));
        workspace.Align(
            $"blastp --db {FileName} --query query.faa {FewAgainstMany}",
            sensitivity,
            $"Looking for {Wording.Count(sought.Count, "protein")} with DIAMOND",
            Add
        );
        return found;

        void Add(LocalAlignment alignment)
        {
            var (query, letters, family) = sought[DiamondWorkspace.Checked(alignment.Query, sought.Count)];
            var (genome, position) = offsets.Locate(DiamondWorkspace.Checked(alignment.Target, offsets.Count));
            DiamondWorkspace.CheckWithin(alignment, letters.Length, targetLength: int.MaxValue);
            var match = QueryMatch.Of(alignment.Identity, alignment.OnQuery.Length, letters.Length);
            found[query].Add(new GeneAlignment(genome, position, family, match, alignment.Score));
        }
    }

    /// <summary>The proteins of some genes, by one pass over the file. Equal proteins share one string.</summary>
    public Func<int, int, string?> Read(IEnumerable<(int Genome, int Position)> genes)
    {
        var proteins = workspace.ReadBack(FileName, [.. genes.Select(at => offsets.NumberOf(at.Genome, at.Position))]);
        var shared = proteins.Values.Distinct().ToDictionary(letters => letters);
        return (genome, position) =>
            proteins.TryGetValue(offsets.NumberOf(genome, position), out string? letters) ? shared[letters] : null;
    }

    private IEnumerable<(int Number, string Letters)> ReadAll(
        IReadOnlyList<GeneOrder> genomes,
        FamilyOptions options,
        WorkContext context
    )
    {
        string[] names = DistinctNames.Of(genomes);
        var indexesOf = Enumerable.Range(0, genomes.Count).ToLookup(index => genomes[index]);
        foreach (var proteome in ProteinFinder.Each([.. genomes.Distinct()], options, context))
        {
            if (proteome.Fault is not null)
                throw proteome.Fault;
            foreach (int index in indexesOf[proteome.Genome])
            {
                bool[] hasProtein = Array.ConvertAll(proteome.Proteins, protein => protein is not null);
                Genomes[index] = new(index, names[index], proteome.Genome, proteome.Kinds, hasProtein)
                {
                    GeneticCode = proteome.GeneticCode,
                };
                for (int position = 0; position < hasProtein.Length; position++)
                {
                    if (proteome.Proteins[position] is { } letters)
                        yield return (offsets.NumberOf(index, position), letters);
                }
            }
        }
    }
}
