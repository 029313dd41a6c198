namespace NestedIntervals.Search;

/// <summary>What makes a hit, in a search for known families or by example.</summary>
public sealed class HitOptions
{
    /// <summary>
    /// The minimum number of the sought families that a hit must have. The default is half, rounded up. The parts of a
    /// split cluster count together, unless the search is for known families and this is given.
    /// </summary>
    public int? MinimumSize { get; set; }

    /// <summary>The most other genes between two of those sought.</summary>
    public int MaximumGap { get; set; } = KnownClusterSearch.DefaultGap;

    /// <summary>How many flanking genes on each side are added to a hit.</summary>
    public int Flank { get; set; }

    /// <summary>The genes that every hit must have. You can give any of their names, and wildcards.</summary>
    public IList<string> RequiredGenes { get; } = [];

    /// <summary>Whether a search by example skips searching the DNA for proteins that a hit lacks.</summary>
    public bool AnnotatedOnly { get; set; }

    internal HitOptions WithSizeUnlessGiven(int size)
    {
        var copy = (HitOptions)MemberwiseClone();
        copy.MinimumSize ??= size;
        return copy;
    }

    internal void Check()
    {
        ClusterOptions.CheckGap(MaximumGap);
        Limits.CheckFlank(Flank);
    }
}
