using NestedIntervals.Genomes;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// A gene order apart from how it is written, and the genomes that were found to have it. Two are equal if their orders
/// are.
/// </summary>
internal sealed class OrderType : IEquatable<OrderType>
{
    private readonly CanonicalChromosome[] chromosomes;

    /// <summary>
    /// Takes a genome as it is shown, with a <see cref="SignedNumber"/> for each gene. Genes without a family are
    /// passed over.
    /// </summary>
    public OrderType(GeneOrder genome, int[] numbers, int noFamily, bool closesLine)
    {
        Order = genome;
        int[] CodesOf(Chromosome part) =>
            [
                .. numbers
                    .Skip(part.First)
                    .Take(part.GeneCount)
                    .Where(gene => SignedNumber.Magnitude(gene) != noFamily)
                    .Select(gene => (2 * SignedNumber.Magnitude(gene)) + SignedNumber.ReversedBit(gene)),
            ];
        chromosomes =
        [
            .. genome
                .Parts.Select(part => new CanonicalChromosome(
                    CodesOf(part),
                    part.IsCircular || (closesLine && genome.Parts.Length == 1)
                ))
                .Where(part => part.Codes.Length > 0)
                .OrderBy(part => part),
        ];
    }

    public GeneOrder Order { get; private set; }

    public List<string> Names { get; } = [];

    /// <summary>The number of copies of each gene.</summary>
    public Dictionary<int, int> Copies =>
        field ??= chromosomes
            .SelectMany(part => part.Codes)
            .GroupBy(code => code >> 1)
            .ToDictionary(gene => gene.Key, gene => gene.Count());

    public int GeneCount => chromosomes.Sum(part => part.Codes.Length);

    /// <summary>Whether some genome of this order came as closed circles, and so is no fragment.</summary>
    public bool IsClosed => Array.TrueForAll(Order.Parts, part => part.IsCircular);

    public bool IsPartial { get; set; }

    public void Add(string name, OrderType member)
    {
        Names.Add(name);
        if (member.IsClosed && !IsClosed)
            Order = member.Order;
    }

    public int CopiesOf(int gene) => Copies.TryGetValue(gene, out int copies) ? copies : 0;

    /// <summary>
    /// Whether a fuller order, without the genes that this one lacks, holds each chromosome of this one.
    /// </summary>
    public bool FitsIn(OrderType full) =>
        Copies.All(gene => gene.Value <= full.CopiesOf(gene.Key))
        && Array.TrueForAll(chromosomes, part =>
            Array.Exists(full.chromosomes, whole => part.FitsIn(whole, gene => CopiesOf(gene) < full.CopiesOf(gene)))
        );

    public bool Equals(OrderType? other) =>
        other is not null
        && chromosomes.Length == other.chromosomes.Length
        && chromosomes.Zip(other.chromosomes, (one, its) => one.CompareTo(its)).All(order => order == 0);

    public override bool Equals(object? obj) => Equals(obj as OrderType);

    public override int GetHashCode() =>
        chromosomes.Aggregate(0UL, (hash, part) => Hashing.Mix(hash + Hashing.Of(part.Codes))).GetHashCode();
}
