using NestedIntervals.Formats.Stored;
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
            GivenGenome.OrNull(item) is { } genome ? Place(genome, genomes) : (int?)null
        );
    }

    public int[] IndexesIn(IReadOnlyList<string> names) =>
        [
            .. places.SelectMany(
                (place, index) => place is { } known ? [known] : NameFilter.Find(NameIn(given[index]), names)
            ),
        ];

    /// <summary>A name as it is, or the genome of a locus or of any other row that has one.</summary>
    private static string NameIn(object item) =>
        Values.ReadsAsText(item)
            ? Values.Text(item)
            : Values.Property(PSObject.AsPSObject(item), nameof(GeneRow.Genome)) as string
                ?? throw new GeneOrderException(
                    ErrorCode.InvalidArgument,
                    $"-Reference takes genomes or their names, and got {Values.Describe(item)}."
                );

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
