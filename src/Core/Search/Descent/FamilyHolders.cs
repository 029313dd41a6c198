using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// The genomes that have each family, as bits. Only a common family stores them, from its first use, since there may be
/// a million rare ones. Safe on any thread.
/// </summary>
internal sealed class FamilyHolders(FamilySites sites)
{
    private readonly int words = GenomeBits.Words(sites.Road.Genomes.Count);
    private readonly Holders?[] stored = new Holders?[sites.FamilyCount];

    /// <summary>Room for the bits of a rare family. Each thread needs its own.</summary>
    public Holders NewSpare() => new(new ulong[words], new ulong[words]);

    /// <summary>
    /// Writes the genomes that would show whether two families are near: those that have both, unless both lie at
    /// contig ends.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void FindTelling(int one, int other, ulong[] telling, (Holders One, Holders Other) spares)
    {
        var (first, second) = (Of(one, spares.One), Of(other, spares.Other));
        for (int word = 0; word < telling.Length; word++)
        {
            ulong haveBoth = first.Anywhere[word] & second.Anywhere[word];
            ulong mayBeCut = first.AtEnds[word] & second.AtEnds[word];
            telling[word] = haveBoth & ~mayBeCut;
        }
    }

    private Holders Of(int family, Holders spare) =>
        sites.CountOf(family) > 4 * words ? stored[family] ??= Fill(NewSpare(), family) : Fill(spare, family);

    [MethodImpl(Compile.Optimized)]
    private Holders Fill(Holders holders, int family)
    {
        Array.Clear(holders.Anywhere, 0, words);
        Array.Clear(holders.AtEnds, 0, words);
        for (int site = sites.First(family), end = sites.End(family); site < end; site++)
        {
            var (gene, genome) = sites.All[site];
            GenomeBits.Add(holders.Anywhere, genome);
            if (sites.Road.IsAtContigEnd(gene))
                GenomeBits.Add(holders.AtEnds, genome);
        }

        return holders;
    }

    /// <summary>The genomes that have a family anywhere, and those that have it at the end of a contig.</summary>
    public sealed record Holders(ulong[] Anywhere, ulong[] AtEnds);
}
