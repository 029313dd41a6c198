using NestedIntervals.Families;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>Reads the proteins of the genes that make a query.</summary>
internal static class QueryGenes
{
    /// <summary>The user's FASTA files are for the genomes, so it is no news that they lack the query's ids.</summary>
    public static Proteome[] ProteomesOf(IReadOnlyList<GeneOrder> genomes, FamilyOptions? options, WorkContext context)
    {
        options ??= new FamilyOptions();
        options.Check();
        var quiet = new WorkContext { Cancellation = context.Cancellation, MaximumThreads = context.MaximumThreads };
        return ProteinFinder.Find(genomes, options, options.ProteinPaths.Count > 0 ? quiet : context);
    }

    /// <summary>
    /// The protein of each member, and null for the other genes. A gene that an earlier search found in the DNA has no
    /// protein in its file, so it is translated.
    /// </summary>
    public static string?[] ProteinsOf(Region region, FamilyOptions? options, WorkContext context)
    {
        var proteome = ProteomesOf([region.Order], options, context)[0];
        var finder = new BaseFinder([region.Order], options ?? new FamilyOptions());
        var bases = new Lazy<GenomeBases?>(() => finder.Find(region.Order, context, [region.Chromosome]));
        string?[] proteins = new string?[region.Length];
        foreach (int index in region.Members)
        {
            int position = region.Position(index);
            proteins[index] = proteome.Proteins[position];
            if (
                proteins[index] is not null
                || region.Table.MatchAt(position) is not { Evidence: not GeneEvidence.Broken }
            )
                continue;
            proteins[index] = Translate(region, position, bases.Value, proteome.GeneticCode);
            if (proteins[index] is null)
                context.Warn(
                    $"The bases of {Wording.Quote(region.Table.NameAt(position))} in {Wording.Quote(region.Genome)} "
                        + "are not at hand, so the query lacks that protein."
                );
        }

        return proteins;
    }

    private static string? Translate(Region region, int position, GenomeBases? bases, int geneticCode)
    {
        var (start, end) = region.Table.CodingSpanAt(position);
        if (bases?.Cut(region.Chromosome, start, end, region.Table.IsReversedAt(position)) is not { Length: >= 3 } gene)
            return null;
        var code = GeneticCode.Find(geneticCode)!;
        var coding = new Coding
        {
            Parts = [new BaseRange(1, gene.Length, false)],
            LacksStart = !Translator.HasStart(gene, code),
        };
        return Proteome.Tidy(Translator.Translate(coding, Slice.Of(gene), code, isCircular: false)!);
    }
}
