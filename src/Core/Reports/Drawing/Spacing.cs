namespace NestedIntervals.Reports.Drawing;

/// <summary>Keeps labels apart along a line.</summary>
internal static class Spacing
{
    /// <summary>
    /// Middles near the sorted targets, such that labels which each need some room do not overlap, and lie between the
    /// edges if they can.
    /// The mean of pushing right and pushing left centres each crowd on its targets. The edges then push it in.
    /// </summary>
    public static double[] SpreadOut(double[] targets, double[] rooms, double left, double right)
    {
        double[] centred =
        [
            .. Pushed(targets, rooms, left, direction: 1)
                .Zip(Pushed(targets, rooms, right, direction: -1), (one, other) => (one + other) / 2),
        ];
        return Pushed(Pushed(centred, rooms, left, direction: 1), rooms, right, direction: -1);
    }

    /// <summary>Moves labels away from an edge, toward +1 or -1, until none overlap.</summary>
    private static double[] Pushed(double[] middles, double[] rooms, double edge, int direction)
    {
        double[] pushed = new double[middles.Length];
        for (
            int index = direction > 0 ? 0 : middles.Length - 1;
            index >= 0 && index < middles.Length;
            index += direction
        )
        {
            double half = direction * rooms[index] / 2;
            pushed[index] =
                direction > 0 ? Math.Max(middles[index], edge + half) : Math.Min(middles[index], edge + half);
            edge = pushed[index] + half;
        }

        return pushed;
    }
}
