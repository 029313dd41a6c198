using NestedIntervals.Reports.Margins;
using NestedIntervals.Reports.Matrix;
using NestedIntervals.Search;

namespace NestedIntervals.Reports;

/// <summary>Writes which genomes have which clusters, as a table or as a picture.</summary>
/// <example>
/// <code>
/// var options = new ClusterMatrixOptions { Tree = PhylogenyReader.ReadFile("tree.nwk") };
/// using var picture = File.CreateText("presence.svg");
/// ClusterMatrixWriter.WriteFigure(ResultSet.Of(clusters), picture, options);
/// </code>
/// </example>
public static class ClusterMatrixWriter
{
    /// <summary>Writes CSV or TSV.</summary>
    /// <param name="results">Clusters, hits or intervals.</param>
    /// <param name="output">Receives the text.</param>
    /// <param name="options">The format, and a tree and metadata if there are any.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static void WriteTable(
        ResultSet results,
        TextWriter output,
        ClusterMatrixOptions? options = null,
        WorkContext? context = null
    )
    {
        (options, context) = (options ?? new(), context ?? WorkContext.Silent);
        var matrix = PresenceMatrix.ForTable(options.Format).With(results.Groups, context);
        WriteTable(matrix, output, options, context);
    }

    /// <summary>Draws SVG. Without a tree in the options, it has the one that the clusters' E-values use.</summary>
    /// <param name="results">Clusters, hits or intervals. The first 500 are drawn.</param>
    /// <param name="output">Receives the picture.</param>
    /// <param name="options">The tree, the metadata and the layout.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static void WriteFigure(
        ResultSet results,
        TextWriter output,
        ClusterMatrixOptions? options = null,
        WorkContext? context = null
    )
    {
        (options, context) = (options ?? new(), context ?? WorkContext.Silent);
        WriteFigure(PresenceMatrix.Of(results.Groups, context), output, options, context);
    }

    internal static void WriteTable(
        PresenceMatrix matrix,
        TextWriter output,
        ClusterMatrixOptions options,
        WorkContext context
    )
    {
        matrix.WarnOfLimits(options.Format, context);
        new MatrixTable(matrix, MarginOf(matrix, options, context), options, context).Write(output);
    }

    internal static void WriteFigure(
        PresenceMatrix matrix,
        TextWriter output,
        ClusterMatrixOptions options,
        WorkContext context
    )
    {
        var layout = PresenceLayoutOptions.From(options);
        matrix.WarnOfLimits(options.Format, context);
        var margin = MarginOf(matrix, options, context);
        margin.WarnOfStrips(context);
        var figure = new PresenceFigure(matrix, margin, layout, context);
        figure.Explain();
        figure.Write(output);
    }

    private static GenomeMargin MarginOf(PresenceMatrix matrix, ClusterMatrixOptions options, WorkContext context) =>
        GenomeMargin.For(matrix.Genomes.ToMatcher(), options.Tree, options.Metadata, context);
}
