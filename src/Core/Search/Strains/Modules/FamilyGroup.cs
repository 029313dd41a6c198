using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Strains.Modules;

/// <summary>Some accessory families, and how many of them each genome has.</summary>
internal sealed class FamilyGroup
{
    /// <summary>
    /// For each genome, the families that it has, and those of them that lie away from contigs' ends.
    /// </summary>
    private readonly Dictionary<int, (int Held, int Inside)> counts = [];
    private long inside;

    public List<int> Families { get; } = [];

    /// <summary>The sum of the families' keys, which breaks ties.</summary>
    public ulong Key { get; private set; }

    /// <summary>The sum of the families' numbers of genomes.</summary>
    public long Holdings { get; private set; }

    public static FamilyGroup Of(int family, ulong key, IEnumerable<(int Genome, bool IsInside)> holders)
    {
        var group = new FamilyGroup { Key = key, Families = { family } };
        foreach (var (genome, isInside) in holders)
            group.Count(genome, (1, isInside ? 1 : 0));
        return group;
    }

    /// <summary>
    /// Over all pairs of a family from each group: of the genomes that have either, the share that has both. A genome
    /// that has one at the end of a contig does not count against the pair. O(genomes of the rarer group).
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public double AgreementWith(FamilyGroup other)
    {
        if (other.counts.Count < counts.Count)
            return other.AgreementWith(this);
        long both = 0;
        long one = (inside * other.Families.Count) + (other.inside * Families.Count);
        foreach (var own in counts)
        {
            if (!other.counts.TryGetValue(own.Key, out var theirs))
                continue;
            both += (long)own.Value.Held * theirs.Held;
            one -= ((long)own.Value.Inside * theirs.Held) + ((long)theirs.Inside * own.Value.Held);
        }

        return (double)both / (both + one);
    }

    /// <summary>Takes all the families of another group, which is then empty.</summary>
    public void Absorb(FamilyGroup other)
    {
        foreach (var theirs in other.counts)
            Count(theirs.Key, theirs.Value);
        Families.AddRange(other.Families);
        Key += other.Key;
        other.Families.Clear();
        other.counts.Clear();
    }

    [MethodImpl(Compile.Inline)]
    private void Count(int genome, (int Held, int Inside) more)
    {
        counts.TryGetValue(genome, out var old);
        counts[genome] = (old.Held + more.Held, old.Inside + more.Inside);
        Holdings += more.Held;
        inside += more.Inside;
    }
}
