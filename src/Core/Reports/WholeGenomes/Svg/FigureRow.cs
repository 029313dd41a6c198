using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>
/// The part of a track that the figure draws, closed up into columns. An empty column marks each break.
/// </summary>
internal sealed class FigureRow
{
    /// <summary>The track's cell of each of <see cref="Genes"/>.</summary>
    private readonly List<int> cells = [];

    /// <summary>A gene that was set aside is within a region if the analysed genes on both sides of it are.</summary>
    public FigureRow(Track track, RankRange? region, bool showsSetAside)
    {
        Track = track;
        List<TrackGene> pending = [];
        Turn? run = null;
        foreach (var gene in track.Genes.Where(gene => showsSetAside || gene.Rank >= 0))
        {
            if (region is not null && gene.Rank < 0)
            {
                pending.Add(gene);
                continue;
            }

            bool isShown = region?.Contains(gene.Rank, track.Map.PositionOfRank.Length) ?? true;
            if (isShown)
            {
                if (run == gene.Turn)
                    pending.ForEach(Add);
                else
                    StartStretch(gene.Turn);
                Add(gene);
            }

            run = isShown ? gene.Turn : null;
            pending.Clear();
        }
    }

    public Track Track { get; }

    /// <summary>The genes, each with its column for its cell.</summary>
    public List<TrackGene> Genes { get; } = [];

    /// <summary>The unbroken stretches.</summary>
    public List<(Turn Turn, CellRange Columns)> Parts { get; } = [];

    /// <summary>The names of the genomes that the row stands for.</summary>
    public string[] Genomes { get; set; } = [];

    public int Columns => Parts[Parts.Count - 1].Columns.To;

    /// <summary>
    /// The columns of a cluster's pieces, each with the side (+1 or -1) on which it goes on at the other end of the
    /// row.
    /// </summary>
    public (CellRange Columns, int GoesOn)[] Pieces(Cluster cluster)
    {
        CellRange[] pieces = [.. Track.Pieces(cluster).Select(ColumnsOf).OfType<CellRange>()];
        return [.. pieces.Select((piece, index) => (piece, pieces.Length == 1 ? 0 : 1 - (2 * index)))];
    }

    /// <summary>The columns of those of some cells that are drawn, if any are.</summary>
    public CellRange? ColumnsOf(CellRange range)
    {
        int IndexFrom(int cell) => cells.BinarySearch(cell) is var found && found >= 0 ? found : ~found;
        int first = IndexFrom(range.From);
        int end = IndexFrom(range.To);
        return first < end ? new CellRange(Genes[first].Cell, Genes[end - 1].Cell + 1) : null;
    }

    private void StartStretch(Turn turn)
    {
        int column = Parts.Count == 0 ? 0 : Columns + 1;
        Parts.Add((turn, new CellRange(column, column)));
    }

    private void Add(TrackGene gene)
    {
        var (turn, columns) = Parts[Parts.Count - 1];
        cells.Add(gene.Cell);
        Genes.Add(gene with { Cell = columns.To });
        Parts[Parts.Count - 1] = (turn, columns with { To = columns.To + 1 });
    }
}
