using NestedIntervals.Genomes;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Comparison;

/// <summary>Tells which scored pairs are no result, and warns once of each thing that makes one mean less.</summary>
internal sealed class PairFaults(
    GeneOrder[] genomes,
    string[] names,
    PreparedGenomes? prepared,
    bool isStrict,
    WorkContext context
)
{
    private bool hasWarnedOfContent;
    private bool hasWarnedOfCircles;

    /// <summary>The pair's fault, or null if it has none.</summary>
    public GeneOrderException? Check(ScoredPair pair)
    {
        bool isUnequal = pair.Score.GeneCount < Math.Max(genomes[pair.First].GeneCount, genomes[pair.Second].GeneCount);
        if (pair.Score.Possible == 0 || (isUnequal && isStrict))
            return FaultOf(pair);
        if (prepared?.CheckStrands(pair.First, pair.Second) is { } fault)
            return fault;
        if (isUnequal && !hasWarnedOfContent)
            WarnOfContent(pair);
        if (pair.Score.HasOpenedCircles && !hasWarnedOfCircles)
            WarnOfOpenedCircles();
        return null;
    }

    private void WarnOfContent(ScoredPair pair)
    {
        hasWarnedOfContent = true;
        context.Warn(
            $"Some pairs differ in gene content, such as {Describe(pair)}. Each pair is compared on the "
                + "genes that occur exactly once in both genomes, and GeneCount gives their number."
        );
    }

    private void WarnOfOpenedCircles()
    {
        const string Remedy =
            " If the linear records were cut from circles, give OrderOptions.Topology = Circular, "
            + "or a ComparisonOptions.Metric that closes them, such as Dcj.";
        hasWarnedOfCircles = true;
        bool canClose = Array.TrueForAll(genomes, genome => genome.Parts.Length == 1);
        GenomeWarnings.OpenedCircles(
            new WorkContext { OnWarning = message => context.Warn(canClose ? message + Remedy : message) }
        );
    }

    private string Describe(ScoredPair pair) =>
        $"{Wording.Quote(names[pair.First])} and {Wording.Quote(names[pair.Second])}";

    private GeneOrderException FaultOf(ScoredPair pair)
    {
        string both = Describe(pair);
        string shared = Wording.Count(pair.Score.GeneCount, "gene");
        return pair.Score switch
        {
            { GeneCount: 0 } => SetAsideGenes.NothingShared(
                "both " + both,
                [genomes[pair.First], genomes[pair.Second]]
            ),
            { IsSplit: true } => new(
                ErrorCode.SeveralChromosomes,
                $"The inversion distance needs one chromosome in each genome, but the genes that {both} "
                    + "share lie on several. The metric Dcj allows any number of chromosomes."
            ),
            { GeneCount: 1 } when prepared is not null => new(
                ErrorCode.NoSharedGenes,
                $"{both} share only one gene, so they have no order to compare."
            ),
            { Possible: 0 } => new(
                ErrorCode.NoSharedGenes,
                $"{both} share {shared}, but no two of them are on the same chromosome, so they have no "
                    + "order to compare."
            ),
            _ => new(
                ErrorCode.UnequalGeneContent,
                $"The comparison is strict, and {both} differ in content: only {shared} occur exactly once in both."
            ),
        };
    }
}
