using BenchmarkDotNet.Mathematics;
using BenchmarkDotNet.Reports;

namespace NestedIntervals.Benchmarks;

/// <summary>
/// A row for each case: the time of its baseline, and each other method's time as a multiple of that.
/// </summary>
internal static class RatioTable
{
    public static void Print(Summary summary, string title, Func<Statistics, double> timeOf)
    {
        var methods = summary.Reports.Select(report => report.BenchmarkCase.Descriptor).ToList();
        string baseline = methods.First(method => method.Baseline).WorkloadMethod.Name;
        var others = methods
            .Where(method => !method.Baseline)
            .Select(method => method.WorkloadMethod.Name)
            .Distinct()
            .ToList();
        Console.WriteLine(
            $"| {title} | {baseline}, ms | {string.Join(" | ", others)} |\n"
                + $"|---|---|{string.Concat(others.Select(_ => "---|"))}"
        );
        foreach (var row in summary.Reports.GroupBy(report => report.BenchmarkCase.Parameters.PrintInfo))
        {
            var times = row.ToDictionary(
                report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
                report => timeOf(report.ResultStatistics!)
            );
            var ratios = others.Select(name =>
                times.TryGetValue(name, out double time) ? $"{time / times[baseline]:F2}" : "-"
            );
            Console.WriteLine($"| {row.Key} | {times[baseline] / 1e6:F1} | {string.Join(" | ", ratios)} |");
        }

        Console.WriteLine();
    }
}
