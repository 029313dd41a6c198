// Runs the core on the .NET Framework API, as Windows PowerShell 5.1 does. A Pester test compares the output with the
// cmdlets'.
using System.Globalization;
using NestedIntervals;
using NestedIntervals.Clusters;
using NestedIntervals.Comparison;
using NestedIntervals.Formats;
using NestedIntervals.Reports;
using NestedIntervals.Search;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
foreach (string path in args)
{
    var genomes = new GeneOrderReader().ReadFile(path);
    Console.WriteLine(string.Join(" ", ClusterSearch.Run(genomes)));
    foreach (var kind in new[] { IntervalKind.Common, IntervalKind.Conserved })
    {
        var tree = IntervalTree.Build(kind, genomes);
        var pValues = IntervalSignificance
            .Measure(tree, b: 1, trials: 200, seed: 7)
            .Select(cluster => cluster.TrialsAsLarge);
        var distances = new GenomeComparer(genomes, new ComparisonOptions { Kind = kind })
            .CompareAll()
            .Select(pair => pair.Distance);
        Console.WriteLine(
            $"{kind} {tree.CountNested(1)} | {string.Join(" ", pValues)} | {string.Join(" ", distances)}"
        );
        IntervalReport.WriteHtml(tree, TextWriter.Null);
        IntervalReport.WriteSvg(tree, TextWriter.Null);
    }
}
