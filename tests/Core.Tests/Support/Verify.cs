using NestedIntervals.Nesting;
using Xunit.Sdk;

namespace NestedIntervals.Tests.Support;

public static class Verify
{
    /// <summary>Runs a check on each input, and names the input that fails.</summary>
    public static void Each<T>(IEnumerable<T> inputs, Action<T> check) => Each(inputs, (input, _) => check(input));

    /// <summary>The same, and each input gets other thresholds and threads.</summary>
    public static void Each<T>(IEnumerable<T> inputs, Action<T, WorkContext> check)
    {
        foreach (var (index, input) in inputs.Index())
        {
            try
            {
                check(input, Contexts.Varied(index));
            }
            catch (Exception fault)
            {
                throw new XunitException($"Failed on input {index}: {input}", fault);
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
    /// Assert.Equal compares items by reflection, which would take most of the time of a test. So it only reports.
    /// </summary>
    public static void Same<T>(IEnumerable<T> expected, IEnumerable<T> found)
    {
        var (one, other) = (expected.ToArray(), found.ToArray());
        if (!one.SequenceEqual(other))
            Assert.Equal(one, other);
    }

    /// <summary>As <see cref="Same"/>, in any order.</summary>
    public static void SameItems(IEnumerable<ulong> expected, IEnumerable<ulong> found) =>
        Same(Sorted(expected, null), Sorted(found, null));

    /// <inheritdoc cref="SameItems(IEnumerable{ulong}, IEnumerable{ulong})"/>
    public static void SameItems(IEnumerable<string> expected, IEnumerable<string> found) =>
        Same(Sorted(expected, StringComparer.Ordinal), Sorted(found, StringComparer.Ordinal));

    /// <summary>
    /// Listing, counting, size filters, maximal intervals and the spectrum, for every b that matters.
    /// </summary>
    public static void AgainstBruteForce(IntervalTree tree, BruteForce truth, WorkContext? context = null)
    {
        var expected = InOrderOfListing(tree, truth);
        int n = tree.GeneCount;
        SizeRange[] ranges = [new(), new(1), new(3, 6), new(Math.Max(1, n - 1), n), new(1, 1)];
        int[] steps = [.. truth.MinimumB.Values.Distinct().Order()];
        foreach (int b in steps.Concat(steps.Select(step => step - 1)).Where(b => b >= 1).Distinct())
        {
            var maximal = truth.Maximal(b).ToHashSet();
            foreach (var sizes in ranges)
            {
                var nested = expected.FindAll(one => one.MinimumB <= b && sizes.Contains(one.Size));
                AssertListed(nested, tree.FindNested(b, sizes, context));
                AssertListed(nested.FindAll(one => maximal.Contains(one.Genes)), tree.FindMaximal(b, sizes, context));
                Assert.True(nested.Count == tree.CountNested(b, sizes, context), "The count is wrong.");
            }
        }

        foreach (var sizes in ranges)
        {
            var wanted = expected.FindAll(one => sizes.Contains(one.Size));
            var rows = Array.FindAll(steps, b => b == 1 || wanted.Exists(one => one.MinimumB == b));
            Same(
                rows.Select(b => (b, wanted.LongCount(one => one.MinimumB <= b))),
                tree.GetSpectrum(sizes, context).Select(row => (row.B, row.Count))
            );
        }
    }

    private static T[] Sorted<T>(IEnumerable<T> items, IComparer<T>? order)
    {
        var sorted = items.ToArray();
        Array.Sort(sorted, order);
        return sorted;
    }

    /// <summary>All intervals, once their genes and order are checked. Other listings are compared by place.</summary>
    private static List<Listed> InOrderOfListing(IntervalTree tree, BruteForce truth)
    {
        List<Listed> listed = [];
        foreach (var found in tree.FindAll(new SizeRange(1)))
        {
            ulong genes = BruteForce.SetOf(found.Genes);
            Assert.True(truth.MinimumB.TryGetValue(genes, out int minimumB), "This is no interval.");
            Assert.True(found.Size == BruteForce.Size(genes), "The size is wrong.");
            listed.Add(new Listed(found.Start, found.Size, minimumB, genes));
        }

        SameItems(truth.MinimumB.Keys, listed.Select(one => one.Genes));
        Same(listed.OrderBy(one => (one.Start * 64) + one.Size), listed);
        return listed;
    }

    private static void AssertListed(List<Listed> expected, IEnumerable<GeneInterval> intervals)
    {
        int index = 0;
        foreach (var found in intervals)
        {
            var wanted = index < expected.Count ? expected[index++] : null;
            if (found.Start != wanted?.Start || found.Size != wanted.Size || found.MinimumB != wanted.MinimumB)
                Assert.Fail($"Expected {wanted}, found {found} with MinimumB {found.MinimumB}.");
        }

        if (index < expected.Count)
            Assert.Fail($"{expected[index]} is missing.");
    }

    private sealed record Listed(int Start, int Size, int MinimumB, ulong Genes);
}
