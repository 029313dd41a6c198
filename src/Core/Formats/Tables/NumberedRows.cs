using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Tables;

/// <summary>
/// The rows of Get-Gene. Position numbers the genes of a whole genome, and a gene has a row for each locus that it is
/// in. Genes that the user has filtered out leave no trace, but loci that do not touch stay apart, as stretches of one
/// sequence.
/// </summary>
internal sealed class NumberedRows(TableHeader header, TextSource source, string defaultGenome) : TableRows
{
    private readonly GeneCells cells = new(header, source);
    private readonly int locusColumn = header.IndexOf("locus");
    private readonly GenomeDrafts genomes = new(source);
    private readonly Dictionary<GenomeDraft, Dictionary<long, NumberedGene>> genesByPosition = [];

    /// <summary>The positions of each locus, in the order of its rows.</summary>
    private readonly Dictionary<(GenomeDraft Genome, string Number), List<long>> loci = [];

    public override void Add(string[] row)
    {
        if (PassesOverTotal(row, source))
            return;
        var genome = genomes[GenomeOf(header, row, defaultGenome, source)];
        if (!genesByPosition.TryGetValue(genome, out var genes))
            genesByPosition[genome] = genes = [];
        var gene = Read(row);
        if (!genes.TryGetValue(gene.Position, out var earlier))
        {
            Limits.Check(genes.Count + 1, Limits.GenesPerGenome, "genes in a genome", source.Path, source.Line);
            genes[gene.Position] = earlier = gene;
        }
        else if (earlier.Locus.Name != gene.Locus.Name || earlier.Chromosome != gene.Chromosome)
        {
            string position = Wording.Digits(gene.Position);
            throw source.Fault(
                ErrorCode.AmbiguousInput,
                $"Position {position} of {Wording.Quote(genome.Name)} holds {Wording.Quote(gene.Locus.Name)} here, and "
                    + $"{Wording.Quote(earlier.Locus.Name)} above. Do two genomes share the name?",
                position
            );
        }

        if (TableHeader.Cell(row, locusColumn) is var number && Fields.IsMissing(number))
            return;
        if (!loci.TryGetValue((genome, number), out var positions))
            loci[(genome, number)] = positions = [];
        positions.Add(gene.Position);
        (earlier.Loci ??= []).Add(positions);
    }

    public override List<RawGenome> Build() =>
        genomes.All.ConvertAll(genome =>
        {
            var genes = genesByPosition[genome].Values;
            var stretches = genes.OrderBy(gene => gene.Position).GroupBy(gene => gene.Chromosome).SelectMany(Stretches);
            return GenomeDraft.Build(genome.Name, stretches, source, genes.All(gene => gene.Locus.Start > 0));
        });

    private static IEnumerable<ChromosomeDraft> Stretches(IEnumerable<NumberedGene> sequence)
    {
        List<NumberedGene> genes = [.. sequence];
        bool isCircular = genes.Exists(gene => gene.IsCircular);
        for (int first = 0, next = 1; next <= genes.Count; next++)
        {
            if (next < genes.Count && (isCircular || AreInOneStretch(genes[next - 1], genes[next])))
                continue;
            yield return new ChromosomeDraft(genes[first].Chromosome is [_, ..] name ? name : null)
            {
                Loci = genes.GetRange(first, next - first).ConvertAll(gene => gene.Locus),
                IsCircular = isCircular,
                ContinuesBefore = !isCircular && !genes[first].MayStartContig,
                ContinuesAfter = !isCircular && !genes[next - 1].MayEndContig,
            };
            first = next;
        }
    }

    private static bool AreInOneStretch(NumberedGene gene, NumberedGene next) =>
        next.Position == gene.Position + 1
        || gene.Loci is null
        || next.Loci is null
        || gene.Loci.Intersect(next.Loci).Any(locus => !GoesOverOrigin(locus, next.Position, gene.Position));

    /// <summary>Whether a locus climbs from one position to the origin, and from there to a lower one.</summary>
    private static bool GoesOverOrigin(List<long> positions, long first, long last) =>
        positions[0] == first
        && positions[positions.Count - 1] == last
        && positions.Zip(positions.Skip(1), (one, next) => next < one).Count(falls => falls) == 1;

    private NumberedGene Read(string[] row)
    {
        var locus = cells.Read(row);
        locus.Line = source.Line;
        if (header.Cell(row, GeneColumn.Start) is var start && !Fields.IsMissing(start))
        {
            locus.Start = Fields.Position(start, source);
            locus.End = Fields.Position(header.Has(GeneColumn.End) ? header.Cell(row, GeneColumn.End) : start, source);
        }

        // Without the columns that tell, only a whole genome is known to end where its rows do.
        bool isOfWholeGenome = Fields.IsMissing(TableHeader.Cell(row, locusColumn));
        var (starts, ends) = cells.ContigEnds(row) ?? (isOfWholeGenome, isOfWholeGenome);
        long position = Fields.Position(header.Cell(row, GeneColumn.Order), source);
        return new(position, header.Cell(row, GeneColumn.Chromosome), cells.IsCircular(row), starts, ends, locus);
    }

    private sealed record NumberedGene(
        long Position,
        string Chromosome,
        bool IsCircular,
        bool MayStartContig,
        bool MayEndContig,
        Locus Locus
    )
    {
        /// <summary>The positions of each locus that the gene is in. Null for a gene of a whole genome.</summary>
        public List<List<long>>? Loci { get; set; }
    }
}
