using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Neighbours;

/// <summary>
/// Lists links without a table of all pairs. It visits the genes of one family at a time, and files their neighbours
/// in an array by family, which is small enough to stay in the cache. O(genes × gap).
/// </summary>
internal sealed class LinkScan
{
    private const int FamiliesInBatch = 64;
    private const int None = -1;

    private readonly FamilySites sites;
    private readonly int gap;
    private readonly Func<ulong, int, bool> isWanted;

    /// <summary>
    /// For each neighbouring family, the last of its entries, each of which points at the one before.
    /// </summary>
    private readonly int[] lastEntries;
    private readonly List<int> neighbours = [];
    private (Meeting Meeting, int Genome, int Previous)[] entries = new (Meeting, int, int)[256];
    private int entryCount;

    private LinkScan(FamilySites sites, int gap, Func<ulong, int, bool> isWanted)
    {
        (this.sites, this.gap, this.isWanted) = (sites, gap, isWanted);
        lastEntries = new int[sites.FamilyCount];
        for (int family = 0; family < lastEntries.Length; family++)
            lastEntries[family] = None;
    }

    /// <summary>The wanted links, by their families.</summary>
    /// <param name="sites">The genes.</param>
    /// <param name="gap">The most genes between two that are near.</param>
    /// <param name="isWanted">Judges a link by its key and its number of holders.</param>
    /// <param name="context">Cancellation and threads.</param>
    public static List<Link> Run(FamilySites sites, int gap, Func<ulong, int, bool> isWanted, WorkContext context)
    {
        int batches = (sites.FamilyCount + FamiliesInBatch - 1) / FamiliesInBatch;
        var scans = new LinkScan?[sites.Road.Genomes.CountWorkers(context)];
        var found = new List<Link>[batches];
        Workers.ForEach(batches, scans.Length, context, (worker, batch, own) =>
        {
            own.Report("Listing neighbours", batch, batches);
            var scan = scans[worker] ??= new LinkScan(sites, gap, isWanted);
            found[batch] = [];
            int end = Math.Min(sites.FamilyCount, (batch + 1) * FamiliesInBatch);
            for (int family = batch * FamiliesInBatch; family < end; family++)
            {
                scan.FileNeighbours(family);
                scan.EmptyInto(found[batch], family);
            }
        });
        return [.. found.SelectMany(links => links)];
    }

    /// <summary>The link of any two families, even if they are never adjacent. O(genes of the rarer × gap).</summary>
    [MethodImpl(Compile.Optimized)]
    public static Link Of(FamilySites sites, int gap, int one, int other)
    {
        var road = sites.Road;
        var (rarer, sought) = sites.CountOf(one) <= sites.CountOf(other) ? (one, other) : (other, one);
        List<Meeting> meetings = [];
        for (int site = sites.First(rarer), end = sites.End(rarer); site < end; site++)
        {
            int gene = sites.All[site].Gene;
            for (int direction = GeneRoad.Backward; direction <= GeneRoad.Forward; direction += 2)
            {
                int next = gene;
                for (
                    int steps = 1;
                    steps <= gap + 1 && (next = road.Step(next, direction)) != GeneRoad.Nowhere;
                    steps++
                )
                {
                    if (road.FamilyAt(next) == sought)
                        meetings.Add(new Meeting(gene, isAdjacent: steps == 1));
                }
            }
        }

        int holders = meetings
            .Where(meeting => meeting.IsAdjacent)
            .Select(meeting => road.GenomeOf(meeting.Gene))
            .Distinct()
            .Count();
        return new Link(Math.Max(one, other), Math.Min(one, other), sites.KeyOf(one, other), [.. meetings], holders);
    }

    /// <summary>A link is met from both its families, and filed only under the one with the higher number.</summary>
    [MethodImpl(Compile.Optimized)]
    private void FileNeighbours(int family)
    {
        var road = sites.Road;
        int noFamily = road.Genomes.NoFamily;
        for (int site = sites.First(family), end = sites.End(family); site < end; site++)
        {
            var (gene, genome) = sites.All[site];
            for (int direction = GeneRoad.Backward; direction <= GeneRoad.Forward; direction += 2)
            {
                int other = gene;
                for (
                    int between = 0;
                    between <= gap && (other = road.Step(other, direction)) != GeneRoad.Nowhere;
                    between++
                )
                {
                    int neighbour = road.FamilyAt(other);
                    if (neighbour < family && neighbour != noFamily)
                        File(neighbour, new Meeting(gene, isAdjacent: between == 0), genome);
                }
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private void File(int neighbour, Meeting meeting, int genome)
    {
        if (entryCount == entries.Length)
            Array.Resize(ref entries, 2 * entryCount);
        if (lastEntries[neighbour] == None)
            neighbours.Add(neighbour);
        entries[entryCount] = (meeting, genome, lastEntries[neighbour]);
        lastEntries[neighbour] = entryCount++;
    }

    [MethodImpl(Compile.Optimized)]
    private void EmptyInto(List<Link> links, int family)
    {
        neighbours.Sort();
        foreach (int neighbour in neighbours)
        {
            var (count, holders) = Count(neighbour);
            if (holders > 0 && sites.KeyOf(family, neighbour) is var key && isWanted(key, holders))
            {
                var meetings = new Meeting[count];
                for (int entry = lastEntries[neighbour]; entry != None; entry = entries[entry].Previous)
                    meetings[--count] = entries[entry].Meeting;
                links.Add(new Link(family, neighbour, key, meetings, holders));
            }

            lastEntries[neighbour] = None;
        }

        neighbours.Clear();
        entryCount = 0;
    }

    [MethodImpl(Compile.Inline)]
    private (int Meetings, int Holders) Count(int neighbour)
    {
        int meetings = 0;
        int holders = 0;
        int lastHolder = None;
        for (int entry = lastEntries[neighbour]; entry != None; entry = entries[entry].Previous, meetings++)
        {
            var (meeting, genome, _) = entries[entry];
            if (meeting.IsAdjacent && genome != lastHolder)
                (holders, lastHolder) = (holders + 1, genome);
        }

        return (meetings, holders);
    }
}
