using NestedIntervals.Reports.ClusterFigure;
using NestedIntervals.Search;

namespace NestedIntervals.Reports;

/// <summary>Draws clusters, hits, intervals or whole genomes as rows of arrows, with a panel for each result.</summary>
public static class ClusterFigureWriter
{
    /// <summary>
    /// Writes an SVG in ASCII that refers to no other file. Bad input is refused before anything is written.
    /// </summary>
    /// <param name="results">What to draw: 50 results at most.</param>
    /// <param name="output">Where to write. It is left open.</param>
    /// <param name="options">How to draw it.</param>
    /// <param name="context">Cancellation, and warnings of names that match nothing.</param>
    /// <example>
    /// <code>
    /// var options = new ClusterFigureOptions { Flank = 2, Labels = { ["trp*"] = "tryptophan synthesis" } };
    /// ClusterFigureWriter.WriteSvg(ResultSet.Of(clusters.Take(1)), output, options);
    /// </code>
    /// </example>
    public static void WriteSvg(
        ResultSet results,
        TextWriter output,
        ClusterFigureOptions? options = null,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        var settled = (options ?? new()).For(results.Groups, context);
        new PanelSheet(results.Groups, settled, context).Write(output);
        settled.WarnOfUnusedKeys(context);
    }
}
