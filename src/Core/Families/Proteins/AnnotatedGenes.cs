using NestedIntervals.Formats.Annotations;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>A genome's genes as its file has them, by their positions.</summary>
/// <param name="genome">The genome.</param>
/// <param name="annotation">Its file, if that is GenBank, EMBL or GFF.</param>
internal sealed class AnnotatedGenes(GeneOrder genome, Annotation? annotation)
{
    private static readonly List<string> NoAliases = [];

    public Feature?[] Features { get; } = annotation?.GenesOf(genome) ?? new Feature?[genome.GeneCount];

    /// <summary>All the ids by which a file of proteins may know each gene.</summary>
    public string[][] Ids =>
        field ??= [.. genome.Parts.SelectMany(part => Enumerable.Range(part.First, part.GeneCount), IdsAt)];

    private string[] IdsAt(Chromosome chromosome, int position)
    {
        var table = genome.Table;
        List<string> ids = [];
        void Add(string? id)
        {
            if (id is not (null or Gene.NoFamily) && !ids.Contains(id))
                ids.Add(id);
        }

        Add(table.IdAt(position));
        Add(table.SymbolAt(position));
        Add(PlaceId.Of(chromosome, table, position));
        foreach (string alias in Features[position]?.Aliases ?? NoAliases)
            Add(alias);
        return [.. ids];
    }
}
