using NestedIntervals.Genomes;

namespace NestedIntervals.Rearrangements.Groups;

/// <summary>
/// Sorts genomes into types of order in O(genes), and then lists each partial type with the fuller ones that it fits.
/// <see cref="HostIndex"/> keeps the pairs that are tried close to those that do fit.
/// </summary>
/// <param name="genomes">The genomes.</param>
/// <param name="areLoci">
/// Whether they are excerpts. A genome may lack any gene because its annotation missed it. A locus that lacks one is a
/// variant, unless its contig ends where the gene would lie.
/// </param>
/// <param name="context">Cancellation and progress.</param>
internal sealed class Grouping(PreparedGenomes genomes, bool areLoci, WorkContext context)
{
    private readonly Dictionary<int, string> geneNames = [];

    public List<GeneOrderGroup> Groups()
    {
        if (genomes.Names.Length == 0)
            throw new GeneOrderException(ErrorCode.TooFewGenomes, "No genome was given.");
        var types = DistinctOrders();
        var usual = UsualContent(types);
        var byPartial = types.ToLookup(type => IsPartial(type, usual));
        var unfit = ListWithHosts(byPartial[true], byPartial[false]);

        // In files that hold just one locus each, every locus lies at the ends of its contig and is still whole.
        var listed = byPartial[false]
            .Select(type => (Type: type, IsPartial: false))
            .Concat(unfit.Select(type => (Type: type, IsPartial: !areLoci || type.Chromosomes.Length > 1)));
        return
        [
            .. listed
                .OrderBy(one => one.IsPartial)
                .ThenByDescending(one => one.Type.Members.Count)
                .ThenBy(one => one.Type.Members[0])
                .Select((one, index) => GroupOf(index + 1, one.Type, one.IsPartial, usual)),
        ];
    }

    /// <summary>
    /// An order with the commonest set of genes, and among those the largest. Closed circles decide, if there are any.
    /// </summary>
    private static OrderType UsualContent(List<OrderType> types)
    {
        static ulong HashOfContent(OrderType type) =>
            type.Copies.Aggregate(0UL, (hash, gene) => hash + (SplitMix64.At(gene.Key) * (ulong)gene.Value));
        return (types.Exists(type => type.IsClosed) ? types.Where(type => type.IsClosed) : types)
            .GroupBy(HashOfContent)
            .OrderByDescending(alike => alike.Sum(type => type.Members.Count))
            .ThenByDescending(alike => alike.First().GeneCount)
            .First()
            .First();
    }

    private bool IsPartial(OrderType type, OrderType usual)
    {
        bool lacksGenes = usual.Copies.Keys.Any(gene => type.CopiesOf(gene) == 0);
        if (areLoci)
            return type.HasOpenEnd && (lacksGenes || type.Chromosomes.Length > 1);
        bool isInPieces = !type.IsClosed && usual.IsClosed && type.Order.Parts.Length > usual.Order.Parts.Length;
        return lacksGenes || isInPieces;
    }

    /// <summary>
    /// Makes each partial order a guest of all that it fits, and returns those that fit none. Longer ones go first, so
    /// that they can host shorter ones.
    /// </summary>
    private List<OrderType> ListWithHosts(IEnumerable<OrderType> partials, IEnumerable<OrderType> fulls)
    {
        var index = new HostIndex(context.Thresholds.FewHosts);
        foreach (var full in fulls)
            index.Add(full);
        List<OrderType> unfit = [];
        foreach (var partial in partials.OrderByDescending(type => type.GeneCount))
        {
            context.Poll();
            var hosts = index.CandidatesFor(partial).Where(host => partial.FitsIn(host, !areLoci)).ToList();
            hosts.ForEach(host => host.Guests.Add(partial));
            if (hosts.Count > 0)
                continue;
            unfit.Add(partial);
            index.Add(partial);
        }

        return unfit;
    }

    private List<OrderType> DistinctOrders()
    {
        var numbering = new GeneNumbering(genomes.Matched, keepAll: false, context);
        Dictionary<OrderType, OrderType> known = [];
        List<OrderType> types = [];
        for (int genome = 0; genome < genomes.Names.Length; genome++)
        {
            context.Report("Grouping orders", genome, genomes.Names.Length);
            int[] numbers = numbering.Of(genome, context);
            var order = OrderOf(genomes.Shown[genome], numbers, numbering.NoFamily);
            if (order.GeneCount == 0)
                throw new GeneOrderException(
                    ErrorCode.EmptyGenome,
                    $"No gene of {Wording.Quote(genomes.Names[genome])} has a family, so it has no order."
                );
            if (!known.TryGetValue(order, out var type))
            {
                types.Add(known[order] = type = order);
                NoteNames(genomes.Matched[genome], numbers);
            }

            type.Add(genome, order);
        }

        return types;
    }

    /// <summary>Takes a <see cref="SignedNumber"/> for each gene, and passes over those without a family.</summary>
    private OrderType OrderOf(GeneOrder genome, int[] numbers, int noFamily)
    {
        bool closesLine = genomes.HasCircle && genome.Parts.Length == 1;
        CanonicalChromosome Canonical(Chromosome part)
        {
            var codes = new ArraySegment<int>(numbers, part.First, part.GeneCount)
                .Where(gene => SignedNumber.Magnitude(gene) != noFamily)
                .Select(gene => (2 * SignedNumber.Magnitude(gene)) + SignedNumber.ReversedBit(gene));
            var openEnds = areLoci ? (!part.Layout.ContinuesBefore, !part.Layout.ContinuesAfter) : (true, true);
            return new CanonicalChromosome([.. codes], part.IsCircular || closesLine, openEnds);
        }

        return new OrderType(genome, genome.Parts.Select(Canonical));
    }

    private void NoteNames(GeneOrder genome, int[] numbers)
    {
        for (int position = 0; position < numbers.Length; position++)
        {
            if (!geneNames.ContainsKey(SignedNumber.Magnitude(numbers[position])))
                geneNames.Add(SignedNumber.Magnitude(numbers[position]), genome.Table.NameAt(position));
        }
    }

    private GeneOrderGroup GroupOf(int number, OrderType type, bool isPartial, OrderType usual)
    {
        int[] guests = [.. type.Guests.SelectMany(guest => guest.Members)];
        Array.Sort(guests);
        return new GeneOrderGroup(number, type.Order, isPartial)
        {
            Genomes = NamesOf([.. type.Members], genomes.Names),
            PartialGenomes = NamesOf(guests, genomes.Names),
            Missing = Lists.Of(Surplus(usual, type)),
            Extra = Lists.Of(Surplus(type, usual)),
        };

        static LazyList<string> NamesOf(int[] members, string[] names) =>
            new(members.Length, index => names[members[index]]);
    }

    private IEnumerable<string> Surplus(OrderType type, OrderType other) =>
        type
            .Copies.Where(gene => gene.Value > other.CopiesOf(gene.Key))
            .SelectMany(gene => Enumerable.Repeat(geneNames[gene.Key], gene.Value - other.CopiesOf(gene.Key)));
}
