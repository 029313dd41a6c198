using NestedIntervals.Formats.Annotations;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>A genome's genes as its file has them, by their positions.</summary>
/// <param name="genome">The genome.</param>
/// <param name="annotation">Its file, if that is GenBank, EMBL or GFF.</param>
internal sealed class AnnotatedGenes(GeneOrder genome, Annotation? annotation)
{
    public Annotation? Annotation => annotation;

    public Feature?[] Features { get; } = annotation?.GenesOf(genome) ?? new Feature?[genome.GeneCount];

    /// <summary>All the ids by which a file of proteins may know each gene.</summary>
    public string[][] Ids =>
        field ??= [.. genome.Parts.SelectMany(part => Enumerable.Range(part.First, part.GeneCount), IdsAt)];

    private string[] IdsAt(Chromosome chromosome, int position)
    {
        var table = genome.Table;
        string?[] own = [table.IdAt(position), table.SymbolAt(position), PlaceId.Of(chromosome, table, position)];
        var all = own.OfType<string>().Concat(Features[position]?.Aliases ?? []);
        return [.. all.Where(id => id != Gene.NoFamily).Distinct()];
    }
}
