using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// The free genes in and near the loci of a growing cluster, filed by family. When a family joins, the walk goes on
/// from its genes alone, so a gene is filed once however long the cluster grows. It holds the road's marks from
/// <see cref="Survey"/> to <see cref="Clear"/>.
/// </summary>
internal sealed class Surroundings(FamilySites sites, int gap, long[] weights)
{
    private readonly GeneRoad road = sites.Road;

    /// <summary>Entry 0 stands for none. Each other one points at the one before of its family.</summary>
    private (Site Site, int Previous)[] entries = new (Site, int)[256];
    private int entryCount = 1;
    private readonly int[] lastEntries = new int[sites.FamilyCount];
    private readonly bool[] isMember = new bool[sites.FamilyCount];
    private readonly bool[] isNews = new bool[sites.FamilyCount];
    private readonly List<int> members = [];
    private readonly List<int> news = [];
    private readonly List<int> taken = [];

    /// <summary>For each genome, the last <see cref="Measure"/> that met it, and the genes that it met there.</summary>
    private readonly (long Measure, int Genes)[] lastMeasures = new (long, int)[weights.Length];
    private long measures;

    /// <summary>Files the genes in and around some loci.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Survey(int[] families, ClusterParts loci)
    {
        foreach (int family in families)
            AddMember(family);
        foreach (var locus in loci.All)
        {
            var first = new Site(loci.Genes[locus.First], locus.Genome);
            if (!road.IsMarked(first.Gene))
                File(first);
            Walk(first, GeneRoad.Backward);
            Walk(first, GeneRoad.Forward);
        }
    }

    /// <summary>Files the genes that come into reach now that some families have joined.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Extend(List<int> joined)
    {
        foreach (int family in joined)
            AddMember(family);
        foreach (int family in joined)
        {
            for (int entry = lastEntries[family]; entry != 0; entry = entries[entry].Previous)
            {
                Walk(entries[entry].Site, GeneRoad.Backward);
                Walk(entries[entry].Site, GeneRoad.Forward);
            }
        }
    }

    /// <summary>
    /// The families outside the cluster that gained a gene since the last call, and pass a test. The next call reuses
    /// the list, since a long cluster takes a step for every few families.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public List<int> TakeNews(Predicate<int> passes)
    {
        taken.Clear();
        foreach (int family in news)
        {
            isNews[family] = false;
            if (passes(family))
                taken.Add(family);
        }

        news.Clear();
        return taken;
    }

    /// <summary>The genomes in which a family is in or near a locus: how many, and their weight.</summary>
    [MethodImpl(Compile.Optimized)]
    public (int Genomes, long Weight) Measure(int family)
    {
        measures++;
        (int Genomes, long Weight) sum = (0, 0);
        for (int entry = lastEntries[family]; entry != 0; entry = entries[entry].Previous)
        {
            int genome = entries[entry].Site.Genome;
            int genes = GenesMeasuredIn(genome);
            if (genes == 0)
                sum = (sum.Genomes + 1, sum.Weight + weights[genome]);
            lastMeasures[genome] = (measures, genes + 1);
        }

        return sum;
    }

    /// <summary>The genes that the last <see cref="Measure"/> met in a genome.</summary>
    [MethodImpl(Compile.Inline)]
    public int GenesMeasuredIn(int genome) => lastMeasures[genome].Measure == measures ? lastMeasures[genome].Genes : 0;

    /// <summary>The number of families that the cluster has by now.</summary>
    public int MemberCount => members.Count;

    [MethodImpl(Compile.Optimized)]
    public void Clear()
    {
        for (; entryCount > 1; entryCount--)
        {
            int gene = entries[entryCount - 1].Site.Gene;
            road.Unmark(gene);
            lastEntries[road.FamilyAt(gene)] = 0;
        }

        foreach (int family in members)
            isMember[family] = false;
        members.Clear();
        TakeNews(_ => false);
    }

    [MethodImpl(Compile.Inline)]
    private void AddMember(int family)
    {
        members.Add(family);
        isMember[family] = true;
    }

    /// <summary>
    /// Goes on until the gap is too wide, or until a member that is filed, which has a walk of its own.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private void Walk(Site from, int direction)
    {
        int gene = from.Gene;
        int noFamily = road.Genomes.NoFamily;
        for (int between = 0; between <= gap && (gene = road.Step(gene, direction)) != GeneRoad.Nowhere; between++)
        {
            int family = road.FamilyAt(gene);
            if (road.IsTaken(gene) || family == noFamily)
                continue;
            if (!road.IsMarked(gene))
                File(new Site(gene, from.Genome));
            else if (isMember[family])
                return;
            if (isMember[family])
                between = -1;
        }
    }

    [MethodImpl(Compile.Inline)]
    private void File(Site site)
    {
        int family = road.FamilyAt(site.Gene);
        if (entryCount == entries.Length)
            Array.Resize(ref entries, 2 * entryCount);
        road.Mark(site.Gene);
        entries[entryCount] = (site, lastEntries[family]);
        lastEntries[family] = entryCount++;
        if (isMember[family] || isNews[family])
            return;
        isNews[family] = true;
        news.Add(family);
    }
}
