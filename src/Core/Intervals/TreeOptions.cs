using NestedIntervals.Genomes;

namespace NestedIntervals.Clusters;

/// <summary>How genomes are prepared for an analysis.</summary>
public sealed class TreeOptions
{
    /// <summary>Whether a missing or duplicated gene is an error instead of being set aside.</summary>
    public bool Strict { get; set; }

    /// <summary>The shape to give every chromosome, or null to keep each one's own.</summary>
    public Topology? Topology { get; set; }

    /// <summary>The index of the genome that serves as the reference. By default, that is the first.</summary>
    public int Reference { get; set; }

    /// <summary>Tells by its name whether a gene is to be set aside, even if every genome has it once.</summary>
    public Func<string, bool>? ExcludeGene { get; set; }

    /// <summary>The genomes in their shape, with the reference first.</summary>
    internal GeneOrder[] Shape(IEnumerable<GeneOrder> genomes)
    {
        GeneOrder[] shaped = Topology is { } topology
            ? [.. genomes.Select(genome => genome.WithTopology(topology))]
            : [.. genomes];
        return Reference == 0 ? shaped : WithReferenceFirst(shaped);
    }

    /// <summary>Genomes of the same name are numbered before they move, so that each keeps its number.</summary>
    private GeneOrder[] WithReferenceFirst(GeneOrder[] genomes)
    {
        if ((uint)Reference >= (uint)genomes.Length)
            throw new GeneOrderException(ErrorCode.InvalidArgument, "The reference is not the index of a genome.");
        GeneOrder[] named =
        [
            .. genomes.Zip(DistinctNames.Of(genomes), (genome, name) =>
                name == genome.Name ? genome : genome.With(name)
            ),
        ];
        return [named[Reference], .. named.Where((_, index) => index != Reference)];
    }
}
