namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>Says how large the backbone is, and warns where it shows that the genomes do not belong together.</summary>
internal static class BackboneAdvice
{
    /// <summary>In E. coli, which varies more than most species, the backbone has 70% of a genome's genes.</summary>
    private const double LeastShareOfGenes = 0.4;

    /// <summary>Strains agree on nearly all neighbours, since an inversion changes only two.</summary>
    private const double LeastAgreement = 0.8;

    /// <summary>A genome is far less complete than the rest below this share of the median.</summary>
    private const double ShareOfMedian = 0.8;

    private const int MostNames = 10;

    private const string Remedy =
        "For several species, use ClusterSearch.Run with ClusterOptions.Tolerant. If they are strains, their genes "
        + "need families first: see GeneFamilies.Resolve and GeneOrderReader with ReadOptions.OrthogroupPath.";

    /// <summary>If <paramref name="isStrict"/>, genomes that do not look like strains are an error.</summary>
    public static void Tell(Backbone backbone, bool isStrict, WorkContext context)
    {
        int[] genomes = [.. Enumerable.Range(0, backbone.Held.Length)];
        if (backbone.Families.Length > 0)
        {
            context.Inform(
                $"The backbone has {Families(backbone.Families.Length)}. "
                    + Range(genomes.Min(backbone.CompletenessOf), genomes.Max(backbone.CompletenessOf))
            );
        }

        WarnOfMissingStrands(backbone, genomes, context);
        if (backbone.WhyNotStrains is not { } cause)
        {
            WarnOfIncomplete(backbone, genomes, context);
            return;
        }

        string threshold = backbone.LeastHolders is null ? "" : " Or IslandOptions.Backbone may be too high.";
        string doubt = $"These genomes do not look like strains of one species: {cause}. {Remedy}{threshold}";
        if (isStrict)
            throw new GeneOrderException(ErrorCode.UnequalGeneContent, doubt);
        context.Warn(doubt);
    }

    public static string? WhyNotStrains(Backbone backbone)
    {
        if (backbone.Families.Length == 0)
            return "they have too few families in common for a backbone";
        var road = backbone.Sites.Road;
        double share = Median(backbone.Held.Select((held, genome) => (double)held / road.SizeOf(genome)));
        if (share < LeastShareOfGenes)
            return $"the backbone makes up only {PerCent(share)} of a typical one";
        double agreement = backbone.Order.Agreement;
        return agreement < LeastAgreement
            ? $"only {PerCent(agreement)} of the backbone's genes lie beside their usual neighbours"
            : null;
    }

    private static string Range(double least, double most) =>
        PerCent(least) == PerCent(most)
            ? $"Each genome has {PerCent(least)} of them."
            : $"The genomes have {PerCent(least)} to {PerCent(most)} of them.";

    /// <summary>Without strands, a contig that is read from its other end looks rearranged at every gene.</summary>
    private static void WarnOfMissingStrands(Backbone backbone, int[] genomes, WorkContext context)
    {
        var numbered = backbone.Sites.Road.Genomes;
        var unstranded = genomes.Where(genome => !numbered.Orders[genome].HasStrands).ToList();
        if (unstranded.Exists(backbone.Order.RunsBackwardsIn))
        {
            context.Warn(
                $"No strands are given for {Wording.Examples(unstranded.Select(genome => numbered.Names[genome]))}, "
                    + "and some genes lie in reverse order. Places in the backbone cannot be matched there."
            );
        }
    }

    private static void WarnOfIncomplete(Backbone backbone, int[] genomes, WorkContext context)
    {
        double median = Median(genomes.Select(backbone.CompletenessOf));
        string[] names = backbone.Sites.Road.Genomes.Names;
        var poor = genomes
            .Where(genome => backbone.CompletenessOf(genome) < ShareOfMedian * median)
            .OrderBy(backbone.CompletenessOf)
            .Select(genome => $"{Wording.Quote(names[genome])} ({PerCent(backbone.CompletenessOf(genome))})")
            .ToList();
        if (poor.Count == 0)
            return;
        context.Warn(
            $"{Wording.Count(poor.Count, "genome")} {(poor.Count == 1 ? "has" : "have")} far less of the backbone than "
                + $"the usual {PerCent(median)}: {string.Join(", ", poor.Take(MostNames))}"
                + $"{(poor.Count > MostNames ? ", ..." : ".")} Such a genome is incomplete or of another species. "
                + "StrainComparison.Genomes gives the completeness of each."
        );
    }

    /// <summary>The upper median, so that of two genomes the better sets the standard.</summary>
    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.OrderBy(value => value)];
        return sorted[sorted.Length / 2];
    }

    private static string PerCent(double share) => $"{Wording.Digits(Wording.WholePerCent(100 * share))}%";

    private static string Families(int count) => count == 1 ? "1 family" : $"{Wording.Number(count)} families";
}
