using NestedIntervals.Genomes;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// Sorts genomes into types of order in O(genes), and then tries each partial type against each fuller one.
/// </summary>
internal sealed class Grouping(PreparedGenomes genomes, WorkContext context)
{
    private readonly Dictionary<int, string> geneNames = [];

    public List<GeneOrderGroup> Groups()
    {
        if (genomes.Names.Length == 0)
            throw new GeneOrderException(ErrorCode.TooFewGenomes, "No genome was given.");
        var types = DistinctOrders();
        var usual = UsualContent(types);
        foreach (var type in types)
            type.IsPartial =
                usual.Copies.Any(gene => type.CopiesOf(gene.Key) == 0)
                || (!type.IsClosed && usual.IsClosed && type.Order.Parts.Length > usual.Order.Parts.Length);

        // Longer partial orders come first, so that a shorter one can be listed with one of them that fits no full
        // order.
        var listed = types.FindAll(type => !type.IsPartial);
        var fitting = types.ToDictionary(type => type, _ => new List<string>());
        foreach (var partial in types.Where(type => type.IsPartial).OrderByDescending(type => type.GeneCount))
        {
            context.Poll();
            var hosts = listed.FindAll(partial.FitsIn);
            hosts.ForEach(host => fitting[host].AddRange(partial.Names));
            if (hosts.Count == 0)
                listed.Add(partial);
        }

        var places = genomes
            .Names.Select((name, index) => (name, index))
            .ToDictionary(genome => genome.name, genome => genome.index, StringComparer.Ordinal);
        return
        [
            .. listed
                .OrderBy(type => type.IsPartial)
                .ThenByDescending(type => type.Names.Count)
                .ThenBy(type => places[type.Names[0]])
                .Select(
                    (type, index) =>
                        new GeneOrderGroup(
                            index + 1,
                            type,
                            fitting[type].OrderBy(name => places[name]),
                            Surplus(usual, type),
                            Surplus(type, usual)
                        )
                ),
        ];
    }

    /// <summary>
    /// An order with the commonest set of genes, and among those the largest. Closed circles decide, if there are any.
    /// </summary>
    private static OrderType UsualContent(List<OrderType> types) =>
        (types.Exists(type => type.IsClosed) ? types.Where(type => type.IsClosed) : types)
            .GroupBy(type =>
                type.Copies.Aggregate(0UL, (hash, gene) =>
                    hash + (Hashing.Mix((ulong)gene.Key + 1) * (ulong)gene.Value)
                )
            )
            .OrderByDescending(alike => alike.Sum(type => type.Names.Count))
            .ThenByDescending(alike => alike.First().GeneCount)
            .First()
            .First();

    private List<OrderType> DistinctOrders()
    {
        var numbering = new GeneNumbering(genomes.Matched, keepAll: false, context);
        Dictionary<OrderType, OrderType> known = [];
        List<OrderType> types = [];
        for (int genome = 0; genome < genomes.Names.Length; genome++)
        {
            context.Report("Grouping orders", genome, genomes.Names.Length);
            int[] numbers = numbering.Of(genome, context);
            var order = new OrderType(genomes.Shown[genome], numbers, numbering.NoFamily, genomes.HasCircle);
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

            type.Add(genomes.Names[genome], order);
        }

        return types;
    }

    private void NoteNames(GeneOrder genome, int[] numbers)
    {
        for (int position = 0; position < numbers.Length; position++)
        {
            if (!geneNames.ContainsKey(SignedNumber.Magnitude(numbers[position])))
                geneNames.Add(SignedNumber.Magnitude(numbers[position]), genome.Table.NameAt(position));
        }
    }

    private IEnumerable<string> Surplus(OrderType type, OrderType other) =>
        type.Copies.SelectMany(gene =>
            Enumerable.Repeat(geneNames[gene.Key], Math.Max(0, gene.Value - other.CopiesOf(gene.Key)))
        );
}
