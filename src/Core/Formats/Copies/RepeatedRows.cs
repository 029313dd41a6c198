using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Copies;

/// <summary>
/// Makes one gene of the rows that a list has for it: its isoforms, or the gene and its CDS. They lie on one strand and
/// mostly overlap. O(n).
/// </summary>
internal static class RepeatedRows
{
    /// <summary>How many genes may lie between two rows of one, as those within an intron do.</summary>
    private const int LookBack = 16;

    /// <summary>The genes must be sorted.</summary>
    public static void Merge(GenomeDraft genome, WorkContext context)
    {
        foreach (var chromosome in genome.Chromosomes)
        {
            List<Locus> genes = [];
            foreach (var row in chromosome.Loci)
            {
                context.Poll();
                int index = genes.Count - 1,
                    last = Math.Max(0, genes.Count - LookBack);
                while (index >= last && !AreOneGene(genes[index], row))
                    index--;
                if (index < last)
                    genes.Add(row);
                else
                    Absorb(genes[index], row);
            }

            chromosome.Loci = genes;
        }
    }

    /// <summary>
    /// Whether over half of the shorter span lies in the other. A span across the origin matches only its equal.
    /// </summary>
    public static bool MostlyOverlap(long start, long end, long otherStart, long otherEnd) =>
        end < start || otherEnd < otherStart
            ? start == otherStart && end == otherEnd
            : 2 * (Math.Min(end, otherEnd) - Math.Max(start, otherStart) + 1)
                > Math.Min(end - start, otherEnd - otherStart) + 1;

    private static bool AreOneGene(Locus gene, Locus row) =>
        gene.IsReversed == row.IsReversed
        && MostlyOverlap(gene.Start, gene.End, row.Start, row.End)
        && (
            gene.Name == Gene.NoFamily || row.Name == Gene.NoFamily
                ? gene.Id is not null && AreAlike(gene.Id, row.Id ?? "")
                : AreAlike(gene.Name, row.Name)
        );

    private static bool AreAlike(string one, string other) =>
        GeneIds.WithoutIsoform(one).Equals(GeneIds.WithoutIsoform(other), StringComparison.OrdinalIgnoreCase);

    private static void Absorb(Locus gene, Locus row)
    {
        if (gene.Name == Gene.NoFamily)
            (gene.Name, gene.HasSymbol, gene.NamedBy) = (row.Name, row.HasSymbol, row.NamedBy);
        gene.End = Math.Max(gene.End, row.End);
        gene.AddCodingBases(row.CodingStart, row.CodingEnd);
        gene.IsPseudogene |= row.IsPseudogene;
        gene.Id ??= row.Id;
        gene.Symbol ??= row.Symbol;
        gene.Product ??= row.Product;
        gene.AddAlias(row.Name == Gene.NoFamily ? null : row.Name);
        gene.AddAlias(row.Id);
        row.Aliases?.ForEach(gene.AddAlias);
    }
}
