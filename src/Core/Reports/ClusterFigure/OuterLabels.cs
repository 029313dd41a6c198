using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>
/// Places the labels of a row that do not fit their arrows. They lie flat if all can, and otherwise slant. No two
/// overlap, and none is more than <see cref="MostShift"/> from the middle of its gene: one that would be is left out.
/// They stand over the row, or under the last one, where there are no bands. O(n log n). The page's labels.js does the
/// same after an edit.
/// </summary>
internal sealed class OuterLabels
{
    /// <summary>How steeply a label slants, in degrees.</summary>
    public const int Angle = 55;

    /// <summary>The least distance between slanted labels, which keeps their lines of text apart.</summary>
    public const double Pitch = 13;

    public const double MostShift = 12;

    /// <summary>How far from the arrows' middle a label starts.</summary>
    public const double Lift = 15;

    /// <summary>The height of a flat label, and what the corners of a slanted one add to its reach.</summary>
    public const double FlatHeight = 11;
    public const double Corner = 6;

    /// <summary>The least distance between flat labels.</summary>
    public const double FlatGap = 5;

    /// <summary>A flat label may be so much wider than its arrow, and still plainly belong to it.</summary>
    public const double MostExcess = 44;

    /// <summary>How far a flat label may reach past the ends of its row.</summary>
    public const double Overhang = 14;

    /// <summary>The eye follows a band that goes no farther sideways than this.</summary>
    public const double MostDrift = 150;

    /// <summary>A band does not squeeze through a narrower gap between labels.</summary>
    public const double LeastClear = 4;

    private static readonly double Sine = Math.Sin(Angle * Math.PI / 180);
    private static readonly double Cosine = Math.Cos(Angle * Math.PI / 180);

    private readonly RowLayout row;
    private readonly List<Arrow> placed;

    public OuterLabels(RowLayout row, RowLayout? above, bool isLast)
    {
        this.row = row;
        AreBelow = isLast && above is not null;
        var needy = row.Arrows.Where(arrow => arrow is { Label.Length: > 0, HasLabelInside: false });
        placed = [.. needy.OrderBy(arrow => arrow.Middle)];
        if (TryFlat())
            return;
        Repeats = above is null ? [] : placed.FindAll(RepeatsOf(above));
        placed = [.. placed.Except(Repeats)];
        if (TryFlat())
            return;

        AreSlanted = true;
        int wanted = placed.Count;
        placed = Thinned(placed);
        AreThinned = placed.Count < wanted;
        Assign(Spread(_ => Pitch, double.MinValue, double.MaxValue));
    }

    public bool AreBelow { get; }

    public bool AreSlanted { get; }

    /// <summary>Whether some were left out for lack of room.</summary>
    public bool AreThinned { get; }

    /// <summary>The arrows whose labels were left out because the gene straight above has the same one.</summary>
    public List<Arrow> Repeats { get; } = [];

    /// <summary>How far the row reaches over the middle of its arrows.</summary>
    public double Ascent => AreBelow ? RowLayout.ArrowHeight / 2 : Depth;

    public double Descent => AreBelow ? Depth : RowLayout.ArrowHeight / 2;

    /// <summary>How far the row reaches to the right.</summary>
    public double Reach => placed.Select(arrow => ExtentOf(arrow).Right).Append(row.Width + Overhang).Max();

    private double Depth => placed.Select(arrow => Lift + HeightOf(arrow)).Append(RowLayout.ArrowHeight / 2).Max();

    /// <summary>The stretches of an arrow over which no label stands, and through which a band may reach it.</summary>
    public IEnumerable<(double Left, double Right)> ClearOver(Arrow arrow)
    {
        double left = arrow.Left;
        foreach (var label in AreBelow ? [] : placed.Select(ExtentOf))
        {
            if (label.Left >= arrow.Right)
                break;
            if (label.Left - left >= LeastClear)
                yield return (left, label.Left);
            left = Math.Max(left, label.Right);
        }

        if (left == arrow.Left || arrow.Right - left >= LeastClear)
            yield return (left, arrow.Right);
    }

    /// <summary>
    /// As many labels as fit, from the left: each is put as far left as it may go, and if that is still too far right,
    /// it is dropped, or takes the place of the last one if that is of a quiet gene and it is not.
    /// </summary>
    private static List<Arrow> Thinned(List<Arrow> arrows)
    {
        List<(Arrow Arrow, double Slot)> kept = [];
        double SlotFor(Arrow arrow) =>
            Math.Max(arrow.Middle - MostShift, kept.Count == 0 ? double.MinValue : kept[kept.Count - 1].Slot + Pitch);
        bool Fits(Arrow arrow) => SlotFor(arrow) <= arrow.Middle + MostShift;

        foreach (var arrow in arrows)
        {
            if (!Fits(arrow) && !arrow.Style.IsQuiet && kept[kept.Count - 1].Arrow.Style.IsQuiet)
                kept.RemoveAt(kept.Count - 1);
            if (Fits(arrow))
                kept.Add((arrow, SlotFor(arrow)));
        }

        return kept.ConvertAll(label => label.Arrow);
    }

    /// <summary>
    /// The words of the legend need no repeating under any gene of the family. A gene's own name may go if it stands
    /// nearly straight above, but not in the last row, where labels are in nothing's way.
    /// </summary>
    private Predicate<Arrow> RepeatsOf(RowLayout above)
    {
        var places = above
            .Arrows.Where(arrow => arrow.Gene.Family is not null)
            .ToLookup(arrow => (arrow.Gene.Family, arrow.Label), arrow => above.X + arrow.Middle);
        bool IsToldAt(double x, Arrow arrow) =>
            arrow.Style.IsNamedByLegend || (!AreBelow && Math.Abs(row.X + arrow.Middle - x) <= MostDrift);
        return arrow => places[(arrow.Gene.Family, arrow.Label)].Any(x => IsToldAt(x, arrow));
    }

    private bool TryFlat()
    {
        if (placed.Exists(arrow => arrow.LabelWidth > arrow.Width + MostExcess))
            return false;
        double[] slots = Spread(arrow => arrow.LabelWidth + FlatGap, -Overhang, row.Width + Overhang);
        if (placed.Where((arrow, index) => Math.Abs(slots[index] - arrow.Middle) > MostShift).Any())
            return false;
        Assign(slots);
        return true;
    }

    private double[] Spread(Func<Arrow, double> roomOf, double left, double right) =>
        Spacing.SpreadOut([.. placed.Select(arrow => arrow.Middle)], [.. placed.Select(roomOf)], left, right);

    private void Assign(double[] slots)
    {
        for (int index = 0; index < slots.Length; index++)
            placed[index].Slot = slots[index];
    }

    private double HeightOf(Arrow arrow) => AreSlanted ? Corner + (Sine * arrow.LabelWidth) : FlatHeight;

    private (double Left, double Right) ExtentOf(Arrow arrow)
    {
        double slot = arrow.Slot!.Value;
        double half = (arrow.LabelWidth + FlatGap) / 2;
        return AreSlanted ? (slot - Corner, slot + Corner + (Cosine * arrow.LabelWidth)) : (slot - half, slot + half);
    }
}
