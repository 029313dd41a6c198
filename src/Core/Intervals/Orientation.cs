namespace NestedIntervals.Clusters;

/// <summary>How a genome reads an interval that the reference reads from a to c.</summary>
public enum Orientation
{
    /// <summary>From a to c.</summary>
    Forward,

    /// <summary>From -c to -a.</summary>
    Reverse,

    /// <summary>Neither: other genes are at the ends, or they have changed strand.</summary>
    Rearranged,
}
