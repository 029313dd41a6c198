using NestedIntervals.Formats;
using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>The genomes that -Reference chooses, by name, by wildcard or as objects.</summary>
internal sealed class ReferenceGenomes
{
    private readonly object[] given;
    private readonly int?[] places;

    /// <summary>A reference that is not among the genomes joins them.</summary>
    public ReferenceGenomes(object[] given, List<GeneOrder> genomes)
    {
        this.given = given;
        places = Array.ConvertAll(given, item =>
            GeneOrderConverter.Restore(Values.Unwrap(item)) is { } genome ? Place(genome, genomes) : (int?)null
        );
    }

    public int[] IndexesIn(IReadOnlyList<string> names) =>
        [
            .. places.SelectMany(
                (place, index) => place is { } known ? [known] : NameFilter.Find(Values.Text(given[index]), names)
            ),
        ];

    /// <summary>The index of a genome or of its copy.</summary>
    private static int Place(GeneOrder reference, List<GeneOrder> genomes)
    {
        int index = genomes.IndexOf(reference);
        if (index < 0)
            index = genomes.FindIndex(genome =>
                genome.Name == reference.Name && SerializedGenome.Write(genome) == SerializedGenome.Write(reference)
            );
        if (index < 0)
            genomes.Add(reference);
        return index < 0 ? genomes.Count - 1 : index;
    }
}
