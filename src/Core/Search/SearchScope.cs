using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Spans;
using NestedIntervals.Search.Strains.Backbones;

namespace NestedIntervals.Search;

/// <summary>The genomes and settings of one search, which its results go back to when they are read.</summary>
internal sealed class SearchScope
{
    private Backbone? backbone;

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

    /// <summary>
    /// The backbone that the search found, or else an estimate that is made when a result first needs it.
    /// </summary>
    public Backbone Backbone => backbone ?? FindBackbone(null, WorkContext.Silent);

    public Backbone FindBackbone(int? leastHolders, WorkContext context) =>
        backbone = Backbone.Find(Background.Sites, Census.Holders, leastHolders, context);

    /// <summary>
    /// Whether a tolerant cluster or a module has the size, the genes and the genomes that are wanted.
    /// </summary>
    public Func<FamilySet, ClusterParts, bool> FilterOf(ClusterOptions options)
    {
        HashSet<int>? wanted = options.Genes is null ? null : [.. options.Genes.Select(Genomes.Find)];
        HashSet<int>? references = options.References is null ? null : [.. options.References];
        return (families, loci) =>
            families.All.Length >= options.Sizes.Minimum
            && families.All.Length <= options.Sizes.Maximum
            && (wanted is null || Array.Exists(families.All, wanted.Contains))
            && (references is null || loci.All.Exists(locus => references.Contains(locus.Genome)));
    }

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
