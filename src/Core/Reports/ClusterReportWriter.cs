using NestedIntervals.Reports.ClusterPage;
using NestedIntervals.Search;

namespace NestedIntervals.Reports;

/// <summary>Writes a page in which to browse clusters, hits or intervals, and to edit their figures.</summary>
public static class ClusterReportWriter
{
    /// <summary>
    /// Writes HTML in ASCII that refers to no other file. Bad input is refused before anything is written.
    /// </summary>
    /// <param name="results">What to show: 50,000 results at most.</param>
    /// <param name="output">Where to write. It is left open.</param>
    /// <param name="options">
    /// How to draw every figure. The title is the page's, and the tree and the metadata also stand beside the picture
    /// of genomes by clusters. An anchor or a choice of genomes is refused: the reader aligns and hides rows by hand.
    /// </param>
    /// <param name="context">Cancellation, progress, warnings, and word of what was left out.</param>
    /// <example>
    /// <code>
    /// var options = new ClusterFigureOptions { Title = "Operons", Flank = 2 };
    /// ClusterReportWriter.WriteHtml(ResultSet.Of(clusters), output, options);
    /// </code>
    /// </example>
    public static void WriteHtml(
        ResultSet results,
        TextWriter output,
        ClusterFigureOptions? options = null,
        WorkContext? context = null
    )
    {
        (options, context) = (options ?? new(), context ?? WorkContext.Silent);
        if (options.Anchor is not null || options.Genomes is not null)
        {
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "A page takes no anchor and no choice of genomes. Leave both null, or draw a single figure."
            );
        }

        var settled = options.For(results.Groups, context);
        var page = new ClusterBrowser(results.Groups, settled, context);
        page.Write(output);
        if (results.Count == 0)
            context.Warn("There are no clusters to show, so the page is empty.");
        if (page.Note is { Length: > 0 } note)
            context.Inform(note);
        settled.WarnOfUnusedKeys(context);
    }
}
