using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Reports.WholeGenomes.Svg;

/// <summary>Picks the key to those shapes that the figure uses, and adds notes on what it leaves out.</summary>
internal static class FigureLegend
{
    public static FigureKey Of(FigureContent content, FigureLayout layout, TreePainter tree, Callouts callouts)
    {
        var rows = content.Rows;
        var coloured = content.Clusters.FindAll(cluster => !layout.IsCrowded(cluster));
        bool IsUsed(string name) =>
            name switch
            {
                "cluster" => coloured.Count > 0,
                "chromosomes" => layout.PaintsChromosomes,
                "goesOn" => layout.HasNames
                    && coloured.Exists(cluster => rows.Exists(row => row.Pieces(cluster).Length > 1)),
                "twist" => coloured.Exists(cluster => rows.Exists(row => row.Track.RunsBackward(cluster))),
                "crowded" => coloured.Count < content.Clusters.Count,
                "overlap" => layout.HasArrows && Array.Exists(content.Owners, owners => owners.First != owners.Last),
                "unclustered" => !layout.PaintsGenes
                    && rows[0].Genes.Exists(gene => gene.Rank >= 0 && content.Owners[gene.Rank].First is null),
                "setAside" => rows.Exists(row => row.Genes.Exists(gene => gene.Rank < 0)),
                "prime" => tree.Bars.Exists(bar => bar.Node.IsPrime),
                "linear" => tree.Bars.Exists(bar => !bar.Node.IsPrime),
                "folded" => rows.Exists(row => row.Genomes.Length > 1),
                "flipped" => rows.Exists(row => row.Parts.Exists(part => part.Turn.IsFlipped)),
                _ => true,
            };

        var key = new FigureKey(FigureLayout.Margin, layout.Width - FigureLayout.Margin);
        var used = KeyEntry.AllOf(content.Report).Where(entry => entry.Text.Length > 0 && IsUsed(entry.Name));
        foreach (var entry in used.OrderBy(entry => entry.Draw is null))
            key.Add(entry.Text, entry.Draw);
        if (callouts.Count > 0 && callouts.Count < content.Clusters.Count)
            key.Add($"The largest {Wording.Digits(callouts.Count)} clusters are labelled.");
        if (layout.PaintsGenes)
            key.Add("With no cluster to show, each gene has a colour.");
        if (content.HidesSetAside)
            key.Add(
                "Genes that were set aside are not drawn" + (IsUsed("folded") ? ", and may differ within a row." : ".")
            );
        if (tree.HasNarrowNodes)
            key.Add("Tree nodes too narrow to see are left out.");
        if (content.TooDeepCount > 0)
            key.Add($"Not drawn, for too deep an overlap: {Wording.Count(content.TooDeepCount, "cluster")}.");
        return key;
    }
}
