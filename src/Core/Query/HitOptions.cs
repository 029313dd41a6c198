namespace NestedIntervals.Search;

/// <summary>What makes a hit, in a search for known families or by example.</summary>
public sealed class HitOptions
{
    /// <summary>
    /// The fewest of the families sought in a hit. The default is half, rounded up. The parts of a split cluster count
    /// together, unless the search is for known families and this is given.
    /// </summary>
    public int? MinimumSize { get; set; }

    /// <summary>The most other genes between two of those sought.</summary>
    public int MaximumGap { get; set; } = KnownClusterSearch.DefaultGap;

    /// <summary>How many genes on either side a hit takes in.</summary>
    public int Flank { get; set; }

    /// <summary>Those of the genes sought that a hit must have, by any of their names, with wildcards.</summary>
    public IList<string> RequiredGenes { get; } = [];

    /// <summary>Whether a search by example leaves out its look at the DNA for proteins that a hit lacks.</summary>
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
