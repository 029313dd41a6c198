using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>The places of a result as small genomes, so that whatever compares genomes can compare loci.</summary>
internal static class Excerpts
{
    /// <summary>
    /// A genome for each place, and one for all the parts of a locus that is split over contigs. It has its genome's
    /// name, with its genes' numbers where that genome has several, as in Escherichia:4..9.
    /// </summary>
    /// <param name="result">The result.</param>
    /// <param name="flank">How many genes to take on each side, where there are so many.</param>
    public static List<GeneOrder> Of(Result result, int flank)
    {
        var byGenome = new GenomeStates(result).LociOf(result.Regions).GroupBy(parts => parts[0].Genome);
        return
        [
            .. byGenome.SelectMany(loci =>
                loci.Select(parts => Cut(loci.Count() == 1 ? loci.Key : NameOf(parts[0]), [.. parts], flank))
            ),
        ];
    }

    private static string NameOf(Region place) =>
        $"{place.Genome}:{Wording.Digits(place.Number(0))}..{Wording.Digits(place.Number(place.Length - 1))}";

    private static GeneOrder Cut(string name, List<Region> parts, int flank)
    {
        // The parts of a split locus reach the ends of their contigs only by the looser rule of that state.
        int slack = parts.Count > 1 ? PresenceRule.MostGenesBeyondEnd : 0;
        List<GeneTable> tables = [];
        List<ChromosomeLayout> layouts = [];
        foreach (var part in parts)
        {
            int first = -Math.Min(flank, part.Before);
            int count = part.LengthWith(flank);
            bool isCircle = part.Chromosome.IsCircular && count == part.Chromosome.GeneCount;
            tables.Add(WithoutBroken(part.Table.Subset([.. part.IndexesWith(flank).Select(part.Position)])));
            layouts.Add(
                part.Chromosome.Layout with
                {
                    GeneCount = count,
                    IsCircular = isCircle,
                    Name = part.Chromosome.Name,
                    ContinuesBefore = !isCircle && !part.StartsContig(first - slack),
                    ContinuesAfter = !isCircle && !part.EndsContig(first + count - 1 + slack),
                }
            );
        }

        var genes = tables.Count == 1 ? tables[0] : Joined(tables);
        return new GeneOrder(name, genes, layouts, new Provenance(null, parts[0].Order.HasStrands));
    }

    /// <summary>What is left of a broken gene bears its family's name, but the locus lacks that family.</summary>
    private static GeneTable WithoutBroken(GeneTable genes)
    {
        var positions = Enumerable.Range(0, genes.Count);
        return positions.Any(genes.IsBrokenAt)
            ? genes.Renamed([
                .. positions.Select(position => genes.IsBrokenAt(position) ? Gene.NoFamily : genes.NameAt(position)),
            ])
            : genes;
    }

    /// <summary>Stored parts each have a table of their own, but of one genome, and so with the same columns.</summary>
    private static GeneTable Joined(List<GeneTable> tables)
    {
        T[]? Join<T>(Func<GeneTable, T[]?> column) =>
            tables.Exists(table => column(table) is not null)
                ? [.. tables.SelectMany(table => column(table) ?? new T[table.Count])]
                : null;
        return new GeneTable(
            Join(table => table.Signed)!,
            Join(table => table.Names),
            Join(table => table.Ids?.ToArray()),
            Join(table => table.Starts),
            Join(table => table.Ends)
        )
        {
            NamesAreSymbols = tables[0].NamesAreSymbols,
            Symbols = Join(table => table.Symbols),
            Products = Join(table => table.Products),
            CodingStarts = Join(table => table.CodingStarts),
            CodingEnds = Join(table => table.CodingEnds),
            Pseudogenes = Join(table => table.Pseudogenes),
            PseudogenesAreBroken = tables[0].PseudogenesAreBroken,
            Matches = Join(table => table.Matches),
        };
    }
}
