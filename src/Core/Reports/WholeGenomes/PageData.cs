using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Html;
using NestedIntervals.Reports.WholeGenomes.Model;

namespace NestedIntervals.Reports.WholeGenomes;

/// <summary>All that the page's script knows, in columns: O(Kn). genomes/data.js describes it.</summary>
internal sealed class PageData(ReportModel report)
{
    private const int EmptyCell = -1;

    private readonly List<Cluster> clusters = MaximalClusters.From(1, report);
    private readonly IReadOnlyList<IntervalCount> spectrum = report.Tree.GetSpectrum(report.Sizes, report.Context);
    private readonly List<Track[]> rows = Folding.Rows(report, track => track.Genes);

    /// <summary>Genes are numbered by rank, and those set aside after them.</summary>
    private readonly Dictionary<string, int> setAsideNumbers = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> setAsideNames = [];

    public void Write(JsonWriter json) =>
        json.Record(() =>
        {
            var tree = report.Tree;
            json.Key("geneCount").Number(tree.GeneCount);
            json.Key("b").Number(report.B);
            json.Key("region").Numbers(report.Region is var (start, size) ? [start, size] : []);
            json.Key("measures").Record(() => Measures.Write(json));
            json.Key("key").List(KeyEntry.AllOf(report), entry => json.Record(() => WriteKeyEntry(json, entry)));
            json.Key("clusters").Record(() => WriteClusters(json));
            json.Key("tree").Record(() => WriteTree(json));
            json.Key("spectrum")
                .Record(() =>
                {
                    json.Key("b").Numbers(spectrum.Select(step => step.B));
                    json.Key("count").List(spectrum, step => json.Number(step.Count));
                });
            json.Key("setAside")
                .Record(() =>
                {
                    json.Key("missing").Numbers(tree.SetAside.Missing.Select(SetAsideNumber));
                    json.Key("duplicated").Numbers(tree.SetAside.Duplicated.Select(SetAsideNumber));
                    json.Key("excluded").Numbers(tree.SetAside.Excluded.Select(SetAsideNumber));
                    json.Key("withoutFamily").Number(tree.SetAside.WithoutFamily);
                    json.Key("costliest").Text(tree.SetAside.CostliestGenome ?? "");
                });
            json.Key("tracks").List(rows, row => json.Record(() => WriteRow(json, row)));
            json.Key("names").Texts(tree.Genes.Concat(setAsideNames));
            json.Key("labels").Texts(report.IsAnnotated ? Labels() : []);
        });

    private static IEnumerable<T> ByCell<T>(Track track, T empty, Func<TrackGene, T> describe)
    {
        int next = 0;
        foreach (var gene in track.Genes)
        {
            if (gene.Cell > next)
                yield return empty;
            yield return describe(gene);
            next = gene.Cell + 1;
        }
    }

    private void WriteKeyEntry(JsonWriter json, KeyEntry entry)
    {
        using var symbol = new StringWriter();
        if (entry.Draw is not null)
        {
            var canvas = new SvgCanvas(symbol, report.Context);
            canvas.Open(FigureKey.SymbolWidth + 2, FigureKey.SymbolHeight + 2, "");
            entry.Draw(canvas, 1, 1);
            canvas.Close();
        }

        json.Key("name").Text(entry.Name);
        json.Key("text").Text(entry.Text);
        json.Key("symbol").Text(symbol.ToString());
    }

    private void WriteClusters(JsonWriter json)
    {
        json.Key("start").Numbers(clusters.Select(cluster => cluster.Start));
        json.Key("size").Numbers(clusters.Select(cluster => cluster.Size));
        json.Key("minimumB").Numbers(clusters.Select(cluster => cluster.MinimumB));
        json.Key("lastB").Numbers(clusters.Select(cluster => cluster.LastB));
        json.Key("colour").Numbers(clusters.Select(cluster => cluster.Colour));
        json.Key("lane").Numbers(clusters.Select(cluster => cluster.Lane!.Value));
        json.Key("chromosome")
            .Numbers(
                report.PaintsChromosomes ? clusters.Select(cluster => report.Tracks[0].ChromosomeOf(cluster.Start)) : []
            );
    }

