using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Results as input, one at a time.</summary>
internal static class IntervalInput
{
    /// <summary>Runs a step for each item. One that is no result is a non-terminating error.</summary>
    public static void ForEach(object? given, ModuleCmdlet cmdlet, Action<object?> step)
    {
        foreach (object? item in Values.Items(given))
        {
            try
            {
                step(item);
            }
            catch (GeneOrderException fault)
                when (fault.Code == ErrorCode.InvalidInterval && Values.Unwrap(item) is not GeneInterval)
            {
                cmdlet.WriteFault(fault);
            }
        }
    }
}
