using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Tables;

/// <summary>
/// The rows of Get-Gene. Position numbers the genes of a whole genome, and a gene has a row for each cluster that it is
/// in.
/// </summary>
internal sealed class NumberedRows(TableHeader header, TextSource source, string defaultGenome) : TableRows
{
    private readonly GeneCells cells = new(header, source);
    private readonly GenomeDrafts genomes = new(source);
    private readonly Dictionary<GenomeDraft, Dictionary<long, Row>> rows = [];

    public override void Add(string[] row)
    {
        var genome = genomes[GenomeOf(header, row, defaultGenome, source)];
        if (!rows.TryGetValue(genome, out var genes))
            rows[genome] = genes = [];
        var locus = cells.Read(row);
        if (header.Cell(row, GeneColumn.Start) is var start && !Fields.IsMissing(start))
            (locus.Start, locus.End) = (
                Fields.Position(start, source),
                Fields.Position(header.Has(GeneColumn.End) ? header.Cell(row, GeneColumn.End) : start, source)
            );

        string position = header.Cell(row, GeneColumn.Order);
        var gene = new Row(
            Fields.Position(position, source),
            header.Cell(row, GeneColumn.Chromosome),
            cells.IsCircular(row),
            locus
        );
        if (!genes.TryGetValue(gene.Position, out var earlier))
            genes[gene.Position] = gene;
        else if (earlier.Locus.Name != locus.Name || earlier.Chromosome != gene.Chromosome)
            throw source.Fault(
                ErrorCode.AmbiguousInput,
                $"Position {position} of {Wording.Quote(genome.Name)} holds {Wording.Quote(locus.Name)} here, and {Wording.Quote(earlier.Locus.Name)} above. Do two genomes share the name?",
                position
            );
    }

    public override List<RawGenome> Build() =>
        genomes.All.ConvertAll(genome =>
        {
            foreach (var gene in rows[genome].Values.OrderBy(gene => gene.Position))
            {
                genome.Add(gene.Chromosome, gene.Locus);
                genome.On(gene.Chromosome).IsCircular |= gene.IsCircular;
            }

            return genome.Build(hasCoordinates: rows[genome].Values.All(gene => gene.Locus.Start > 0));
        });

    private sealed record Row(long Position, string Chromosome, bool IsCircular, Locus Locus);
}
