using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>
/// An interval that is maximal for every b from its MinimumB to <see cref="LastB"/>, and for no other.
/// </summary>
internal sealed class Cluster(int start, int size, int minimumB, int lastB)
{
    public const int NoColour = -1;
    public const int NoLane = -1;

    /// <summary>The rank of the first gene, from 0.</summary>
    public int Start => start;

    public int Size => size;

    public int MinimumB => minimumB;

    /// <summary><see cref="int.MaxValue"/> if no interval contains this one.</summary>
    public int LastB => lastB;

    /// <summary>An index into <see cref="Palette.Fills"/>.</summary>
    public int Colour { get; set; } = NoColour;

    /// <summary>
    /// Its row among the bars over a track: null until it is dealt one, and <see cref="NoLane"/> if none was free.
    /// </summary>
    public int? Lane { get; set; }

    /// <summary>Its ranks, as a <see cref="Clusters.GeneInterval"/> writes them.</summary>
    public string Label(int geneCount) =>
        $"{Wording.Digits(start + 1)}..{Wording.Digits(((start + size - 1) % geneCount) + 1)}";

    public bool Overlaps(Cluster other, int geneCount) =>
        Contains(other.Start, geneCount) || other.Contains(start, geneCount);

    public bool Contains(int rank, int geneCount) => (rank - start + geneCount) % geneCount < size;
}
