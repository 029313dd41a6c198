using NestedIntervals.Genomes;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>A site as numbers: a step between two ends of markers, and what lies there in each genome.</summary>
/// <param name="left">The end of the left border that faces the site.</param>
/// <param name="right">That of the right border, or <see cref="MarkerOrder.NoEnd"/>.</param>
/// <param name="inner">How many markers usually lie between the two.</param>
internal sealed class FoundSite(int left, int right, int inner)
{
    public int Left => left;

    public int Right => right;

    public int Inner => inner;

    /// <summary>The islands here, with 1 if their genome reads the site from left to right, and else -1.</summary>
    public List<(FoundIsland Island, int Direction)> Islands { get; } = [];

    /// <summary>For each genome, where it has both borders facing each other. The length is 0 if nowhere.</summary>
    public SiteSpan[] Spans { get; set; } = [];
}

/// <summary>The genes from one border of a site to the other, both included.</summary>
/// <param name="Stretch">The genes.</param>
/// <param name="Direction">1 if the left border is the first of them, and else -1.</param>
internal readonly record struct SiteSpan(Stretch Stretch, int Direction);
