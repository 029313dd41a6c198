using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Neighbours;

/// <summary>
/// Finds the parts of one set of families at a time, among the genes that are not taken. A part with k of n families
/// must hold one of any n − k + 1 of them, so only the genes of the rarest are visited.
/// </summary>
internal sealed class PartFinder
{
    private const byte Outside = 0;
    private const byte Optional = 1;
    private const byte Core = 2;

    private readonly FamilySites sites;
    private readonly GeneRoad road;
    private readonly int gap;
    private readonly byte[] roles;
    private readonly List<int> marked = [];

    /// <summary>For each family, the last count that met it, so that copies count once.</summary>
    private readonly long[] lastCounts;
    private long counts;

    /// <summary>For each family, its genes at the ends of contigs.</summary>
    private readonly List<Site>?[] endSites;

    /// <summary>For each genome, the last search that met a gene at a contig's end, and the first such gene.</summary>
    private readonly (long Search, Site Site)[] firstAtEnds;
    private long searches;
    private FamilySet chosen = new([], []);

    [MethodImpl(Compile.Optimized)]
    public PartFinder(FamilySites sites, int gap)
    {
        (this.sites, road, this.gap) = (sites, sites.Road, gap);
        roles = new byte[sites.FamilyCount];
        lastCounts = new long[sites.FamilyCount];
        firstAtEnds = new (long, Site)[road.Genomes.Count];
        endSites = new List<Site>?[sites.FamilyCount];
        for (int genome = 0; genome < road.Genomes.Count; genome++)
        {
            for (int gene = road.Starts[genome]; gene < road.Starts[genome + 1]; gene++)
            {
                if (road.IsAtContigEnd(gene))
                    (endSites[road.FamilyAt(gene)] ??= []).Add(new Site(gene, genome));
            }
        }
    }

    /// <summary>Makes some families the ones in hand.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Choose(FamilySet families)
    {
        foreach (int family in chosen.All)
            roles[family] = Outside;
        chosen = families;
        foreach (int family in families.All)
            roles[family] = Optional;
        foreach (int family in families.Core)
            roles[family] = Core;
    }

    /// <summary>Finds the parts with more than half of the core, sorted.</summary>
    public void FindLoci(ClusterParts loci) => Find(loci, chosen.Core, Core, LeastInLocus);

    /// <summary>The same for the two families of a link, in O(its meetings).</summary>
    [MethodImpl(Compile.Optimized)]
    public void FindLoci(Link link, ClusterParts loci)
    {
        loci.Clear();
        foreach (var meeting in link.Meetings)
        {
            if (!road.IsTaken(meeting.Gene))
                AddIfLarge(new Site(meeting.Gene, road.GenomeOf(meeting.Gene)), loci, Core, LeastInLocus);
        }

        Unmark();
        loci.Sort();
    }

    /// <summary>Finds the parts with at least so many families of any kind.</summary>
    public void FindPartsOf(int families, ClusterParts parts) => Find(parts, chosen.All, Optional, families);

    /// <summary>
    /// Adds to the loci the parts at contig ends of the genomes that are <see cref="PresenceState.Split"/>.
    /// </summary>
    public void AddSplitParts(ClusterParts loci)
    {
        var atEnds = FindPartsAtEnds();
        if (atEnds.All.Count < 2)
            return;
        var lociOf = loci.All.ToLookup(locus => locus.Genome);
        foreach (var parts in atEnds.All.GroupBy(part => part.Genome).Where(parts => parts.Count() > 1))
        {
            int inBestLocus = lociOf[parts.Key].Select(locus => Count(loci.Genes, locus, Core)).DefaultIfEmpty().Max();
            int together = SplitEvidence.CountCore(
                chosen.Core,
                [.. parts.Select(part => CoreOf(atEnds, part))],
                family => sites.CopiesIn(family, parts.Key),
                road.Genomes.Orders[parts.Key]
            );
            if (PresenceRule.StateOf(chosen.Core.Length, inBestLocus, together, together) != PresenceState.Split)
                continue;
            foreach (
                var part in parts.Where(part =>
                    Count(atEnds.Genes, part, Core) is > 0 and var held && held < LeastInLocus
                )
            )
            {
                loci.All.Add(new ClusterPart(part.Genome, loci.Genes.Count, loci.Genes.Count + part.End - part.First));
                loci.Genes.AddRange(atEnds.GenesOf(part));
            }
        }

        loci.Sort();
    }

    private int LeastInLocus => PresenceRule.LeastInLocus(chosen.Core.Length);

