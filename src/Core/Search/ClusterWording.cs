using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>
/// A cluster's families in the order of its commonest arrangement, with what its loci most often call them. O(genes of
/// all loci).
/// </summary>
internal sealed class ClusterWording
{
    public ClusterWording(SearchScope scope, SlotMap map, FoundCluster cluster)
    {
        var genomes = scope.Genomes;
        var arrangements = new Commonest<ulong>();
        Dictionary<ulong, int> firstLoci = [];
        Dictionary<int, (Commonest<string> Symbols, Commonest<string> Products)> texts = [];
        (int Genome, List<int> Positions) Kept(int locus)
        {
            var (genome, stretch) = map.Locate(cluster.LocusAt(locus));
            return (
                genome,
                [
                    .. Enumerable
                        .Range(0, stretch.Length)
                        .Select(stretch.Position)
                        .Where(position => scope.Cutter.Keeps(genomes.Signed[genome][position])),
                ]
            );
        }

        for (int locus = 0; locus < cluster.Loci.Count; locus++)
        {
            var (genome, positions) = Kept(locus);
            var (signed, table) = (genomes.Signed[genome], genomes.Orders[genome].Table);
            ulong arrangement = Arrangement(positions, signed);
            arrangements.Add(arrangement);
            if (!firstLoci.ContainsKey(arrangement))
                firstLoci.Add(arrangement, locus);
            foreach (int position in table.Symbols is null && table.Products is null ? [] : positions)
            {
                int family = SignedNumber.Magnitude(signed[position]);
                if (!texts.TryGetValue(family, out var own))
                    texts.Add(family, own = (new(), new()));
                own.Symbols.Add(table.LabelAt(position));
                own.Products.Add(table.ProductAt(position));
            }
        }

        TypicalLocus = firstLoci[arrangements.Value];
        var (typical, order) = Kept(TypicalLocus);
        int[] genes = genomes.Signed[typical];

        // Read as it is transcribed.
        if (2 * order.Count(position => genes[position] < 0) > order.Count)
            order.Reverse();
        HashSet<int> seen = [];
        order.RemoveAll(position => !seen.Add(SignedNumber.Magnitude(genes[position])));
        Families = [.. order.Select(genomes.Orders[typical].Table.NameAt)];
        var said = order.ConvertAll(position =>
            texts.TryGetValue(SignedNumber.Magnitude(genes[position]), out var own) ? own : default
        );
        Labels = [.. said.Zip(Families, (own, name) => own.Symbols?.Value ?? name)];
        Products = [.. said.Select(own => own.Products?.Value ?? "")];
    }

    public int TypicalLocus { get; }

    public string[] Families { get; }

    public string[] Labels { get; }

    public string[] Products { get; }

    /// <summary>A hash of the order of the families, alike for both directions.</summary>
    private static ulong Arrangement(List<int> positions, int[] signed)
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;
        ulong forward = 0,
            backward = 0;
        for (int index = 0; index < positions.Count; index++)
        {
            forward = (forward * Multiplier) + SetTable.HashOf(SignedNumber.Magnitude(signed[positions[index]]));
            backward =
                (backward * Multiplier)
                + SetTable.HashOf(SignedNumber.Magnitude(signed[positions[positions.Count - 1 - index]]));
        }

        return Math.Min(forward, backward);
    }
}
