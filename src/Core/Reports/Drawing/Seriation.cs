namespace NestedIntervals.Reports.Drawing;

/// <summary>
/// Orders items so that like stands by like: a short path through them all, by nearest neighbours and then 2-opt.
/// O(n²) distances.
/// </summary>
internal static class Seriation
{
    /// <summary>More are left in the order of nearest neighbours, which needs no matrix.</summary>
    private const int MostToImprove = 1000;
    private const int MostPasses = 20;

    /// <summary>
    /// A permutation of 0 to count - 1. Item 0 comes first, or unless <paramref name="keepsFirst"/> in the first half.
    /// </summary>
    public static int[] Order(int count, Func<int, int, double> distance, bool keepsFirst, WorkContext context)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        float[,]? known = count <= MostToImprove ? new float[count, count] : null;
        for (int place = 1; place < count; place++)
        {
            context.Poll();
            var nearest = (Distance: double.MaxValue, Item: 0, Place: place);
            for (int other = place; other < count; other++)
            {
                var candidate = (Distance: distance(order[place - 1], order[other]), order[other], other);
                if (known is not null)
                    known[order[place - 1], order[other]] = known[order[other], order[place - 1]] = (float)
                        candidate.Distance;
                nearest = candidate.CompareTo(nearest) < 0 ? candidate : nearest;
            }

            (order[place], order[nearest.Place]) = (order[nearest.Place], order[place]);
        }

        for (int pass = 0; known is not null && pass < MostPasses && Untangle(order, known, keepsFirst); pass++)
            context.Poll();
        if (Array.IndexOf(order, 0) > count / 2)
            Array.Reverse(order);
        return order;
    }

    /// <summary>The share of two sorted sets' members that only one has.</summary>
    public static double Jaccard(long[] one, long[] other)
    {
        int shared = 0;
        for (int left = 0, right = 0; left < one.Length && right < other.Length; )
        {
            long a = one[left],
                b = other[right];
            shared += a == b ? 1 : 0;
            left += a <= b ? 1 : 0;
            right += b <= a ? 1 : 0;
        }

        return 1 - (shared / Math.Max(1.0, one.Length + other.Length - shared));
    }

    /// <summary>Reverses each run that makes the path shorter so, and tells whether there was one.</summary>
    private static bool Untangle(int[] order, float[,] known, bool keepsFirst)
    {
        double Step(int one, int other) => one < 0 || other == order.Length ? 0 : known[order[one], order[other]];

        bool hasChanged = false;
        for (int first = keepsFirst ? 1 : 0; first < order.Length; first++)
        {
            for (int last = first + 1; last < order.Length; last++)
            {
                if (
                    Step(first - 1, last) + Step(first, last + 1)
                    < Step(first - 1, first) + Step(last, last + 1) - 1e-6
                )
                {
                    Array.Reverse(order, first, last - first + 1);
                    hasChanged = true;
                }
            }
        }

        return hasChanged;
    }
}
