using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "NestingChain")]
[OutputType(typeof(NestingStep), typeof(ClusterStep))]
public sealed class GetNestingChainCommand : ModuleCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject", "Cluster")]
    public object? Interval { get; set; }

    private protected override void Process() =>
        IntervalInput.ForEach(Interval, this, item => WriteEach(GivenResult.Of(item).NestingChain(Work)));
}
