using NestedIntervals.Genomes;

namespace NestedIntervals.Rearrangements.Groups;

/// <summary>
/// A gene order apart from how it is written, and the genomes that were found to have it. Two are equal if their orders
/// are.
/// </summary>
internal sealed class OrderType : IEquatable<OrderType>
{
    /// <param name="genome">The genome as it is shown.</param>
    /// <param name="chromosomes">Its chromosomes. Those without a gene are passed over.</param>
    public OrderType(GeneOrder genome, IEnumerable<CanonicalChromosome> chromosomes)
    {
        Order = genome;
        Chromosomes = [.. chromosomes.Where(part => part.Codes.Length > 0).OrderBy(part => part)];
        GeneCount = Chromosomes.Sum(part => part.Codes.Length);
        foreach (int code in Chromosomes.SelectMany(part => part.Codes))
            GeneBits |= 1UL << (CanonicalChromosome.GeneOf(code) % 64);
    }

    public GeneOrder Order { get; private set; }

    public CanonicalChromosome[] Chromosomes { get; }

    public int GeneCount { get; }

    /// <summary>
    /// A bit for each gene, which several may share. An order has all the bits of those that fit in it.
    /// </summary>
    public ulong GeneBits { get; }

    /// <summary>The indexes of the genomes with this order.</summary>
    public List<int> Members { get; } = [];

    /// <summary>The partial orders that fit in this one.</summary>
    public List<OrderType> Guests { get; } = [];

    /// <summary>The number of copies of each gene.</summary>
    public Dictionary<int, int> Copies => field ??= CountCopies();

    /// <summary>Whether some genome of this order came as closed circles, and so is no fragment.</summary>
    public bool IsClosed => Array.TrueForAll(Order.Parts, part => part.IsCircular);

    public bool HasOpenEnd => Array.Exists(Chromosomes, part => part.OpenEnds != (false, false));

    public void Add(int genome, OrderType equal)
    {
        Members.Add(genome);
        if (equal.IsClosed && !IsClosed)
            Order = equal.Order;
        for (int part = 0; part < Chromosomes.Length; part++)
            Chromosomes[part].CloseEndsAs(equal.Chromosomes[part]);
    }

    public int CopiesOf(int gene) => Copies.TryGetValue(gene, out int copies) ? copies : 0;

    /// <summary>Whether a fuller order holds each chromosome of this one.</summary>
    /// <param name="full">The fuller order.</param>
    /// <param name="mayHaveHoles">Whether the genes that this order lacks may lie between its own.</param>
    public bool FitsIn(OrderType full, bool mayHaveHoles)
    {
        if (GeneCount > full.GeneCount)
            return false;
        foreach (var gene in Copies)
        {
            if (gene.Value > full.CopiesOf(gene.Key))
                return false;
        }

        bool MayLack(int gene) => mayHaveHoles && CopiesOf(gene) < full.CopiesOf(gene);
        return Array.TrueForAll(Chromosomes, part =>
            Array.Exists(full.Chromosomes, whole => part.FitsIn(whole, MayLack))
        );
    }

    public bool Equals(OrderType? other) =>
        other is not null
        && Chromosomes.Length == other.Chromosomes.Length
        && Chromosomes.Zip(other.Chromosomes, (one, its) => one.CompareTo(its)).All(order => order == 0);

    public override bool Equals(object? obj) => Equals(obj as OrderType);

    public override int GetHashCode() =>
        Chromosomes.Aggregate(0UL, (hash, part) => SplitMix64.Mix(hash + Hashing.Of(part.Codes))).GetHashCode();

    private Dictionary<int, int> CountCopies()
    {
        var copies = new Dictionary<int, int>(GeneCount);
        foreach (int code in Chromosomes.SelectMany(part => part.Codes))
        {
            int gene = CanonicalChromosome.GeneOf(code);
            copies[gene] = copies.TryGetValue(gene, out int before) ? before + 1 : 1;
        }

        return copies;
    }
}
