using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>
/// The best stretches of a row of scores. A stretch is sound if each of its beginnings and endings scores more than 0,
/// and no part of it scores −<see cref="Drop"/> or less. Two sound stretches that overlap make a sound one, so those
/// that lie in no other are disjoint, and are the same from either direction. O(length × drop), and linear in practice.
/// </summary>
internal static class BestStretches
{
    public const int Drop = 8;

    /// <summary>
    /// The sound stretches that lie in no other, by their offsets. A circle that scores more than 0, and has no part
    /// that drops, is one stretch.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static List<(int Offset, int Length, int Score)> Find(int[] scores, int count, bool isCircular)
    {
        if ((isCircular ? Opening(scores, count) : 0) is not { } opening)
            return [(0, count, scores.Take(count).Sum())];
        List<(int Offset, int Length, int Score)> found = [];
        for (int first = opening, end = opening + count; first < end; )
        {
            (int Score, int Length) best = (0, 1);
            for (int at = first, score = 0; at < end; at++)
            {
                score += scores[at < count ? at : at - count];
                if (score <= 0 || score <= best.Score - Drop)
                    break;
                if (score > best.Score)
                    best = (score, at - first + 1);
            }

            if (best.Score > 0)
                found.Add((first % count, best.Length, best.Score));
            first += best.Length;
        }

        found.Sort();
        return found;
    }

    /// <summary>An offset before which no sound stretch crosses the circle, or null if there is none.</summary>
    [MethodImpl(Compile.Optimized)]
    private static int? Opening(int[] scores, int count)
    {
        // If the circle scores 0 or less, so does every stretch that ends where the running sum is lowest.
        (int Sum, int End) lowest = (0, 0);
        int total = 0;
        for (int at = 0; at < count; at++)
        {
            total += scores[at];
            if (total < lowest.Sum)
                lowest = (total, at + 1);
        }

        if (total <= 0)
            return lowest.End % count;

        // Otherwise a stretch that crosses the end of a drop either holds all of it, or begins with a loss.
        for (int at = 0, loss = 0; at < 2 * count; at++)
        {
            loss = Math.Min(0, loss + scores[at % count]);
            if (loss <= -Drop)
                return (at + 1) % count;
        }

        return null;
    }
}
