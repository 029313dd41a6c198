using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>Says why a search cannot run or finds nothing, and what to change.</summary>
internal sealed class SearchAdvice(SearchScope scope, ClusterOptions options)
{
    private const string HowToGetFamilies =
        "Genes match by name. Outside organelles, give them families first, with Resolve-GeneFamily or Import-GeneOrder -Orthogroup.";

    private int[] Holders => scope.Census.Holders;

    private int KeptFamilies => Holders.Count(holders => holders >= scope.Quorum);

    private string Reach =>
        $"{Wording.Number(KeptFamilies)} of {Families(Holders.Count(holders => holders > 0))} {(KeptFamilies == 1 ? "reaches" : "reach")} the quorum of {Wording.Count(scope.Quorum, "genome")}";

    public static void BeforeSearch(GeneOrder[] genomes, ClusterOptions options, WorkContext context)
    {
        if (genomes.Length < options.Quorum)
        {
            throw new GeneOrderException(
                ErrorCode.TooFewGenomes,
                $"The quorum is {Wording.Count(options.Quorum, "genome")}, and only {Wording.Number(genomes.Length)} {(genomes.Length == 1 ? "was" : "were")} given. Give more genomes, or lower -Quorum."
            );
        }

        if (
            options.SameStrand
            && genomes.Where(genome => !genome.HasStrands).Select(genome => genome.Name).ToList()
                is { Count: > 0 } unstranded
        )
            context.Warn(
                $"No strands are given for {Wording.Examples(unstranded)}, so -SameStrand cuts nothing there."
            );
        if (genomes.Length > 1)
            GenomeWarnings.BeforeAnalysis(genomes, IntervalKind.Common, context);
    }

    public static GeneOrderException TooMuch(int clusters, int size, ClusterOptions options) =>
        new(
            ErrorCode.LimitExceeded,
            $"The result would pass the limit of {Wording.Number(options.ResultLimit)} loci and families: there are {Wording.Count(clusters, "cluster")} of up to {Families(size)} already. "
                + $"Raise -Quorum above {Wording.Number(options.Quorum)}, narrow the search with -Gene, -Reference or -MinimumSize, or raise -ResultLimit."
        );

    public void OnSetAside(WorkContext context)
    {
        context.Detail(Reach + ".");
        for (int genome = 0; options.Strict && genome < scope.Genomes.Count; genome++)
        {
            if (
                Array.FindIndex(scope.Genomes.Signed[genome], signed => !scope.Cutter.Keeps(signed))
                is >= 0
                    and var position
            )
            {
                string id = scope.Genomes.Orders[genome].Table.IdAt(position);
                throw new GeneOrderException(
                    ErrorCode.UnequalGeneContent,
                    $"{Reach}. -Strict forbids setting genes aside, such as {Wording.Quote(id)} in {Wording.Quote(scope.Genomes.Names[genome])}.",
                    token: id
                );
            }
        }
    }

    public string WhyEmpty(ClusterFilter filter, List<FoundCluster> closed) =>
        "No cluster was found. "
        + (
            filter.Largest == 0 ? WhyNoneExists()
            : closed.Count > 0 ? $"The smallest has {Families(closed[0].Size)}. Raise -MaximumSize."
            : filter.Largest < options.Sizes.Minimum
                ? $"The largest has {Families(filter.Largest)}. Lower -MinimumSize or -Quorum, or raise -B or -MaximumGap."
            : WhyFiltered()
        );

    private static string Families(int count) => count == 1 ? "1 family" : $"{Wording.Number(count)} families";

    private string WhyNoneExists()
    {
        int most = Holders.Max();
        string lower = scope.Quorum > 2 ? "lower -Quorum, " : "",
            strands = options.SameStrand ? "leave out -SameStrand, " : "";
        return most < 2 && scope.Quorum > 1 ? $"No family occurs in two genomes. {HowToGetFamilies}"
            : KeptFamilies < 2
                ? $"{Reach}, and the commonest is in {Wording.Number(most)}. {(scope.Quorum > 2 ? "Lower -Quorum." : HowToGetFamilies)}"
            : $"{Reach}, but too few genomes have the same ones side by side. You could {lower}{strands}raise -MaximumGap, or raise -B.";
    }

    private string WhyFiltered()
    {
        int most = options
            .Genes?.Select(scope.Genomes.Find)
            .Select(family => family < 0 ? 0 : Holders[family])
            .DefaultIfEmpty()
            .Max()
            ?? int.MaxValue;
        string?[] filters =
        [
            options.Genes is null ? null : "-Gene",
            options.References is null ? null : "-Reference",
            options.Sizes.Minimum > 2 ? "-MinimumSize" : null,
        ];
        return most < scope.Quorum
            ? $"No family of -Gene is in more than {Wording.Count(most, "genome")}, and the quorum is {Wording.Number(scope.Quorum)}."
            : $"There are clusters, but none passes {string.Join(" and ", filters.OfType<string>())}. Loosen that, lower -Quorum, or raise -MaximumGap.";
    }
}
