using System.Globalization;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.PowerShell.Views;

/// <summary>Text for the views of islands and sites, which is why it is public.</summary>
public static class StrainDisplay
{
    /// <summary>A share from 0 to 1, as one would type it in a filter.</summary>
    public static string Share(double share) => share.ToString("0.000", CultureInfo.InvariantCulture);

    /// <summary>The genes that a genome has at a site, or why they are not known.</summary>
    public static string Content(PSObject row, int usedWidth)
    {
        if (Values.Text(Values.Property(row, nameof(SiteOccupancy.Reason))) is { Length: > 0 } reason)
            return $"({reason})";
        var labels = Values
            .Items(Values.Property(row, nameof(SiteOccupancy.Islands)))
            .Select(island => Values.Text(Values.Property(PSObject.AsPSObject(island), nameof(GenomicIsland.Label))));
        return Display.Words(string.Join(" | ", labels), usedWidth);
    }
}
