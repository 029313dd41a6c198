namespace NestedIntervals.PowerShell.Views;

/// <summary>Text for the views of clusters, which is why it is public.</summary>
public static class ClusterDisplay
{
    /// <summary>An E-value from its logarithm.</summary>
    public static string EValue(double log10) => EValueText.Of(log10);
}
