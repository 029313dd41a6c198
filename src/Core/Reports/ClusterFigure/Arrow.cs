using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>A gene's arrow and label, in pixels from the left of its row.</summary>
internal sealed class Arrow(DrawnGene gene, GeneStyle style, double left, double right)
{
    public DrawnGene Gene => gene;

    public GeneStyle Style => style;

    public double Left { get; private set; } = left;

    public double Right { get; private set; } = right;

    public double Middle => (Left + Right) / 2;

    public double Width => Right - Left;

    /// <summary>The tail and the tip.</summary>
    public (double From, double To) Ends => gene.Direction < 0 ? (Right, Left) : (Left, Right);

    /// <summary>The part of the arrow that no other gene covers, and that a label may fill.</summary>
    public (double Middle, double Width) Room { get; private set; }

    /// <summary>It may be empty.</summary>
    public string Label { get; private set; } = "";

    public double LabelWidth { get; private set; }

    public bool HasLabelInside => Label.Length > 0 && LabelWidth <= Room.Width;

    /// <summary>Where its label stands outside the arrow, if it does.</summary>
    public double? Slot { get; set; }

    public void Move(double distance)
    {
        (Left, Right) = (Left + distance, Right + distance);
        Room = (Room.Middle + distance, Room.Width);
    }

    /// <summary>
    /// Chooses the label for the room. A hit's identity stands in for a name, or follows one if both fit or if no
    /// band from above shows it.
    /// </summary>
    public void Furnish(double roomMiddle, double roomWidth, bool hasBandFromAbove)
    {
        // A broken gene has its cross there.
        Room = (roomMiddle, gene.Evidence == GeneEvidence.Broken ? 0 : roomWidth);
        var font = RowLayout.LabelFont;
        string? identity = gene.Match is { } match ? GeneStyles.PerCent(match.Identity) : null;
        Label = font.Fit(style.Name ?? style.Key ?? identity ?? "", RowLayout.MostLabel);
        if (style.Name is { Length: > 0 } && identity is not null)
        {
            string both = $"{Label} {identity}";
            Label = !hasBandFromAbove || font.WidthOf(both) <= Room.Width ? both : Label;
        }

        LabelWidth = font.WidthOf(Label);
    }
}
