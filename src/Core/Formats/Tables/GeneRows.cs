using NestedIntervals.Formats.Copies;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Tables;

/// <summary>A row for each gene, or for each of its features.</summary>
internal sealed class GeneRows : TableRows
{
    private readonly TableHeader header;
    private readonly TextSource source;
    private readonly GeneCells cells;
    private readonly GenomeDrafts genomes;
    private readonly string defaultGenome;
    private readonly RecordGrouping grouping;
    private readonly int typeColumn;
    private readonly int codingStartColumn;
    private readonly int codingEndColumn;

    /// <summary>The column that holds start and end together, or -1.</summary>
    private readonly int rangeColumn;
    private readonly List<string> unplaced = [];
    private string? lastGenome;
    private int genomeChanges;

    public GeneRows(
        TableHeader header,
        string[] first,
        TextSource source,
        string defaultGenome,
        RecordGrouping grouping
    )
    {
        (this.header, this.source, this.defaultGenome, this.grouping) = (header, source, defaultGenome, grouping);
        cells = new GeneCells(header, source);
        genomes = new GenomeDrafts(source);
        typeColumn = header.IndexOf(TableDialects.Types);
        (codingStartColumn, codingEndColumn) = (header.IndexOf("cdsstart"), header.IndexOf("cdsend"));
        int candidate = header.Has(GeneColumn.Start)
            ? header.IndexOf(GeneColumn.Start)
            : header.IndexOf(TableDialects.Ranges);
        rangeColumn = GeneCells.AsRange(TableHeader.Cell(first, candidate)) is null ? -1 : candidate;
    }

    private bool HasCoordinates => header.Has(GeneColumn.Start) || rangeColumn >= 0;

    private bool IsOrdered => HasCoordinates || header.Has(GeneColumn.Order);

    public override bool Fits(TableHeader table, string[] row) => IsMissingBusco(row) || base.Fits(table, row);

    public override void Add(string[] row)
    {
        if (IsMissingBusco(row) || IsNoGene(row) || PassesOverTotal(row, source))
            return;
        string name = GenomeOf(header, row, defaultGenome, source),
            chromosome = header.Cell(row, GeneColumn.Chromosome);
        var locus = cells.Read(row);
        if (
            header.Has(GeneColumn.Start)
            && header.Has(GeneColumn.End)
            && Fields.IsMissing(header.Cell(row, GeneColumn.Start))
            && Fields.IsMissing(header.Cell(row, GeneColumn.End))
        )
        {
            unplaced.Add(locus.Name);
            return;
        }

        Place(locus, row, ref chromosome);
        AddCodingBases(locus, row);
        genomes[name].Add(chromosome, locus);
        Describe(genomes[name].On(chromosome), row);
        (lastGenome, genomeChanges) = (name, genomeChanges + (name == lastGenome ? 0 : 1));
    }

    public override List<RawGenome> Build()
    {
        static bool IsNameless(ChromosomeDraft chromosome) =>
            chromosome.Loci.TrueForAll(locus => locus is { Name: Gene.NoFamily, Id: null });
        if (genomes.All.Find(genome => genome.Chromosomes.TrueForAll(IsNameless)) is { } nameless)
            throw new GeneOrderException(
                ErrorCode.EmptyGenome,
                $"No row of {Wording.Quote(nameless.Name)} names a gene. Is it a total or a note?",
                source.Path,
                nameless.Chromosomes[0].Loci[0].Line is > 0 and var line ? line : null,
                nameless.Name
            );
        WarnOfSlips();
        foreach (var genome in IsOrdered ? genomes.All : [])
        {
            genome.Sorted();
            if (HasCoordinates)
                RepeatedRows.Merge(genome, source.Context);
        }

        if (header.Dialect != TableDialects.Own)
            genomes.All.ForEach(genome => NanMark.Clear(genome, source.Context));
        if (header.Has(GeneColumn.Genome) || genomes.All is not [var only])
            return genomes.All.ConvertAll(genome => genome.Build(HasCoordinates));
        if (grouping == RecordGrouping.Record)
            return only.Chromosomes.ConvertAll(chromosome =>
                GenomeDraft.Build(chromosome.Name ?? only.Name, [chromosome], source, HasCoordinates)
            );
        if (grouping == RecordGrouping.Auto)
            WarnOfSeveralGenomes(only);
        return [only.Build(HasCoordinates)];
    }

    private bool IsMissingBusco(string[] row) => header.Dialect == TableDialects.Busco && row is [_, "Missing", ..];

