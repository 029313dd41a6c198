using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Hits;

/// <summary>Genes of the families sought that follow one another on a chromosome, with only small gaps.</summary>
internal sealed class SoughtRun
{
    public SoughtRun(SoughtGenes sighting, Chromosome chromosome, List<SoughtGene> genes)
    {
        (SoughtGenes, Genes, Families) = (sighting, genes, FamiliesOf(genes));
        int length = StepsBetween(genes[0].Position, genes[^1].Position, chromosome) + 1;
        Stretch = new Stretch(chromosome, genes[0].Position - chromosome.First, length);
    }

    public SoughtGenes SoughtGenes { get; }

    public List<SoughtGene> Genes { get; }

    /// <summary>Those of its genes that are not broken, ascending.</summary>
    public int[] Families { get; }

    public Stretch Stretch { get; }

    /// <summary>The run, whose members are its genes that are not broken.</summary>
    public Region Region => field ??= RegionOf(Stretch, Members(), optional: null);

    public static int[] FamiliesOf(IEnumerable<SoughtGene> genes) =>
        Ascending(genes.Where(gene => !gene.IsBroken).Select(gene => gene.Family));

    public static int[] FamiliesOf(IEnumerable<SoughtRun> runs) => Ascending(runs.SelectMany(run => run.Families));

    public static IOrderedEnumerable<SoughtRun> FullestFirst(IEnumerable<SoughtRun> runs) =>
        runs.OrderByDescending(run => run.Families.Length);

    /// <summary>The run with some genes on either side. Given a flank, every gene with a family is a member.</summary>
    /// <param name="flank">How many on each side.</param>
    /// <param name="core">The families that are not optional. Null if none is.</param>
    public Region ToHit(int flank, HashSet<string>? core)
    {
        var (chromosome, offset, length) = Stretch;
        int before = Math.Min(flank, Region.Before);
        int after = Math.Min(flank, Region.After);
        int start = (offset - before + chromosome.GeneCount) % chromosome.GeneCount;
        var wide = new Stretch(chromosome, start, before + length + after);
        var table = SoughtGenes.Order.Table;
        bool HasFamily(int position) =>
            table.NameAt(position) != Gene.NoFamily && table.MatchAt(position)?.Evidence != GeneEvidence.Broken;
        var positions = Enumerable.Range(0, wide.Length).Select(wide.Position);
        return RegionOf(
            wide,
            flank == 0 ? Members() : [.. positions.Select(HasFamily)],
            core is null ? null : [.. positions.Select(position => !core.Contains(table.NameAt(position)))]
        );
    }

    private static int[] Ascending(IEnumerable<int> families)
    {
        int[] distinct = [.. families.Distinct()];
        Array.Sort(distinct);
        return distinct;
    }

    private static int StepsBetween(int from, int to, Chromosome chromosome) =>
        (to - from + chromosome.GeneCount) % chromosome.GeneCount;

    private bool[] Members()
    {
        bool[] members = new bool[Stretch.Length];
        foreach (var gene in Genes)
            members[StepsBetween(Genes[0].Position, gene.Position, Stretch.Chromosome)] = !gene.IsBroken;
        return members;
    }

    /// <summary>The region holds only these arrays, so that a hit keeps no other run alive.</summary>
    private Region RegionOf(Stretch stretch, bool[] members, bool[]? optional) =>
        new(SoughtGenes.Name, SoughtGenes.Order, stretch, index => members[index])
        {
            IsOptional = optional is null ? null : index => optional[index],
        };
}
