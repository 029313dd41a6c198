using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>Says why a search cannot run or finds nothing, and what to change.</summary>
internal sealed class SearchAdvice(SearchScope scope, ClusterOptions options)
{
    private const string HowToGetFamilies =
        "Genes match by name. Outside organelles, give them families first, "
        + "with GeneFamilies.Resolve or GeneOrderReader with ReadOptions.OrthogroupPath.";

    private int[] Holders => scope.Census.Holders;

    private int KeptFamilies => Holders.Count(holders => holders >= scope.Quorum);

    private string Reach =>
        $"{Wording.Number(KeptFamilies)} of {Families(Holders.Count(holders => holders > 0))} "
        + $"{(KeptFamilies == 1 ? "reaches" : "reach")} the quorum of {Wording.Count(scope.Quorum, "genome")}";

    public static void BeforeSearch(GeneOrder[] genomes, ClusterOptions options, WorkContext context)
    {
        if (genomes.Length < options.Quorum)
        {
            throw new GeneOrderException(
                ErrorCode.TooFewGenomes,
                $"The quorum is {Wording.Count(options.Quorum, "genome")}, and only {Wording.Number(genomes.Length)} "
                    + $"{(genomes.Length == 1 ? "was" : "were")} given. "
                    + "Give more genomes, or lower ClusterOptions.Quorum."
            );
        }

        var unstranded = genomes.Where(genome => !genome.HasStrands).Select(genome => genome.Name).ToList();
        if (options.SameStrand && unstranded.Count > 0)
            context.Warn(
                $"No strands are given for {Wording.Examples(unstranded)}, so ClusterOptions.SameStrand "
                    + "has no effect in those genomes."
            );
        if (genomes.Length > 1)
            GenomeWarnings.BeforeAnalysis(genomes, IntervalKind.Common, context);
    }

    public static GeneOrderException TooMuch(int clusters, int size, ClusterOptions options) =>
        new(
            ErrorCode.LimitExceeded,
            $"The result would pass the limit of {Wording.Number(options.ResultLimit)} loci and families: "
                + $"there are {Wording.Count(clusters, "cluster")} of up to {Families(size)} already. "
                + "Most are variants of each other, and ClusterOptions.Tolerant gives each cluster once. "
                + "For the exact search, give fewer genomes, "
                + $"raise ClusterOptions.Quorum well above {Wording.Number(options.Quorum)}, "
                + "narrow the search with ClusterOptions.Genes, ClusterOptions.References or SizeRange.Minimum, "
                + "or raise ClusterOptions.ResultLimit."
        );

    public static string WhySlow(ClusterOptions options) =>
        "These genomes share long stretches, and the exact search visits every part of each, which may take minutes. "
        + (options.B > 1 ? "A lower ClusterOptions.B may be faster. " : "")
        + "ClusterOptions.Tolerant finds whole clusters in seconds.";

    public void OnSetAside(WorkContext context)
    {
        context.Detail(Reach + ".");
        for (int genome = 0; options.Strict && genome < scope.Genomes.Count; genome++)
        {
            int position = Array.FindIndex(scope.Genomes.Signed[genome], signed => !scope.Cutter.Keeps(signed));
            if (position < 0)
                continue;
            string id = scope.Genomes.Orders[genome].Table.IdAt(position);
            throw new GeneOrderException(
                ErrorCode.UnequalGeneContent,
                $"{Reach}. ClusterOptions.Strict forbids setting genes aside, "
                    + $"such as {Wording.Quote(id)} in {Wording.Quote(scope.Genomes.Names[genome])}.",
                token: id
            );
        }
    }

    public string WhyEmpty(ClusterFilter filter, List<FoundCluster> closed) =>
        $"No cluster was found. {Cause(filter.Largest, closed)}";

    private static string Families(int count) => count == 1 ? "1 family" : $"{Wording.Number(count)} families";

    private string Cause(int largest, List<FoundCluster> closed)
    {
        if (largest == 0)
            return WhyNoneExists();
        if (closed.Count > 0)
            return $"The smallest has {Families(closed[0].Size)}. Raise SizeRange.Maximum.";
        if (largest < options.Sizes.Minimum)
        {
            return $"The largest has {Families(largest)}. Lower SizeRange.Minimum or ClusterOptions.Quorum, "
                + "or raise ClusterOptions.B or ClusterOptions.MaximumGap.";
        }

        return WhyFiltered();
    }

    private string WhyNoneExists()
    {
        int most = Holders.Max();
        if (most < 2 && scope.Quorum > 1)
            return $"No family occurs in two genomes. {HowToGetFamilies}";
        bool canLower = scope.Quorum > 2;
        if (KeptFamilies < 2)
        {
            string remedy = canLower ? "Lower ClusterOptions.Quorum." : HowToGetFamilies;
            return $"{Reach}, and the commonest is in {Wording.Number(most)}. {remedy}";
        }

        string lower = canLower ? "lower ClusterOptions.Quorum, " : "";
        string strands = options.SameStrand ? "leave out ClusterOptions.SameStrand, " : "";
        return $"{Reach}, but too few genomes have the same ones side by side. "
            + $"You could {lower}{strands}raise ClusterOptions.MaximumGap, or raise ClusterOptions.B.";
    }

    private string WhyFiltered()
    {
        int HoldersOf(string gene) => scope.Genomes.Find(gene) is >= 0 and var family ? Holders[family] : 0;
        int most = options.Genes?.Select(HoldersOf).DefaultIfEmpty().Max() ?? int.MaxValue;
        if (most < scope.Quorum)
        {
            return $"No family of ClusterOptions.Genes is in more than {Wording.Count(most, "genome")}, "
                + $"and the quorum is {Wording.Number(scope.Quorum)}.";
        }

        string?[] filters =
        [
            options.Genes is null ? null : "ClusterOptions.Genes",
            options.References is null ? null : "ClusterOptions.References",
            options.Sizes.Minimum > 2 ? "SizeRange.Minimum" : null,
        ];
        return $"There are clusters, but none passes {string.Join(" and ", filters.OfType<string>())}. "
            + "Loosen that, lower ClusterOptions.Quorum, or raise ClusterOptions.MaximumGap.";
    }
}
