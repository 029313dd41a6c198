using NestedIntervals.Genomes;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>
/// Genomes by results, for every table and picture of them. A result is summed up as it is added, so that its regions
/// need not be kept.
/// </summary>
/// <param name="keepsStates">False spares an exact cluster the work of judging the genomes that lack it.</param>
/// <param name="mostColumns">Later results are only counted.</param>
internal sealed class PresenceMatrix(bool keepsStates, int mostColumns = int.MaxValue)
{
    private readonly List<ResultColumn> columns = [];
    private readonly List<ProteinColumn> proteins = [];
    private (Lazy<Phylogeny> Tree, int Genomes)? widestDescent;
    private int queries;

    public GenomeRoster Genomes { get; } = new();

    public IReadOnlyList<ResultColumn> Columns => columns;

    /// <summary>The proteins of those results that have a query.</summary>
    public IReadOnlyList<ProteinColumn> Proteins => proteins;

    /// <summary>How many results were added, with those that have no column.</summary>
    public int ResultCount { get; private set; }

    /// <summary>Islands count too, since their columns are those of their sites.</summary>
    public bool HasOnlySites => columns.Count > 0 && columns.TrueForAll(column => column.IsOfIslands);

    /// <summary>The tree that the E-values use, if one search had all the genomes.</summary>
    public Phylogeny? Descent =>
        widestDescent is { } widest && widest.Genomes == Genomes.Names.Count ? widest.Tree.Value : null;

    /// <summary>With states, and no more columns than a picture has.</summary>
    public static PresenceMatrix ForFigure() => new(keepsStates: true, PresenceFigure.MostColumns);

    /// <summary>For a picture.</summary>
    public static PresenceMatrix Of(IReadOnlyList<Result> results, WorkContext context) =>
        ForFigure().With(results, context);

    /// <summary>With every result, and with states if the format needs them.</summary>
    public static PresenceMatrix ForTable(ClusterMatrixFormat format) => new(MatrixTable.NeedsStates(format));

    /// <summary>A result that gets no column is never made, since its names and regions are most of the cost.</summary>
    public void Add(Func<Result> make)
    {
        if (ResultCount++ >= mostColumns)
            return;
        var result = make();
        Genomes.Add(result);
        if (result.Query is not null)
        {
            proteins.AddRange(ProteinColumn.AllOf(result, columns.Count, Genomes));
            queries++;
        }

        columns.Add(new ResultColumn(result, Genomes, keepsStates));
        if (result.Descent is { } descent && result.Genomes.Count > (widestDescent?.Genomes ?? 0))
            widestDescent = (descent, result.Genomes.Count);
    }

    /// <summary>Whether a format gives identities here. Refuses to give them for results without a query.</summary>
    public bool ShowsIdentities(ClusterMatrixFormat format) =>
        format == ClusterMatrixFormat.Identity && queries < columns.Count
            ? throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "Only the hits of QuerySearch have identities. Use ClusterMatrixOptions.Format = State for other "
                    + "results."
            )
            : format is ClusterMatrixFormat.Auto or ClusterMatrixFormat.Identity
                && queries > 0
                && queries == columns.Count;

    public void WarnOfLimits(ClusterMatrixFormat format, WorkContext context)
    {
        if (columns.Count == 0)
            context.Warn("There are no clusters to write, so the matrix is empty.");
        int guessed = columns.Count(column => column.AreStatesGuessed);
        if (guessed > 0 && !ShowsIdentities(format))
        {
            context.Warn(
                $"{Wording.Count(guessed, "result")} came without states, as those stored by an earlier "
                    + "version do. A genome without a locus is reported as Absent, although it may have part "
                    + "of the cluster. Search again to find out."
            );
        }

        string[] leftOut = [.. columns.SelectMany(column => column.LeftOut).Distinct()];
        if (leftOut.Length > 0 && !ShowsIdentities(format))
            context.Inform(
                (
                    columns.TrueForAll(column => column.IsOfIslands || column.LeftOut.Length == 0)
                        ? "Only the islands that were given count, so an island is left out of "
                        : "Only the loci or hits that were given count, so a cluster is called absent from "
                )
                    + $"{Wording.Count(leftOut.Length, "genome")} in which the search found it: "
                    + $"{Wording.Examples(leftOut)}."
            );
    }

    public PresenceMatrix With(IReadOnlyList<Result> results, WorkContext context)
    {
        for (int index = 0; index < results.Count; index++)
        {
            context.Poll();
            Add(() => results[index]);
        }

        return this;
    }
}
