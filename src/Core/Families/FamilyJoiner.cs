using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families;

/// <summary>
/// Joins proteins into families along their alignments, the fullest and best first. O(pairs log pairs).
/// </summary>
internal sealed class FamilyJoiner
{
    /// <summary>Proteins that are covered this far are alike from end to end.</summary>
    public const double FullCoverage = 80;

    /// <summary>
    /// A short protein that is this like a part of a long one is a piece of the same gene, and not just a common
    /// domain.
    /// </summary>
    public const double PieceIdentity = 60;

    /// <summary>Two families must share this much of the smaller one's core.</summary>
    private const double CoreCoverage = 50;

    private readonly int[] lengths;
    private readonly FamilyForest forest;

    private FamilyJoiner(int[] lengths, Room[] rooms, FamilyOptions options) =>
        (this.lengths, forest) = (lengths, new(lengths, rooms, Math.Min(CoreCoverage, options.MinimumCoverage)));

    /// <summary>
    /// For each protein, a number that it shares with its family alone. The order of the pairs does not matter.
    /// </summary>
    public static int[] Join(
        int[] lengths,
        Room[] rooms,
        List<ProteinPair> pairs,
        FamilyOptions options,
        WorkContext context
    )
    {
        var joiner = new FamilyJoiner(lengths, rooms, options);
        var ranked = pairs.FindAll(pair =>
            pair.Identity >= (float)options.MinimumIdentity
            && joiner.Covers(pair.OnShorter, pair.Shorter, options.MinimumCoverage)
        );
        ranked.Sort(ProteinPair.BestFirst, context);
        void Each(Action<ProteinPair> take)
        {
            for (int index = 0; index < ranked.Count; index++)
            {
                context.PollAt(index);
                take(ranked[index]);
            }
        }

        Each(pair =>
            joiner.JoinIfBothCovered(pair, Math.Max(FullCoverage, options.MinimumCoverage), sparesCutGenes: false)
        );
        Each(pair => joiner.JoinIfBothCovered(pair, options.MinimumCoverage, sparesCutGenes: true));

        // Each family so far may attach to one longer protein, so that a lone domain does not join all the proteins
        // that have it.
        int[] before = joiner.forest.Roots();
        bool[] hasAttached = new bool[lengths.Length];
        Each(pair =>
        {
            int family = before[pair.Shorter];
            hasAttached[family] = hasAttached[family] || joiner.Attach(pair);
        });
        return joiner.forest.Roots();
    }

    private bool Covers(Residues aligned, int protein, double percent) =>
        100.0 * aligned.Length >= percent * lengths[protein];

    private void JoinIfBothCovered(ProteinPair pair, double percent, bool sparesCutGenes)
    {
        if (
            Covers(pair.OnLonger, pair.Longer, percent)
            && Covers(pair.OnShorter, pair.Shorter, percent)
            && !(sparesCutGenes && forest.IsCut(pair))
        )
            forest.TryJoin(pair, narrows: true);
    }

    /// <summary>A cut gene says nothing of what its family shares, so both halves of one can join.</summary>
    private bool Attach(ProteinPair pair) =>
        forest.IsCut(pair)
            ? forest.TryJoin(pair, narrows: false)
            : pair.Identity >= PieceIdentity && forest.TryJoin(pair, narrows: true);
}
