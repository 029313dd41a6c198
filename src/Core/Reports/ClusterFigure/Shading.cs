namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// The paint of bands. One between the cluster's genes is grey, and darker for a higher identity: that of the two
/// proteins, or after a search by example that of the lower one and the query's. Any other has its family's colour.
/// </summary>
internal sealed class Shading
{
    private const double Palest = 0.07;
    private const double Darkest = 0.55;

    /// <summary>The scale starts at a multiple of this, in per cent.</summary>
    private const int Step = 10;

    public Shading(PanelLayout layout)
    {
        IsByQuery = layout.Plan.Result.Query is not null;
        var identities = layout
            .Joined.SelectMany(rows => Links.Between(rows.Upper, rows.Lower))
            .Select(link => IdentityOf(link.Upper.Gene, link.Lower.Gene))
            .ToList();
        LeastIdentity = identities.Min() is { } least ? Math.Min(100 - Step, Step * (int)(least / Step)) : null;
        HasUnshaded = identities.Contains(null);
    }

    public bool IsByQuery { get; }

    /// <summary>The identity, in per cent, of the palest grey. Null if no identity is known.</summary>
    public int? LeastIdentity { get; }

    public bool HasUnshaded { get; }

    /// <summary>The opacity of a grey that lies some share of the way from the palest to the darkest.</summary>
    public static double OpacityAt(double share) => Palest + (Math.Max(0, share) * (Darkest - Palest));

    /// <summary>Null for a band that is not grey.</summary>
    public double? OpacityOf(DrawnGene upper, DrawnGene lower) =>
        (IdentityOf(upper, lower) - LeastIdentity) / (100 - LeastIdentity) is { } share ? OpacityAt(share) : null;

    private double? IdentityOf(DrawnGene upper, DrawnGene lower)
    {
        if (!lower.IsMember)
            return null;
        return IsByQuery ? lower.Match?.Identity : upper.IdentityTo(lower);
    }
}