    private void WriteTree(JsonWriter json)
    {
        var tree = report.Rows;
        CellRange[] places =
        [
            .. tree.Bars.Select(bar => report.Tracks[0].Locate(new Cluster(bar.Start, bar.Size, 1, 1))),
        ];
        json.Key("rowCount").Number(tree.Count);
        json.Key("from").Numbers(places.Select(place => place.From));
        json.Key("to").Numbers(places.Select(place => place.To));
        json.Key("row").Numbers(tree.Bars.Select(bar => bar.Row));
        json.Key("parentRow").Numbers(tree.Bars.Select(bar => bar.ParentRow));
        json.Key("isPrime").Numbers(tree.Bars.Select(bar => bar.IsPrime ? 1 : 0));
        json.Key("geneRows").Numbers(tree.GeneRows);
    }

    private void WriteRow(JsonWriter json, Track[] row)
    {
        var track = row[0];
        json.Key("genomes")
            .List(row, genome => json.Record(() =>
                {
                    json.Key("name").Text(genome.Map.Name);
                    json.Key("ids")
                        .Texts(
                            genome.Map.Genome.Table.Ids is { } ids
                                ? ByCell(genome, "", gene => ids[gene.Position] ?? "")
                                : []
                        );
                }));
        json.Key("isRing").Flag(track.Chromosomes is [{ Turn.Chromosome.IsCircular: true }]);
        json.Key("hasStrands").Flag(track.Map.Genome.HasStrands);
        json.Key("chromosomes")
            .List(track.Chromosomes, part => json.Record(() =>
                {
                    json.Key("name").Text(part.Turn.Chromosome.Name);
                    json.Key("isFlipped").Flag(part.Turn.IsFlipped);
                    json.Key("from").Number(part.Cells.From);
                    json.Key("to").Number(part.Cells.To);
                }));
        json.Key("cells").Numbers(ByCell(track, EmptyCell, gene => CellOf(track, gene)));
        json.Key("clusterFrom").Numbers(clusters.Select(cluster => track.Locate(cluster).From));
        json.Key("clusterTo").Numbers(clusters.Select(cluster => track.Locate(cluster).To));
        json.Key("runsBackward").Numbers(clusters.Select(cluster => track.RunsBackward(cluster) ? 1 : 0));
    }

    /// <summary>The label of every gene that has been given a number.</summary>
    private IEnumerable<string> Labels()
    {
        var setAside = setAsideNames.ToDictionary(
            name => name,
            name => new FamilyWords(name),
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var track in report.Tracks)
        {
            report.Context.Poll();
            var table = track.Map.Genome.Table;
            foreach (var gene in track.Genes.Where(gene => gene.Rank < 0))
            {
                // Genes without a family share a number, and have nothing else in common.
                string name = table.NameAt(gene.Position);
                if (name != Gene.NoFamily && setAside.TryGetValue(name, out var words))
                    words.Add(table, gene.Position);
            }
        }

        var analysed = Enumerable.Range(0, report.Tree.GeneCount).Select(report.LabelOf);
        return analysed.Concat(setAsideNames.Select(name => setAside[name].Label));
    }

    /// <summary>Twice the gene's number, plus 1 if it points left.</summary>
    private int CellOf(Track track, TrackGene gene)
    {
        int number = gene.Rank >= 0 ? gene.Rank : SetAsideNumber(track.Map.Genome.Table.NameAt(gene.Position));
        return (2 * number) + (gene.Direction < 0 ? 1 : 0);
    }

    private int SetAsideNumber(string name)
    {
        if (!setAsideNumbers.TryGetValue(name, out int number))
        {
            setAsideNumbers[name] = number = report.Tree.GeneCount + setAsideNames.Count;
            setAsideNames.Add(name);
        }

        return number;
    }
}
