using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Sequences;

/// <summary>A region whose sequence is asked for, and, once its file has been read, what came of that.</summary>
/// <param name="region">The region.</param>
/// <param name="indexes">The indexes in it of the genes to write, ascending. Those of a flank lie outside it.</param>
internal sealed class ChosenLocus(Region region, int[] indexes)
{
    public Region Region => region;

    public int[] Indexes => indexes;

    public SequenceKey Key => SequenceKey.Of(region.Chromosome.Layout);

    /// <summary>The number of its result among those given.</summary>
    public int Result { get; init; }

    /// <summary>Its result's short name. Null for a whole genome.</summary>
    public string? Tag { get; init; }

    /// <summary>Whether it is written as the other strand reads it.</summary>
    public bool IsTurned { get; init; }

    public List<SequenceRecord> Records { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The ids of the genes whose proteins were asked for, and that have none.</summary>
    public List<string> WithoutProtein { get; } = [];

    public GeneOrderException? Fault { get; set; }
}
