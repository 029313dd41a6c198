using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Genomes;

/// <summary>
/// The place of a cluster, a hit or an interval in one genome, as rows and figures need it. Its genes have the indexes
/// 0 to <see cref="Length"/> - 1, and those beside it run from -<see cref="Before"/> to <see cref="Length"/> +
/// <see cref="After"/> - 1.
/// </summary>
/// <param name="genome">The genome's name, made distinct from the others'.</param>
/// <param name="order">The genome, or for a serialised region an excerpt of it.</param>
/// <param name="stretch">The genes in <paramref name="order"/>.</param>
/// <param name="isMember">Tells by its index whether a gene belongs, and is not just inserted. Null if all do.</param>
/// <param name="source">Where an excerpt was cut from.</param>
internal sealed class Region(
    string genome,
    GeneOrder order,
    Stretch stretch,
    Func<int, bool>? isMember = null,
    Stretch? source = null
)
{
    public string Genome => genome;

    public GeneOrder Order => order;

    public GeneTable Table => order.Table;

    /// <summary>
    /// The region in its whole genome. Take only numbers and names from it, since an excerpt lacks the other genes.
    /// </summary>
    public Stretch Whole => source ?? stretch;

    public Chromosome Chromosome => Whole.Chromosome;

    public int Length => stretch.Length;

    /// <summary>
    /// For an interval, how the genome reads it: 1 as the reference does, -1 backwards, 0 rearranged.
    /// </summary>
    public int? Direction { get; init; }

    /// <summary>Tells by its index whether a member's family is outside the core. Null if none is.</summary>
    public Func<int, bool>? IsOptional { private get; init; }

    /// <summary>
    /// How many genes are at hand before the region. On a circle, they share the rest with <see cref="After"/>.
    /// </summary>
    public int Before => stretch.Chromosome.IsCircular ? (stretch.Chromosome.GeneCount - Length) / 2 : stretch.Offset;

    public int After => stretch.Chromosome.GeneCount - Length - Before;

    public IEnumerable<int> Members => Enumerable.Range(0, Length).Where(IsMember);

    public IEnumerable<int> Others => Enumerable.Range(0, Length).Where(index => !IsMember(index));

    /// <summary>The chromosome's length in base pairs, or failing that the end of the last gene at hand.</summary>
    public long ChromosomeEnd =>
        Chromosome.BasePairs ?? stretch.Chromosome.Genes.Max(gene => Math.Max(gene.Start ?? 0, gene.End ?? 0));

    /// <summary>Each chromosome of a genome as a region.</summary>
    public static IEnumerable<Region> AllOf(GeneOrder genome, string name) =>
        genome.Parts.Select(chromosome => new Region(name, genome, new Stretch(chromosome, 0, chromosome.GeneCount)));

    /// <summary>Where a gene is in <see cref="Table"/>.</summary>
    public int Position(int index) => stretch.Position(index);

    /// <summary>A gene's number among all those of its genome, from 1.</summary>
    public int Number(int index) => Whole.Position(index) + 1;

    /// <summary>The indexes of the genes, with up to <paramref name="flank"/> more on each side.</summary>
    public IEnumerable<int> IndexesWith(int flank) => Enumerable.Range(-Math.Min(flank, Before), LengthWith(flank));

    public int LengthWith(int flank) => Math.Min(flank, Before) + Length + Math.Min(flank, After);

    /// <summary>The shortest region that has some genes of this one or of its flanks, as its only members.</summary>
    public Region Around(HashSet<int> indexes)
    {
        int first = indexes.Min();
        var chromosome = stretch.Chromosome;
        var span = new Stretch(chromosome, Position(first) - chromosome.First, indexes.Max() - first + 1);
        return new Region(genome, order, span, index => indexes.Contains(first + index));
    }

    public bool IsMember(int index) => (uint)index < (uint)Length && (isMember?.Invoke(index) ?? true);

    public GeneRole RoleOf(int index) =>
        (uint)index >= (uint)Length ? GeneRole.Flanking
        : !IsMember(index) ? GeneRole.Inserted
        : IsOptional?.Invoke(index) == true ? GeneRole.Optional
        : GeneRole.Core;

    public string LabelOf(int index) => GeneNaming.LabelOf(Table, Position(index));

    /// <summary>A text for each of some genes, from its position.</summary>
    public LazyList<string> Texts(IEnumerable<int> indexes, Func<int, string> textAt)
    {
        int[] positions = [.. indexes.Select(Position)];
        return new(positions.Length, index => textAt(positions[index]));
    }

    public bool StartsContig(int index) => Whole.StartsContig(index);

    public bool EndsContig(int index) => Whole.EndsContig(index);

    /// <summary>How many bases the members span, if known.</summary>
    public long? CountBasePairs() =>
        BasePairs() is var (start, end) ? end - start + 1 + (end < start ? ChromosomeEnd : 0) : null;

    /// <summary>The bases that the members cover, if known. The end is less than the start across the origin.</summary>
    public (long Start, long End)? BasePairs()
    {
        long start = long.MaxValue;
        (bool IsPastOrigin, long Base) end = (false, 0);
        int? firstNumber = null;

        // Genes may lie inside one another, so the last gene need not end last.
        foreach (int index in Members)
        {
            int position = Position(index);
            if (!Table.HasCoordinatesAt(position))
                return null;
            bool isPastOrigin = Number(index) < (firstNumber ??= Number(index));
            var candidate = (isPastOrigin || Table.Ends![position] < Table.Starts![position], Table.Ends![position]);
            end = candidate.CompareTo(end) > 0 ? candidate : end;
            start = isPastOrigin ? start : Math.Min(start, Table.Starts![position]);
        }

        return end.IsPastOrigin && end.Base >= start ? (1, ChromosomeEnd) : (start, end.Base);
    }
}
