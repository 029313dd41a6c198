using NestedIntervals.Comparison;
using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// The parameters of a cmdlet that compares genomes in pairs. Those cmdlets have different bases, so each declares
/// them, and <see cref="ComparisonParameters"/> says what they mean.
/// </summary>
internal interface IComparisonParameters
{
    DistanceMetric Metric { get; }

    IntervalKind Kind { get; }

    int? B { get; }

    Topology? Topology { get; }

    string[] ExcludeGene { get; }

    SwitchParameter Strict { get; }

    int ThrottleLimit { get; }
}
