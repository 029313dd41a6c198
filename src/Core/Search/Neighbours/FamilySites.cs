using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Neighbours;

/// <summary>
/// Where each family's genes are, genome after genome. Genes without a family have no sites. Built by a counting sort,
/// in O(genes).
/// </summary>
internal sealed class FamilySites
{
    private readonly int[] starts;
    private readonly ulong[] keys;
    private readonly int[] mostCopies;

    [MethodImpl(Compile.Optimized)]
    public FamilySites(GeneRoad road, WorkContext context)
    {
        Road = road;
        int noFamily = road.Genomes.NoFamily;
        starts = new int[FamilyCount + 1];
        for (int gene = road.Starts[road.Genomes.Count] - 1; gene >= 0; gene--)
            starts[road.FamilyAt(gene)]++;
        if (noFamily >= 0)
            starts[noFamily] = 0;
        for (int family = 1; family <= FamilyCount; family++)
            starts[family] += starts[family - 1];

        // Each start now stands at its family's end, and moves back as the family is filled.
        var all = All = new Site[starts[FamilyCount]];
        for (int genome = road.Genomes.Count - 1; genome >= 0; genome--)
        {
            context.Poll();
            for (int gene = road.Starts[genome + 1] - 1; gene >= road.Starts[genome]; gene--)
            {
                int family = road.FamilyAt(gene);
                if (family != noFamily)
                    all[--starts[family]] = new Site(gene, genome);
            }
        }

        keys = new ulong[FamilyCount];
        mostCopies = new int[FamilyCount];
        for (int family = 0; family < FamilyCount; family++)
        {
            keys[family] = CountOf(family) > 0 ? HashOf(NameOf(family)) : 0;
            for (int site = First(family), end = End(family), next; site < end; site = next)
            {
                next = NextGenome(site, end);
                mostCopies[family] = Math.Max(mostCopies[family], next - site);
            }
        }
    }

    public GeneRoad Road { get; }

    public int FamilyCount => Road.Genomes.FamilyCount;

    /// <summary>
    /// The sites of one family after another. Those of a family run from its First to before its End.
    /// </summary>
    public Site[] All { get; }

    [MethodImpl(Compile.Inline)]
    public int First(int family) => starts[family];

    [MethodImpl(Compile.Inline)]
    public int End(int family) => starts[family + 1];

    [MethodImpl(Compile.Inline)]
    public int CountOf(int family) => starts[family + 1] - starts[family];

    /// <summary>The most genes that any genome has of a family.</summary>
    public int MostCopiesOf(int family) => mostCopies[family];

    /// <summary>The genes that a genome has of a family. O(log genes of the family + the answer).</summary>
    [MethodImpl(Compile.Optimized)]
    public int CopiesIn(int family, int genome)
    {
        int site = First(family);
        for (int high = End(family); site < high; )
        {
            int middle = site + ((high - site) / 2);
            (site, high) = All[middle].Genome < genome ? (middle + 1, high) : (site, middle);
        }

        return site < End(family) && All[site].Genome == genome ? NextGenome(site, End(family)) - site : 0;
    }

    /// <summary>Where the sites in the next genome begin, for a walk through a family genome by genome.</summary>
    [MethodImpl(Compile.Inline)]
    public int NextGenome(int site, int end)
    {
        int genome = All[site].Genome;
        while (++site < end && All[site].Genome == genome)
            continue;
        return site;
    }

    [MethodImpl(Compile.Inline)]
    public bool AnyAtContigEnd(int site, int end)
    {
        while (site < end && !Road.IsAtContigEnd(All[site].Gene))
            site++;
        return site < end;
    }

    public string NameOf(int family)
    {
        var (gene, genome) = All[First(family)];
        return Road.Genomes.Orders[genome].Table.NameAt(gene - Road.Starts[genome]);
    }

    /// <summary>
    /// A hash of the family's name. It breaks ties, since numbers depend on the order of the genomes.
    /// </summary>
    public ulong KeyOf(int family) => keys[family];

    /// <summary>A hash of two families' names, in either order.</summary>
    [MethodImpl(Compile.Inline)]
    public ulong KeyOf(int one, int other) => SplitMix64.Mix(keys[one] + keys[other]);

    [MethodImpl(Compile.Optimized)]
    private static ulong HashOf(string name)
    {
        ulong hash = 0;
        foreach (char letter in name)
            hash = (hash + char.ToUpperInvariant(letter)) * SplitMix64.Gamma;
        return SplitMix64.Mix(hash);
    }
}
