namespace NestedIntervals.Formats.Annotations;

/// <summary>What a gene's RNA feature says beyond the gene. Readers keep it only when proteins are wanted.</summary>
/// <param name="key">The feature's key or type, such as tRNA.</param>
internal sealed class RnaFeature(string key)
{
    public string Key => key;

    /// <summary>The exons from the 5' end on. Empty if they are not known.</summary>
    public List<BaseRange> Parts { get; set; } = [];
}
