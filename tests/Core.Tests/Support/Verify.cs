using NestedIntervals.Nesting;
using Xunit.Sdk;

namespace NestedIntervals.Tests.Support;

public static class Verify
{
    /// <summary>Runs a check on each input, and names the input that fails.</summary>
    public static void Each<T>(IEnumerable<T> inputs, Action<T> check)
    {
        foreach (var input in inputs)
        {
            try
            {
                check(input);
            }
            catch (Exception fault)
            {
                throw new XunitException($"Failed on {input}", fault);
            }
        }
    }

    public static GeneOrderException Refused(ErrorCode code, Func<object?> work)
    {
        var fault = Assert.Throws<GeneOrderException>(work);
        Assert.True(code == fault.Code, $"Expected {code}, got {fault.Code}: {fault.Message}");
        return fault;
    }

    /// <summary>
    /// Listing, counting, size filters, maximal intervals and the spectrum, for every b that matters.
    /// </summary>
    public static void AgainstBruteForce(IntervalTree tree, BruteForce truth)
    {
        int n = tree.GeneCount;
        int[] levels = [.. truth.MinimumB.Values.SelectMany(b => new[] { b - 1, b }).Where(b => b >= 1).Distinct()];
        foreach (var sizes in new SizeRange[] { new(), new(1), new(3, 6), new(Math.Max(1, n - 1), n), new(1, 1) })
        {
            foreach (int b in levels)
            {
                var expected = truth.Nested(b, sizes.Minimum, sizes.Maximum).ToList();
                AssertSame(expected, tree.FindNested(b, sizes), truth);
                Assert.Equal(expected.Count, tree.CountNested(b, sizes));
                AssertSame(truth.Maximal(b).Intersect(expected), tree.FindMaximal(b, sizes), truth);
            }

            var steps = truth
                .Nested(n, sizes.Minimum, sizes.Maximum)
                .Select(set => truth.MinimumB[set])
                .Append(1)
                .Distinct()
                .Order();
            Assert.Equal(
                steps.Select(b => $"{b}:{truth.Nested(b, sizes.Minimum, sizes.Maximum).Count()}"),
                tree.GetSpectrum(sizes).Select(row => row.ToString())
            );
        }
    }

    private static void AssertSame(IEnumerable<ulong> expected, IEnumerable<GeneInterval> found, BruteForce truth)
    {
        var intervals = found.ToList();
        Assert.Equal(
            expected.Select(set => (set, truth.MinimumB[set])).Order(),
            intervals.Select(interval => (BruteForce.SetOf(interval.Genes), interval.MinimumB)).Order()
        );
        Assert.Equal(intervals.OrderBy(interval => (interval.Start, interval.Size)), intervals);
    }
}
