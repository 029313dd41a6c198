namespace NestedIntervals.Genomes;

/// <summary>A genome: a name and chromosomes of signed genes. It never changes, so threads may share it.</summary>
public sealed class GeneOrder : ComparableValue
{
    internal GeneOrder(string name, GeneTable genes, IReadOnlyList<ChromosomeLayout> layouts, Provenance provenance)
    {
        if (genes.Count == 0)
            throw new GeneOrderException(
                ErrorCode.EmptyGenome,
                $"Genome {Wording.Quote(name)} has no genes.",
                provenance.Path
            );
        Limits.Check(genes.Count, Limits.GenesPerGenome, "genes in a genome", provenance.Path);

        Name = name;
        Table = genes;
        Provenance = provenance;
        Parts = new Chromosome[layouts.Count];
        for (int index = 0, first = 0; index < Parts.Length; first += layouts[index++].GeneCount)
            Parts[index] = new Chromosome(genes, first, layouts[index], index);
    }

    /// <summary>The genome's name.</summary>
    public string Name { get; }

    /// <summary>The number of genes on all chromosomes.</summary>
    public int GeneCount => Table.Count;

    /// <summary>The chromosomes, none of them empty.</summary>
    public LazyList<Chromosome> Chromosomes => new(Parts.Length, index => Parts[index]);

    /// <summary>The genes of all chromosomes in order.</summary>
    public LazyList<Gene> Genes => new(GeneCount, Table.GeneAt);

    /// <summary>False if the genome's file gave no strands, so that every gene was read as forward.</summary>
    public bool HasStrands => Provenance.HasStrands;

    /// <summary>The file that the genome was read from, if any.</summary>
    public string? Source => Provenance.Path;

    /// <summary>How the genome's file was understood. Null for a genome that was typed or computed.</summary>
    public GenomeReading? Reading => Provenance.Reading;

    internal GeneTable Table { get; }

    internal Chromosome[] Parts { get; }

    internal Provenance Provenance { get; }

    internal ChromosomeLayout[] Layouts => Array.ConvertAll(Parts, chromosome => chromosome.Layout);

    /// <summary>Makes a genome of one chromosome from signed numbers.</summary>
    /// <param name="name">The genome's name.</param>
    /// <param name="genes">The genes in order, negative on the minus strand.</param>
    /// <param name="topology">The shape of the chromosome.</param>
    public static GeneOrder FromNumbers(string name, IEnumerable<int> genes, Topology topology = Topology.Linear) =>
        Owning(name, genes.ToArray(), topology);

    /// <summary>The same genome with every chromosome in the given shape.</summary>
    /// <param name="topology">The shape.</param>
    public GeneOrder WithTopology(Topology topology) =>
        new(
            Name,
            Table,
            Array.ConvertAll(Layouts, layout => layout with { IsCircular = topology == Topology.Circular }),
            Provenance
        );

    /// <summary>The name.</summary>
    public override string ToString() => TextWatch.Report(this, Name);

    /// <summary>
    /// As <see cref="FromNumbers"/>, without a copy: the array must not change while the genome is in use.
    /// </summary>
    internal static GeneOrder Owning(string name, int[] genes, Topology topology)
    {
        // int.MinValue would pass for -0, so a genome that holds it gets names.
        string[]? names =
            Array.IndexOf(genes, int.MinValue) < 0
                ? null
                : Array.ConvertAll(genes, gene => Wording.Digits(Math.Abs((long)gene)));
        return new GeneOrder(
            name,
            new GeneTable(genes, names),
            new[] { new ChromosomeLayout(genes.Length, topology == Topology.Circular) },
            Provenance.Typed with
            {
                StrandsAreAssumed = true,
            }
        );
    }

    internal GeneOrder With(string? name = null, GeneTable? genes = null, Provenance? provenance = null) =>
        new(name ?? Name, genes ?? Table, Layouts, provenance ?? Provenance);

    /// <summary>The same genome with only some genes, which are asked for in order.</summary>
    internal GeneOrder Where(Func<int, bool> keeps, WorkContext context)
    {
        var kept = new List<int>();
        var layouts = new List<ChromosomeLayout>();
        foreach (var chromosome in Parts)
        {
            int before = kept.Count;
            for (int position = chromosome.First; position < chromosome.First + chromosome.GeneCount; position++)
            {
                context.PollAt(position);
                if (keeps(position))
                    kept.Add(position);
            }

            if (kept.Count > before)
                layouts.Add(chromosome.Layout with { GeneCount = kept.Count - before });
        }

        return new GeneOrder(Name, Table.Subset(kept), layouts, Provenance);
    }

    private protected override IEnumerable<object?> ComparedParts() =>
        new object?[] { Name, GeneCount, Source, HasStrands, Parts.Length }.Concat(Parts);
}