    [MethodImpl(Compile.Optimized)]
    private void Find(ClusterParts parts, int[] families, byte leastRole, int leastFamilies)
    {
        parts.Clear();
        int[] rarestFirst = [.. families];
        Array.Sort(Array.ConvertAll(families, sites.CountOf), rarestFirst);
        for (int rank = 0; rank <= families.Length - leastFamilies; rank++)
        {
            for (int site = sites.First(rarestFirst[rank]), end = sites.End(rarestFirst[rank]); site < end; site++)
            {
                if (!road.IsTaken(sites.All[site].Gene))
                    AddIfLarge(sites.All[site], parts, leastRole, leastFamilies);
            }
        }

        Unmark();
        parts.Sort();
    }

    [MethodImpl(Compile.Optimized)]
    private void AddIfLarge(Site site, ClusterParts parts, byte leastRole, int leastFamilies)
    {
        if (Trace(site, parts.Genes) is not { } part)
            return;
        if (part.End - part.First >= leastFamilies && Count(parts.Genes, part, leastRole) >= leastFamilies)
            parts.All.Add(part);
        else
            parts.Genes.RemoveRange(part.First, part.End - part.First);
    }

    private HashSet<int> CoreOf(ClusterParts parts, ClusterPart part) =>
        [.. parts.GenesOf(part).Select(road.FamilyAt).Where(family => roles[family] == Core)];

    /// <summary>Only of the genomes with two genes at ends, which are few, and are found without the road.</summary>
    [MethodImpl(Compile.Optimized)]
    private ClusterParts FindPartsAtEnds()
    {
        var parts = new ClusterParts();
        searches++;
        foreach (int family in chosen.All)
        {
            for (int index = 0; index < endSites[family]?.Count; index++)
            {
                var site = endSites[family]![index];
                ref var first = ref firstAtEnds[site.Genome];
                if (first.Search != searches)
                {
                    first = (searches, site);
                    continue;
                }

                if (Trace(first.Site, parts.Genes) is { } earlier)
                    parts.All.Add(earlier);
                if (Trace(site, parts.Genes) is { } part)
                    parts.All.Add(part);
            }
        }

        Unmark();
        return parts;
    }

    /// <summary>
    /// Lists and marks the genes of the part around a site. Null if the site is taken, or was traced before.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private ClusterPart? Trace(Site site, List<int> genes)
    {
        if (road.IsTaken(site.Gene) || road.IsMarked(site.Gene))
            return null;
        int start = site.Gene;
        int before;
        while ((before = NextMember(start, GeneRoad.Backward)) != GeneRoad.Nowhere && before != site.Gene)
            start = before;
        if (before == site.Gene)
            start = StartOfRing(site.Gene);

        int first = genes.Count;
        for (
            int gene = start;
            gene != GeneRoad.Nowhere && !road.IsMarked(gene);
            gene = NextMember(gene, GeneRoad.Forward)
        )
        {
            road.Mark(gene);
            marked.Add(gene);
            genes.Add(gene);
        }

        return new ClusterPart(site.Genome, first, genes.Count);
    }

    /// <summary>A part that goes all round a circle opens at its widest gap, wherever the file starts.</summary>
    private int StartOfRing(int member)
    {
        (int Gap, ulong Key, int Gene) best = (-1, 0, member);
        int gene = member;
        do
        {
            int next = NextMember(gene, GeneRoad.Forward);
            int between = 0;
            for (
                int other = road.Step(gene, GeneRoad.Forward);
                other != next;
                other = road.Step(other, GeneRoad.Forward)
            )
                between++;
            var opening = (between, sites.KeyOf(road.FamilyAt(gene), road.FamilyAt(next)), next);
            best = opening.CompareTo(best) > 0 ? opening : best;
            gene = next;
        } while (gene != member);
        return best.Gene;
    }

    [MethodImpl(Compile.Inline)]
    private int NextMember(int gene, int direction)
    {
        for (int between = 0; between <= gap && (gene = road.Step(gene, direction)) != GeneRoad.Nowhere; between++)
        {
            if (roles[road.FamilyAt(gene)] != Outside && !road.IsTaken(gene))
                return gene;
        }

        return GeneRoad.Nowhere;
    }

    /// <summary>The different families of a part that have at least some role.</summary>
    [MethodImpl(Compile.Optimized)]
    private int Count(List<int> genes, ClusterPart part, byte leastRole)
    {
        counts++;
        int found = 0;
        for (int index = part.First; index < part.End; index++)
        {
            int family = road.FamilyAt(genes[index]);
            found += roles[family] >= leastRole && lastCounts[family] != counts ? 1 : 0;
            lastCounts[family] = counts;
        }

        return found;
    }

    [MethodImpl(Compile.Optimized)]
    private void Unmark()
    {
        foreach (int gene in marked)
            road.Unmark(gene);
        marked.Clear();
    }
}
