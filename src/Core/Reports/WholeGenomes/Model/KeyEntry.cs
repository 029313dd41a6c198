using NestedIntervals.Reports.Drawing;
using static NestedIntervals.Reports.Drawing.FigureKey;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>A line of the key. The figure and the page each pick those that they need by name.</summary>
internal sealed record KeyEntry(string Name, string Text, Symbol? Draw = null)
{
    public static KeyEntry[] AllOf(ReportModel report)
    {
        string one = Palette.Fills[0];
        string other = Palette.Fills[1];
        int direction = report.Tracks[0].Map.Genome.HasStrands ? 1 : 0;
        Symbol Gene(string fill, string stroke, string? lower = null) =>
            (canvas, x, y) => canvas.Gene(x, y, SymbolWidth, SymbolHeight, direction, fill, stroke, lower);
        Symbol Bar(string fill, int goesOn = 0) => (canvas, x, y) => canvas.Bar(x, y, SymbolWidth, fill, goesOn);
        Symbol Node(bool isPrime) => (canvas, x, y) => canvas.Node(x, y + 3, SymbolWidth, isPrime);
        return
        [
            new("cluster", "cluster, by its ranks in the reference", Bar(one)),
            new("chromosomes", "In strips, a cluster has the colour of its chromosome in the reference."),
            new("goesOn", "goes on at the other end", Bar(one, goesOn: 1)),
            new("twist", "inverted", (canvas, x, y) =>
                canvas.Band((x, x + SymbolWidth), y - 1, (x + SymbolWidth, x), y + SymbolHeight + 1, one, opacity: 0.6)
            ),
            new("crowded", "clusters too small to tell apart", Bar(Palette.Crowded)),
            new("overlap", "gene in overlapping clusters", Gene(one, Palette.Faint, other)),
            new("unclustered", "in no cluster", Gene(Palette.Unclustered, Palette.Faint)),
            new("setAside", "set aside", Gene(Palette.Paper, Palette.Line)),
            new("prime", "P-node: any order", Node(isPrime: true)),
            new(
                "linear",
                report.Tree.Kind == IntervalKind.Common
                    ? "Q-node: this order or its reverse"
                    : "strong interval, with stems to its frontiers",
                Node(isPrime: false)
            ),
            new("folded", "\u00d7n: n genomes in this order."),
            new("flipped", "* Drawn reversed."),
            new("deepTree", report.Rows.Note),
        ];
    }
}
