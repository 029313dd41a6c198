using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// How many of each genome's sampled links every other genome keeps, and how many it could have kept. A link is
/// unknown where a family is missing, or where both lie at contig ends. O(genomes² × sampled links / 64).
/// </summary>
internal sealed class Retention
{
    /// <summary>The breaks ascribed to two genomes with no known link, which would otherwise pass for twins.</summary>
    private const double PresumedBreaks = 20;

    private readonly FamilySites sites;
    private readonly List<SampledLink>[] samples;
    private readonly FamilyHolders holders;
    private readonly ushort[][] kept;
    private readonly ushort[][] known;

    public Retention(FamilySites sites, FamilyHolders holders, List<SampledLink>[] samples, WorkContext context)
    {
        (this.sites, this.holders, this.samples) = (sites, holders, samples);
        kept = new ushort[samples.Length][];
        known = new ushort[samples.Length][];
        Workers.ForEach(samples.Length, sites.Road.Genomes.CountWorkers(context), context, (_, genome, own) =>
        {
            own.Report("Comparing genomes", genome, samples.Length);
            CompareWithAll(genome);
        });
    }

    /// <summary>The negative logarithm of the share kept among the known links of both.</summary>
    public double Distance(int one, int other)
    {
        double unknown = 1 - Math.Max(ShareKnown(one, other), ShareKnown(other, one));
        double tried = known[one][other] + known[other][one] + (PresumedBreaks * unknown * unknown);
        return Math.Log((tried + 1) / (kept[one][other] + kept[other][one] + 1));
    }

    /// <summary>The share kept among all links of both, so that unknown ones count as lost.</summary>
    public double Likeness(int one, int other) =>
        (GenesKept(one, other) + GenesKept(other, one)) / (sites.Road.SizeOf(one) + sites.Road.SizeOf(other));

    private double ShareKnown(int of, int by) => (double)known[of][by] / Math.Max(1, samples[of].Count);

    private double GenesKept(int of, int by) =>
        (double)kept[of][by] / Math.Max(1, samples[of].Count) * sites.Road.SizeOf(of);

    [MethodImpl(Compile.Optimized)]
    private void CompareWithAll(int genome)
    {
        var keeping = new SetCounter(samples.Length);
        var knowing = new SetCounter(samples.Length);
        ulong[] spare = new ulong[GenomeBits.Words(samples.Length)];
        ulong[] knowers = new ulong[spare.Length];
        var spares = (holders.NewSpare(), holders.NewSpare());
        foreach (var sampled in samples[genome])
        {
            ulong[] keepers = sampled.Keepers(spare);
            holders.FindTelling(sampled.Link.One, sampled.Link.Other, knowers, spares);
            for (int word = 0; word < knowers.Length; word++)
                knowers[word] |= keepers[word];
            keeping.Add(keepers);
            knowing.Add(knowers);
        }

        kept[genome] = keeping.Take();
        known[genome] = knowing.Take();
    }
}
