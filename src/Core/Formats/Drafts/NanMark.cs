using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Drafts;

/// <summary>Python writes nan for an empty cell, and it is also the symbol of a gene of Drosophila.</summary>
internal static class NanMark
{
    public const string Text = "nan";

    private const int MostCopies = 2;

    /// <summary>Among so many genes, empty cells would hardly be as few as the copies of one gene.</summary>
    private const int ManyGenes = 100;

    /// <summary>Whether nan stands for no name in a genome. It warns if that may be the symbol after all.</summary>
    public static bool IsMark(int marked, int genes, string genome, WorkContext context)
    {
        if (marked == 0 || (marked <= MostCopies && genes >= ManyGenes))
            return false;
        if (marked == 1)
            context.Warn(
                $"A gene of {Wording.Quote(genome)} has '{Text}' for its name or family, which was taken for an empty "
                    + "cell. If it is the gene of Drosophila, write Nan."
            );
        return true;
    }

    /// <summary>Empties the cells of a genome's genes that hold the mark.</summary>
    public static void Clear(GenomeDraft genome, WorkContext context)
    {
        var loci = genome.Chromosomes.SelectMany(chromosome => chromosome.Loci);
        int marked = loci.Count(locus => locus.Name == Text || locus.Symbol == Text);
        if (!IsMark(marked, genome.Chromosomes.Sum(chromosome => chromosome.Loci.Count), genome.Name, context))
            return;
        static string? Given(string? cell) => cell == Text ? null : cell;
        foreach (var locus in loci)
        {
            locus.Name = Given(locus.Name) ?? Gene.NoFamily;
            (locus.Id, locus.Symbol, locus.Product) = (Given(locus.Id), Given(locus.Symbol), Given(locus.Product));
        }
    }
}
