using NestedIntervals.Genomes;

namespace NestedIntervals.Search;

/// <summary>One locus in a chain that grows from a single family, with the families that it adds.</summary>
public sealed class ClusterStep : ComparableValue
{
    private readonly Region region;
    private readonly Region? previous;

    internal ClusterStep(string locus, int step, Region region, Region? previous, int support) =>
        (Locus, Step, this.region, this.previous, Support) = (locus, step, region, previous, support);

    /// <summary>The locus that the chain leads to, as in Escherichia:4..9.</summary>
    public string Locus { get; }

    /// <summary>The place in the chain, from 1 for the single family.</summary>
    public int Step { get; }

    /// <summary>The first gene, counted from 1 among all those of the genome.</summary>
    public int First => region.Number(0);

    /// <summary>The last gene.</summary>
    public int Last => region.Number(region.Length - 1);

    /// <summary>The number of families.</summary>
    public int Size => FirstsNotIn(null).Count();

    /// <summary>The number of genomes in which these families are a cluster.</summary>
    public int Support { get; }

    /// <summary>The families, in this genome's order.</summary>
    public LazyList<string> Genes => region.Texts(FirstsNotIn(null), region.Table.NameAt);

    /// <summary>How many families this step adds.</summary>
    public int AddedCount => FirstsNotIn(previous).Count();

    /// <summary>The families that this step adds.</summary>
    public LazyList<string> AddedGenes => region.Texts(FirstsNotIn(previous), region.Table.NameAt);

    /// <summary><see cref="AddedGenes"/> for people, by this genome's symbols.</summary>
    public string AddedLabel => string.Join(" ", FirstsNotIn(previous).Select(region.LabelOf));

    /// <summary>The families.</summary>
    public override string ToString() => Genes.ToString();

    /// <summary>The first gene of each family that another region lacks.</summary>
    private IEnumerable<int> FirstsNotIn(Region? other)
    {
        var seen = new HashSet<string>(
            other is null ? [] : other.Texts(other.Members, other.Table.NameAt),
            StringComparer.OrdinalIgnoreCase
        );
        return region.Members.Where(index => seen.Add(region.Table.NameAt(region.Position(index))));
    }

    private protected override IEnumerable<object?> ComparedParts() =>
        [Locus, Step, First, Last, Support, .. InOneCase(Genes)];
}
