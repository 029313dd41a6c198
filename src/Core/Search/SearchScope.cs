using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>The genomes and settings of one search, which its results go back to when they are read.</summary>
internal sealed class SearchScope
{
    public SearchScope(NumberedGenomes genomes, ClusterOptions options, WorkContext context)
    {
        (Genomes, Quorum, B) = (genomes, options.Quorum, options.B);
        Census = new FamilyCensus(genomes, context);
        Excluded = options.ExcludeGene is { } excludes ? FamiliesWhere(excludes, genomes, context) : [];
        var roles = Census.Roles(Quorum);
        foreach (int family in Excluded)
            roles[family] = Role.SetAside;
        Cutter = new PieceCutter(roles, options.MaximumGap, options.SameStrand);
        Background = new Background(genomes, options.MaximumGap, context);
    }

    public NumberedGenomes Genomes { get; }

    public FamilyCensus Census { get; }

    public PieceCutter Cutter { get; }

    public Background Background { get; }

    /// <summary>The file of each genome, where it has one.</summary>
    public string?[] Files => field ??= Array.ConvertAll(Genomes.Orders, genome => genome.Source);

    public ulong HashOfNames => field != 0 ? field : field = ResultId.Hash(Genomes.Names);

    public int Quorum { get; }

    public int B { get; }

    /// <summary>The families that the user has set aside.</summary>
    public int[] Excluded { get; }

    private static int[] FamiliesWhere(Func<string, bool> test, NumberedGenomes genomes, WorkContext context)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var genome in genomes.Orders)
        {
            context.Poll();
            names.UnionWith(Enumerable.Range(0, genome.GeneCount).Select(genome.Table.NameAt));
        }

        return [.. names.Where(test).Select(genomes.Find).Where(family => family >= 0)];
    }
}
