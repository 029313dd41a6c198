using NestedIntervals.Tuning;

namespace NestedIntervals.Tests.Support;

/// <summary>Contexts that send small inputs down the paths of large ones.</summary>
internal static class Contexts
{
    /// <summary>Every threshold, so low that a few genes pass it.</summary>
    public static readonly Thresholds Lowest = new()
    {
        GenesInNameBatch = 40,
        GenesToShareNames = 0,
        GenesKeptNumbered = 0,
        GenesToShareTree = 0,
        GenesToReuseBuffers = 0,
        GenesBetweenPolls = 2,
        IntervalsInBatch = 2,
        SeparateCounts = 0,
        GenesToShareSearch = 0,
        SpansToShare = 20,
        SetsToSieve = 4,
        ShortestJump = 2,
        SpansBeforeNotice = 0,
        FamiliesListedPerSlot = 0,
        FamiliesToLeap = 0,
        BytesToFilterTables = 0,
        IdsAlwaysKept = 12,
        ColumnsToTryAll = 0,
        ClustersInBatch = 2,
        PairsInTable = 8,
        DistanceRowsInBatch = 2,
        FewHosts = 0,
        GenesInBatchOfPairs = 40,
        GenesInBundleOfPairs = 10,
        GenesInBundleOfTrials = 10,
        BlocksToSearchInFull = 3,
        MovesToTry = 2_000,
        StatesToKeep = 40,
        BlocksForTwoSteps = 0,
        BlocksForBeam = 0,
        BreakpointsForAllSteps = 0,
    };

    private static readonly Thresholds[] Mixtures = [Thresholds.Usual, Lowest, .. Enumerable.Range(0, 29).Select(Mix)];

    /// <summary>
    /// The context of the n-th input of a test: thresholds as usual, all lowered, or some lowered, on 1 to 3 threads.
    /// </summary>
    public static WorkContext Varied(int index) =>
        new() { Thresholds = Mixtures[index % Mixtures.Length], MaximumThreads = 1 + (index % 3) };

    public static WorkContext Lowered(int threads) => new() { Thresholds = Lowest, MaximumThreads = threads };

    private static Thresholds Mix(int seed)
    {
        var (random, mixed) = (new Random(seed), new Thresholds());
        foreach (var threshold in typeof(Thresholds).GetProperties().Where(_ => random.Next(2) == 0))
            threshold.SetValue(mixed, threshold.GetValue(Lowest));
        return mixed;
    }
}
