using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Tables;

/// <summary>A row for each genome, with its whole order in one cell, in gene-order syntax.</summary>
internal sealed class OrderRows(TableHeader header, int orderColumn, TextSource source) : TableRows
{
    public static readonly string[] Headers =
    [
        "geneorder",
        "geneorders",
        "genearrangement",
        "arrangement",
        "permutation",
        "genes",
        "order",
    ];

    private readonly int nameColumn =
        header.Has(GeneColumn.Genome) ? header.IndexOf(GeneColumn.Genome)
        : orderColumn == 0 ? 1
        : 0;
    private readonly List<GeneOrder> genomes = [];

    /// <summary>
    /// Whether the orders may spill over into the cells to their right, as they do if their commas are not quoted.
    /// </summary>
    private bool IsLast => IsLastIn(header, orderColumn);

    /// <summary>
    /// The column that has such a header, or is the chosen one, and several genes in its first cell. Otherwise -1.
    /// </summary>
    public static int ColumnOf(TableHeader header, string[] first)
    {
        if (header.Has(GeneColumn.Start))
            return -1;
        bool SpillsOver(int index) => IsLastIn(header, index) && first.Skip(index).Count(cell => cell.Length > 0) > 1;
        foreach (int index in Headers.Select(key => header.IndexOf(key)).Append(header.IndexOf(GeneColumn.Order)))
        {
            if (TableHeader.Cell(first, index) is var cell && (index < 0 || Fields.LooksLikePosition(cell)))
                continue;
            if (RowShapes.Split(cell).Length > 1 || SpillsOver(index))
                return index;
        }

        // One gene's name may have blanks, but it is not three words with commas between them.
        bool listsGenes =
            !header.Has(GeneColumn.Order)
            && !header.Has(GeneColumn.Strand)
            && header.Cell(first, GeneColumn.Gene).Split(',') is { Length: > 2 } words
            && words.All(word => Fields.Words(word).Length == 1 && !Fields.IsPosition(word, out _));
        return listsGenes && header.Cells.Length > 1 ? header.IndexOf(GeneColumn.Gene) : -1;
    }

    /// <summary>Whether rows without a header hold a name, a tab and genes, and repeat one another's genes.</summary>
    public static bool HaveNoHeader(Opening text) =>
        text.Content.Count > 1
        && text.Content.TrueForAll(line => line.Count(c => c == '\t') == 1)
        && text.Content.ConvertAll(line => line.Split('\t')) is [[var name, var one], [var otherName, var other], ..]
        && name != otherName
        && !RowShapes.IsNumber(name)
        && RowShapes.Split(one) is { Length: > 2 } genes
        && !genes.Contains(otherName)
        && RowShapes.Repeat(genes, RowShapes.Split(other));

    public override bool Fits(TableHeader table, string[] row) =>
        row.Length > orderColumn && (IsLast || row.Skip(table.Cells.Length).All(cell => cell.Length == 0));

    public override void Add(string[] row)
    {
        string name = TableHeader.Cell(row, nameColumn) is [_, ..] own
            ? own
            : $"{source.Stem} {Wording.Digits(genomes.Count + 1)}";
        Limits.CheckName(name.Length, source.Path, source.Line);
        Limits.CheckGenomes(genomes.Count + 1, source.Path, source.Line);
        bool isCircular = GeneCells.IsCircular(header, row, source);
        try
        {
            using var cell = TextSource.Of(
                IsLast ? string.Join(" ", row.Skip(orderColumn)) : row[orderColumn],
                source.Context
            );
            genomes.AddRange(
                new GeneOrderTextReader(cell, source.Context)
                    .ReadTyped(name)
                    .Select(raw => isCircular ? raw.Order.WithTopology(Topology.Circular) : raw.Order)
            );
        }
        catch (GeneOrderException fault)
        {
            throw source.Fault(
                fault.Code,
                fault.Line is null ? fault.Message : fault.Message.Substring(fault.Message.IndexOf(':') + 2),
                fault.Token
            );
        }
    }

    public override List<RawGenome> Build()
    {
        var provenance = new Provenance(
            source.Path,
            HasStrands: genomes.Exists(genome => Array.Exists(genome.Table.Signed, gene => gene < 0))
        )
        {
            Reading = new GenomeReading(nameof(GeneOrderFormat.Table), header.Describe(orderColumn)),
        };
        return genomes.ConvertAll(genome => new RawGenome(genome.With(provenance: provenance)));
    }

    private static bool IsLastIn(TableHeader header, int column) =>
        Array.FindLastIndex(header.Cells, cell => cell.Length > 0) == column;
}
