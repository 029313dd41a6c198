using NestedIntervals.Families.Query;
using NestedIntervals.Genomes;
using NestedIntervals.Query.Hits;

namespace NestedIntervals.Query.Matching;

/// <summary>
/// A genome whose matching genes are named for a query's proteins, with the genes that only the DNA showed added. No
/// other gene has such a name, and the genome still knows its file. O(genes).
/// </summary>
internal sealed class MatchedGenome
{
    /// <param name="source">The genome as it was given.</param>
    /// <param name="query">The query.</param>
    /// <param name="alignments">One for each gene that matches.</param>
    /// <param name="rescued">What the DNA showed.</param>
    public MatchedGenome(
        SearchedGenome source,
        ProteinQuery query,
        IReadOnlyList<GeneAlignment> alignments,
        IReadOnlyList<RescuedGene> rescued
    )
    {
        (Source, Alignments) = (source, alignments);
        var genome = source.Order;
        var (slots, layouts) = Merge(genome, rescued.Where(gene => gene.Position is null));
        Origins = [.. slots.Select(slot => slot.Added is null ? slot.Position : -1)];

        var matchOfOrigin = alignments.ToDictionary(one => one.Position, one => (one.Family, one.Match));
        foreach (var gene in rescued.Where(gene => gene.Position is not null))
            matchOfOrigin[gene.Position!.Value] = (gene.Family, gene.Match);

        // Only a table with added genes needs columns of its own.
        var table = genome.Table.Renamed(OwnNames(genome.Table, query));
        if (slots.Count > table.Count)
            table = table.Subset([.. slots.Select(slot => slot.Position)]);
        table = table with { Matches = new QueryMatch?[table.Count] };
        List<SoughtGene> sought = [];
        for (int position = 0; position < slots.Count; position++)
        {
            var (origin, added) = slots[position];
            if (added is not null)
                Overwrite(table, position, added);
            else if (!matchOfOrigin.ContainsKey(origin))
                continue;
            var (family, match) = added is null ? matchOfOrigin[origin] : (added.Family, added.Match);
            (table.Names![position], table.Matches[position]) = (query.Proteins[family], match);
            sought.Add(new SoughtGene(position, family, match.Evidence == GeneEvidence.Broken));
        }

        SoughtGenes = new(
            source.Index,
            source.Name,
            new GeneOrder(genome.Name, table, layouts, genome.Provenance),
            sought
        );
    }

    public SearchedGenome Source { get; }

    public IReadOnlyList<GeneAlignment> Alignments { get; }

    /// <summary>The renamed genome, with its genes that match.</summary>
    public SoughtGenes SoughtGenes { get; }

    /// <summary>For each gene, its position in the genome as it was given, or -1 if it was added.</summary>
    public int[] Origins { get; }

    /// <summary>A gene that only has the name of one of the query's proteins is left without a family.</summary>
    private static string[] OwnNames(GeneTable genes, ProteinQuery query)
    {
        var reserved = new HashSet<string>(query.Proteins, StringComparer.OrdinalIgnoreCase);
        var names = Enumerable.Range(0, genes.Count).Select(genes.NameAt);
        return [.. names.Select(name => reserved.Contains(name) ? Gene.NoFamily : name)];
    }

    /// <summary>
    /// The genes in order, each new one before the first that starts later. A new gene borrows the position of its
    /// chromosome's first gene, whose columns are copied for it and then overwritten.
    /// </summary>
    private static (List<(int Position, RescuedGene? Added)> Slots, List<ChromosomeLayout> Layouts) Merge(
        GeneOrder genome,
        IEnumerable<RescuedGene> added
    )
    {
        var addedTo = added.OrderBy(gene => gene.Start).ToLookup(gene => gene.Chromosome.First);
        List<(int Position, RescuedGene? Added)> slots = [];
        List<ChromosomeLayout> layouts = [];
        foreach (var chromosome in genome.Parts)
        {
            var waiting = new Queue<RescuedGene>(addedTo[chromosome.First]);
            layouts.Add(chromosome.Layout with { GeneCount = chromosome.GeneCount + waiting.Count });
            for (int position = chromosome.First; position < chromosome.First + chromosome.GeneCount; position++)
            {
                bool IsAfter(RescuedGene gene) =>
                    genome.Table.Starts![position] > gene.Start
                    && (position > chromosome.First || genome.Table.Starts[position] <= genome.Table.Ends![position]);
                while (waiting.Count > 0 && IsAfter(waiting.Peek()))
                    slots.Add((chromosome.First, waiting.Dequeue()));
                slots.Add((position, null));
            }

            slots.AddRange(waiting.Select(gene => (chromosome.First, (RescuedGene?)gene)));
        }

        return (slots, layouts);
    }

    /// <summary>Fills in a new gene, in a table that nobody else has yet.</summary>
    private static void Overwrite(GeneTable table, int position, RescuedGene gene)
    {
        void Set<T>(T[]? column, T value) => column?[position] = value;
        Set(table.Signed, SignedNumber.Of(0, gene.IsReversed));
        Set(table.Starts, gene.Start);
        Set(table.Ends, gene.End);
        Set((string?[]?)table.Ids, PlaceId.Of(gene.Chromosome, table, position));
        Set(table.CodingStarts, 0);
        Set(table.CodingEnds, 0);
        Set(table.Symbols, null);
        Set(table.Products, null);
        Set(table.Pseudogenes, false);
        Set(table.Proteins, -1);
    }
}