    /// <summary>The parts of genes, and such other features as have no name.</summary>
    private bool IsNoGene(string[] row) =>
        typeColumn >= 0
        && Fields.Key(TableHeader.Cell(row, typeColumn)) is var type
        && (
            TableDialects.PartTypes.Contains(type)
            || (TableDialects.RegionTypes.Contains(type) && Fields.IsMissing(header.Cell(row, GeneColumn.Gene)))
        );

    private void Place(Locus locus, string[] row, ref string chromosome)
    {
        if (rangeColumn >= 0)
        {
            string cell = TableHeader.Cell(row, rangeColumn);
            var range = GeneCells.AsRange(cell)
                ?? throw source.Malformed($"{Wording.Quote(cell)} is not a range such as 190..255.", cell);
            (locus.Start, locus.End) = (
                Fields.Position(range["start"].Value, source),
                Fields.Position(range["end"].Value, source)
            );
            locus.IsReversed = range["complement"].Success ? true : locus.IsReversed;
            chromosome = chromosome.Length == 0 ? range["chromosome"].Value : chromosome;
        }
        else if (IsOrdered)
        {
            locus.Start = locus.End = Fields.Position(
                header.Cell(row, HasCoordinates ? GeneColumn.Start : GeneColumn.Order),
                source
            );
            if (HasCoordinates && header.Has(GeneColumn.End))
                locus.End = Fields.Position(header.Cell(row, GeneColumn.End), source);
            if (header.Dialect is { CountsFromZero: true } && locus.Start < locus.End)
                locus.Start++;
        }

        // Some versions of BUSCO add the gene's place to the name of its sequence.
        if (
            header.Dialect == TableDialects.Busco
            && GeneCells.AsRange(chromosome)?["chromosome"] is { Success: true } sequence
        )
            chromosome = sequence.Value;
    }

    /// <summary>NCBI gives a CDS a row of its own, and UCSC two columns.</summary>
    private void AddCodingBases(Locus locus, string[] row)
    {
        if (TableHeader.Cell(row, typeColumn) == "CDS")
            locus.AddCodingBases(locus.Start, locus.End);
        else if (
            header.Dialect is { CountsFromZero: true }
            && Fields.IsPosition(TableHeader.Cell(row, codingStartColumn), out long start)
            && Fields.IsPosition(TableHeader.Cell(row, codingEndColumn), out long end)
            && start < end
        )
            locus.AddCodingBases(start + 1, end);
    }

    /// <summary>A sequence goes on at each side until one of its rows says that it ends there.</summary>
    private void Describe(ChromosomeDraft chromosome, string[] row)
    {
        chromosome.IsCircular |= cells.IsCircular(row);
        if (cells.ContigEnds(row) is not var (starts, ends))
            return;
        bool isFirstRow = chromosome.Loci.Count == 1;
        chromosome.ContinuesBefore = (isFirstRow || chromosome.ContinuesBefore) && !starts && !chromosome.IsCircular;
        chromosome.ContinuesAfter = (isFirstRow || chromosome.ContinuesAfter) && !ends && !chromosome.IsCircular;
    }

    private void WarnOfSlips()
    {
        var spellings = genomes.All.Select(genome => genome.Name).GroupBy(Fields.Key);
        if (spellings.FirstOrDefault(alike => alike.Skip(1).Any()) is { } names)
            source.Warn(
                $"{Wording.Examples(names)} differ only in case or punctuation, and were read as different genomes."
            );
        if (unplaced.Count > 0)
            source.Warn(
                $"{Wording.Count(unplaced.Count, "row")} without a start and an end, such as that of "
                    + $"{Wording.Quote(unplaced[0])}, {(unplaced.Count == 1 ? "was" : "were")} left out."
            );
        if (!IsOrdered && genomeChanges > 2 * genomes.All.Count)
            source.Warn(
                "the rows of different genomes are mixed, and no column gives a start or an order, so "
                    + "the genes were taken as they come. If this is a table of families, give it as "
                    + "ReadOptions.OrthogroupPath; if not, use ReadOptions.Columns[Start] or "
                    + "ReadOptions.Columns[Order]."
            );
    }

    private void WarnOfSeveralGenomes(GenomeDraft genome)
    {
        List<string> names =
        [
            .. genome
                .Chromosomes.SelectMany(chromosome => chromosome.Loci)
                .Select(locus => locus.Name)
                .Where(name => name != Gene.NoFamily),
        ];
        int repeated = names
            .GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Sum(copies => copies.Count() is > 1 and var count ? count : 0);
        if (names.Count >= 4 && 4 * repeated >= 3 * names.Count)
            source.Warn(
                "no column names the genome, so this was read as one, yet most genes occur several times. If it "
                    + "holds several genomes, name their column with ReadOptions.Columns[Genome]. The columns are "
                    + $"{Wording.Examples(header.Cells, 12)}."
            );
    }
}
