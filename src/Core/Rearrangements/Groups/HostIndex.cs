namespace NestedIntervals.Rearrangements.Groups;

/// <summary>
/// Narrows down the orders in which a partial one may fit, so that not every pair has to be tried. It may name too
/// many, and never too few.
/// </summary>
/// <remarks>
/// A host has the partial order's rarest gene. It also reads like the order's longest chromosome from that one's first
/// gene on, but for genes that the order lacks. So the readings from a gene lie in a trie, where hosts that read alike
/// are kept or dropped together. The trie grows only where it is walked, and a walk gives up once it has cost as much
/// as trying the holders of the rarest gene would. Memory is O(genes of the hosts).
/// </remarks>
/// <param name="few">Up to this many hosts are quicker to try than to narrow down.</param>
internal sealed class HostIndex(int few)
{
    private readonly List<OrderType> hosts = [];
    private readonly Dictionary<int, Holders> holdersByGene = [];

    /// <summary>The trie of each signed gene, and how many of that gene's places have been put into it.</summary>
    private readonly Dictionary<int, (Branch Root, int PlacesTaken)> tries = [];
    private int hostsIndexed;

    public void Add(OrderType host) => hosts.Add(host);

    public IEnumerable<OrderType> CandidatesFor(OrderType partial)
    {
        if (hosts.Count <= few)
            return hosts;
        for (; hostsIndexed < hosts.Count; hostsIndexed++)
            NotePlaces(hostsIndexed);

        List<Reading>? rarest = null;
        foreach (int gene in partial.Copies.Keys)
        {
            if (!holdersByGene.TryGetValue(gene, out var holders))
                return [];
            if (rarest is null || holders.Places.Count < rarest.Count)
                rarest = holders.Places;
        }

        var readings = rarest!.Count <= few ? rarest : Walk(partial, (long)rarest.Count * partial.GeneCount) ?? rarest;
        return readings
            .Where(reading => Covers(reading.GeneBits, partial))
            .Select(reading => reading.Host)
            .Distinct()
            .Select(host => hosts[host]);
    }

    private static bool Covers(ulong geneBits, OrderType partial) => (partial.GeneBits & ~geneBits) == 0;

    private void NotePlaces(int host)
    {
        foreach (var chromosome in hosts[host].Chromosomes)
        {
            for (int position = 0; position < chromosome.Codes.Length; position++)
            {
                int gene = CanonicalChromosome.GeneOf(chromosome.Codes[position]);
                if (!holdersByGene.TryGetValue(gene, out var holders))
                    holdersByGene.Add(gene, holders = new Holders());
                holders.Places.Add(new Reading(host, hosts[host].GeneBits, chromosome, position, IsBackward: false));
                holders.MostCopies = Math.Max(holders.MostCopies, hosts[host].CopiesOf(gene));
            }
        }
    }

    /// <summary>The readings that agree with the order's longest chromosome. Null after too many steps.</summary>
    private List<Reading>? Walk(OrderType partial, long mostSteps)
    {
        int[] wanted = partial.Chromosomes.OrderByDescending(part => part.Codes.Length).First().Codes;
        bool MayLack(int gene) => partial.CopiesOf(gene) < holdersByGene[gene].MostCopies;

        List<Reading> found = [];
        Stack<(Branch Branch, int Matched)> open = new([(RootOf(wanted[0]), 1)]);
        for (long steps = 0; open.Count > 0; )
        {
            var (branch, matched) = open.Pop();
            bool isAllMatched = matched == wanted.Length;
            if (isAllMatched || (branch.Children is null && branch.Waiting.Count <= few))
                found.AddRange(branch.Waiting);
            else
                branch.PassDown();
            if (branch.Children is null)
                continue;
            if ((steps += branch.Children.Count) > mostSteps)
                return null;
            foreach (var child in branch.Children)
            {
                if (!Covers(child.Value.GeneBits, partial))
                    continue;
                if (!isAllMatched && child.Key == wanted[matched])
                    open.Push((child.Value, matched + 1));
                else if (isAllMatched || (child.Key != Reading.Ended && MayLack(CanonicalChromosome.GeneOf(child.Key))))
                    open.Push((child.Value, matched));
            }
        }

        return found;
    }

    /// <summary>Every place of a gene, read in the direction in which it has the given sign.</summary>
    private Branch RootOf(int code)
    {
        var (root, taken) = tries.TryGetValue(code, out var trie) ? trie : (new Branch(depth: 1), 0);
        var places = holdersByGene[CanonicalChromosome.GeneOf(code)].Places;
        for (; taken < places.Count; taken++)
            root.Waiting.Add(places[taken] with { IsBackward = places[taken].CodeAt(0) != code });
        tries[code] = (root, taken);
        return root;
    }

    /// <summary>A host's chromosome, from one of its genes on.</summary>
    private readonly record struct Reading(
        int Host,
        ulong GeneBits,
        CanonicalChromosome Chromosome,
        int Start,
        bool IsBackward
    )
    {
        public const int Ended = -1;

        public int CodeAt(int depth)
        {
            int size = Chromosome.Codes.Length;
            int position = IsBackward ? Start - depth : Start + depth;
            if (Chromosome.IsCircular ? depth >= size : position < 0 || position >= size)
                return Ended;
            int code = Chromosome.Codes[(position + size) % size];
            return IsBackward ? CanonicalChromosome.Reversed(code) : code;
        }
    }

    private sealed class Holders
    {
        public List<Reading> Places { get; } = [];

        /// <summary>The most copies of the gene in one host.</summary>
        public int MostCopies { get; set; }
    }

    /// <summary>
    /// The readings that share their first genes. Each waits in one branch, the deepest so far needed.
    /// </summary>
    private sealed class Branch(int depth)
    {
        public List<Reading> Waiting { get; private set; } = [];

        /// <summary>The <see cref="OrderType.GeneBits"/> of all the hosts in this branch together.</summary>
        public ulong GeneBits { get; private set; }

        /// <summary>The branches by their next signed gene. Null until readings have been passed down.</summary>
        public Dictionary<int, Branch>? Children { get; private set; }

        public void PassDown()
        {
            Children ??= [];
            if (Waiting.Count == 0)
                return;
            foreach (var reading in Waiting)
            {
                int code = reading.CodeAt(depth);
                if (!Children.TryGetValue(code, out var child))
                    Children.Add(code, child = new Branch(depth + 1));
                child.Waiting.Add(reading);
                child.GeneBits |= reading.GeneBits;
            }

            Waiting = [];
        }
    }
}
