namespace NestedIntervals.Genomes;

/// <summary>A line or circle of signed genes.</summary>
public sealed class Chromosome : ComparableValue
{
    private readonly GeneTable table;

    internal Chromosome(GeneTable table, int first, ChromosomeLayout layout, int index)
    {
        this.table = table;
        First = first;
        Layout = layout;
        Name = layout.Name ?? Wording.Digits(index + 1);
    }

    /// <summary>The name in the file, or else the chromosome's number in its genome.</summary>
    public string Name { get; }

    /// <summary>
    /// The accession with its version, by which genome browsers know the sequence, where a GenBank or EMBL file gives
    /// one.
    /// </summary>
    public string? Accession => Layout.Accession;

    /// <summary>Whether the last gene is next to the first.</summary>
    public bool IsCircular => Layout.IsCircular;

    /// <summary>The length in base pairs, where known.</summary>
    public long? BasePairs => Layout.BasePairs;

    /// <summary>The number of genes.</summary>
    public int GeneCount => Layout.GeneCount;

    /// <summary>The genes in order.</summary>
    public LazyList<Gene> Genes => new(GeneCount, index => table.GeneAt(First + index));

    /// <summary>The position of the first gene in the genome's <see cref="GeneTable"/>.</summary>
    internal int First { get; }

    internal ChromosomeLayout Layout { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    private protected override IEnumerable<object?> ComparedParts() =>
        new object?[] { Name, GeneCount, IsCircular, BasePairs, First }.Concat(Genes.SelectMany(ComparedPartsOf));

    private static object?[] ComparedPartsOf(Gene gene) =>
        [gene.Name.ToUpperInvariant(), gene.IsReversed, gene.Id.ToUpperInvariant(), gene.Start, gene.End];
}

/// <summary>
/// All that a chromosome is apart from its genes. Namesakes counts the earlier records of its file that have its name.
/// </summary>
internal readonly record struct ChromosomeLayout(
    int GeneCount,
    bool IsCircular,
    string? Name = null,
    long? BasePairs = null,
    string? Accession = null,
    int Namesakes = 0
)
{
    /// <summary>Whether the genes were cut out of a sequence that goes on before the first of them.</summary>
    public bool ContinuesBefore { get; init; }

    public bool ContinuesAfter { get; init; }
}
