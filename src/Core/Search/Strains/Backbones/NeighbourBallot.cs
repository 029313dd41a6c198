using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>
/// Counts which ends of markers face each other. Nearly all genomes agree, so the first partner of each end is counted
/// in an array, and only the others in a table.
/// </summary>
internal sealed class NeighbourBallot(int ends)
{
    private readonly (int Partner, int Votes)[] leading = new (int, int)[ends];
    private readonly Dictionary<(int End, int Partner), int> others = [];
    private long allVotes;

    [MethodImpl(Compile.Inline)]
    public void Add(int end, int other)
    {
        Vote(end, other);
        Vote(other, end);
        allVotes += 2;
    }

    /// <summary>
    /// The commonest partner of each end, and the share of the votes that went to those. One vote of each winner is
    /// left out, since it would agree with itself.
    /// </summary>
    /// <param name="keyOf">Breaks ties between partners.</param>
    public (int[] Winners, double Share) Count(Func<int, ulong> keyOf)
    {
        foreach (var entry in others)
        {
            var (end, partner) = entry.Key;
            var best = leading[end];
            if ((entry.Value, keyOf(partner)).CompareTo((best.Votes, keyOf(best.Partner))) > 0)
                leading[end] = (partner, entry.Value);
        }

        int[] winners = Array.ConvertAll(leading, best => best.Votes > 0 ? best.Partner : MarkerOrder.NoEnd);
        int own = winners.Count(winner => winner != MarkerOrder.NoEnd);
        long agreeing = leading.Sum(best => (long)best.Votes) - own;
        return (winners, allVotes == own ? 1 : (double)agreeing / (allVotes - own));
    }

    [MethodImpl(Compile.Inline)]
    private void Vote(int end, int partner)
    {
        ref var first = ref leading[end];
        if (first.Votes == 0 || first.Partner == partner)
            first = (partner, first.Votes + 1);
        else
            others[(end, partner)] = others.TryGetValue((end, partner), out int votes) ? votes + 1 : 1;
    }
}
