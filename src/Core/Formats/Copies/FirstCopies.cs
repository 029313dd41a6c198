using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Copies;

/// <summary>Keeps only the first copy of each repeated gene.</summary>
internal static class FirstCopies
{
    /// <summary>No plastid has more, and larger genomes are not worth the search for a repeat.</summary>
    private const int MostPlastidGenes = 500;

    /// <summary>Whether the first copies may come from either arm of an inverted repeat.</summary>
    public static bool MayMixArms(GeneOrder genome, WorkContext context) =>
        genome.Table is { Names: not null, Count: <= MostPlastidGenes } genes
        && genome.Parts.Any(chromosome => InvertedRepeat.Find(genes, chromosome, context) is not null);

    public static GeneOrder Of(GeneOrder genome, WorkContext context)
    {
        var genes = genome.Table;
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return genome.Where(
            position => genes.NameAt(position) is var name && (name == Gene.NoFamily || seen.Add(name)),
            context
        );
    }
}
