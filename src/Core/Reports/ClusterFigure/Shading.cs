namespace NestedIntervals.Reports;

/// <summary>
/// The paint of bands: grey, darker with the identity of two proteins, where that is known, and else the colour of the
/// family.
/// </summary>
internal sealed class Shading
{
    private const double Palest = 0.07;

    /// <summary>Labels must stay legible on it.</summary>
    private const double Darkest = 0.55;

    public Shading(List<RowLayout> rows)
    {
        var identities = rows.Zip(rows.Skip(1), (upper, lower) =>
                Links.Between(upper.Arrows, lower.Arrows, arrow => arrow.Gene)
            )
            .SelectMany(links => links)
            .Select(link => link.Identity)
            .ToList();
        LeastIdentity = identities.Min() is { } least ? Math.Min(90, 10 * (int)(least / 10)) : null;
        HasUnknown = identities.Contains(null);
    }

    /// <summary>The identity, in per cent, of the palest grey. Null if no identity is known.</summary>
    public int? LeastIdentity { get; }

    public bool HasUnknown { get; }

    /// <summary>The opacity of a grey that lies some share of the way from the palest to the darkest.</summary>
    public static double OpacityAt(double share) => Palest + (Math.Max(0, share) * (Darkest - Palest));

    public double? OpacityOf(double? identity) =>
        (identity - LeastIdentity) / (100 - LeastIdentity) is { } share ? OpacityAt(share) : null;
}
