namespace NestedIntervals.Tuning;

/// <summary>
/// The sizes at which the code takes another path. They ride on the <see cref="WorkContext"/>, so that tests can lower
/// them, and hold both paths to brute force on small genomes. Only those of scenarios and of leaps can change a
/// result.
/// </summary>
internal sealed record Thresholds
{
    public static readonly Thresholds Usual = new();

    /// <summary>The most genes whose names are looked up in one batch.</summary>
    public int GenesInNameBatch { get; init; } = 500_000;

    /// <summary>The genes in such a batch from which it goes to several threads.</summary>
    public int GenesToShareNames { get; init; } = 31_250;

    /// <summary>The most genes in all whose numbers a tree keeps. Beyond it, names are looked up at each use.</summary>
    public int GenesKeptNumbered { get; init; } = 4_000_000;

    /// <summary>The genes in all genomes from which a tree is built on several threads.</summary>
    public int GenesToShareTree { get; init; } = 200_000;

    /// <summary>The genes of a tree from which its buffers are kept for the next.</summary>
    public int GenesToReuseBuffers { get; init; } = 20_000;

    /// <summary>The genes after which the pass that writes a PQ-tree leaves its loop to look for a stop.</summary>
    public int GenesBetweenPolls { get; init; } = 1 << 16;

    /// <summary>The intervals that a listing works out at a time.</summary>
    public int IntervalsInBatch { get; init; } = 128;

    /// <summary>The most values of b that are counted one by one. Beyond it, one spectrum is cheaper.</summary>
    public int SeparateCounts { get; init; } = 16;

    /// <summary>The genes in all genomes from which a search runs on several threads.</summary>
    public int GenesToShareSearch { get; init; } = 20_000;

    /// <summary>The spans of one size from which waking those threads saves more than it costs.</summary>
    public int SpansToShare { get; init; } = 8_000;

    /// <summary>The sets of one size from which they are sieved. The tallies of fewer stay in the cache.</summary>
    public int SetsToSieve { get; init; } = 60_000;

    /// <summary>The fewest anchors that a span jumps across. Over fewer, steps are cheaper.</summary>
    public int ShortestJump { get; init; } = 12;

    /// <summary>The spans after which a search that is slow for its genes says so.</summary>
    public int SpansBeforeNotice { get; init; } = 40_000_000;

    /// <summary>
    /// Clusters list their families until the lists take as much room as the slots, which is 4 families to a slot.
    /// </summary>
    public int FamiliesListedPerSlot { get; init; } = 4;

    /// <summary>The families from which a tolerant cluster takes many steps before its loci are found anew.</summary>
    public int FamiliesToLeap { get; init; } = 48;

    /// <summary>Tables of families of this size are read for the genomes at hand alone, if those are few.</summary>
    public int BytesToFilterTables { get; init; } = 16 << 20;

    /// <summary>The first ids of such a table, which are kept for any genome.</summary>
    public int IdsAlwaysKept { get; init; } = 100_000;

    /// <summary>Up to this many columns of such a table are searched one by one for a genome's ids.</summary>
    public int ColumnsToTryAll { get; init; } = 16;

    /// <summary>The clusters that a thread scores at a time.</summary>
    public int ClustersInBatch { get; init; } = 256;

    /// <summary>The neighbouring pairs whose table stays in the cache. More are dealt into several.</summary>
    public int PairsInTable { get; init; } = 60_000;

    /// <summary>The genomes whose distances to the earlier ones are counted at a time.</summary>
    public int DistanceRowsInBatch { get; init; } = 64;

    /// <summary>Up to this many orders are tried one by one as hosts of a partial order, and not looked up.</summary>
    public int FewHosts { get; init; } = 4;

    /// <summary>The genes of the pairs in a batch: some tens of milliseconds of work, so that results stream.</summary>
    public int GenesInBatchOfPairs { get; init; } = 4_000_000;

    /// <summary>The genes of the pairs that a thread takes at a time, so that threads seldom contend.</summary>
    public int GenesInBundleOfPairs { get; init; } = 8_000;

    /// <summary>The same for the shuffled genomes of a test of significance.</summary>
    public int GenesInBundleOfTrials { get; init; } = 20_000;

    /// <summary>The most blocks for which a scenario is searched from both ends. No more than 12 fit a state.</summary>
    public int BlocksToSearchInFull { get; init; } = 12;

    /// <summary>The moves after which that search gives up.</summary>
    public int MovesToTry { get; init; } = 1_200_000;

    /// <summary>The states of one side at which it gives up.</summary>
    public int StatesToKeep { get; init; } = 60_000;

    /// <summary>The most blocks for which every first step is tried, at a cost of O(blocks⁴).</summary>
    public int BlocksForTwoSteps { get; init; } = 48;

    /// <summary>The most blocks for which a beam search tries to shorten a scenario.</summary>
    public int BlocksForBeam { get; init; } = 200;

    /// <summary>The most breakpoints at which the beam also tries the steps that mend only one.</summary>
    public int BreakpointsForAllSteps { get; init; } = 14;
}
