using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Spans;

/// <summary>The genomes of one search with their families as numbers.</summary>
internal sealed class NumberedGenomes
{
    private readonly GeneNumbering numbering;
    private readonly long genes;

    public NumberedGenomes(GeneOrder[] genomes, WorkContext context)
    {
        genes = genomes.Sum(genome => (long)genome.GeneCount);
        GenomeLimit.Search.Check(genomes.Length, genes);
        Orders = genomes;
        Names = DistinctNames.Of(genomes);
        numbering = new GeneNumbering(genomes, keepAll: true, context);
        Signed = [.. genomes.Select((_, genome) => numbering.Of(genome, context))];
    }

    public GeneOrder[] Orders { get; }

    public string[] Names { get; }

    /// <summary>A <see cref="SignedNumber"/> for each gene of each genome.</summary>
    public int[][] Signed { get; }

    public int Count => Orders.Length;

    /// <summary>One more than the largest family.</summary>
    public int FamilyCount => numbering.Count;

    public int NoFamily => numbering.NoFamily;

    public int CountWorkers(WorkContext context) =>
        genes < context.Thresholds.GenesToShareSearch ? 1 : Workers.CountFor(Count, context);

    /// <summary>The number of a family, or -1.</summary>
    public int Find(string family) => numbering.Find(family);

    /// <summary>A stretch as a region whose members are the genes that a cutter keeps.</summary>
    public Region RegionOf(int genome, Stretch stretch, PieceCutter cutter) =>
        new(Names[genome], Orders[genome], stretch, index => cutter.Keeps(Signed[genome][stretch.Position(index)]));
}
