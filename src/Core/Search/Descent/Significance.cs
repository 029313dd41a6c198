using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// The E-value of a row of families. For each link of the row, take the ratio of its likelihood at a slow rate to that
/// at the ordinary rate, and multiply these over the best stretch. Under the ordinary rate such a product averages 1,
/// so by Markov's inequality at most one start in x reaches x. One thread at a time may use an instance.
/// </summary>
internal sealed class Significance
{
    /// <summary>
    /// Less than 1, as a margin: one gene that leaves breaks two links, so links are not independent.
    /// </summary>
    private const double OrdinaryRate = 0.75;

    private readonly DescentModel model;
    private readonly TreeLikelihood likelihood;
    private readonly Branch[] ordinary;
    private readonly Branch[][] slow;
    private readonly double log10Starts;
    private readonly List<Sighting> seen = [];
    private readonly (int LastLink, int Links)[] runs;

    public Significance(DescentModel model)
    {
        this.model = model;
        runs = new (int, int)[model.Tips.Length];
        likelihood = new TreeLikelihood(model.Tree);
        ordinary = Branch.AllAt(OrdinaryRate, model.Lengths);

        // Clusters differ, so rates on both sides of the fitted one are tried.
        slow =
        [
            Branch.AllAt(model.Clock.SlowRate * 2, model.Lengths),
            Branch.AllAt(model.Clock.SlowRate / 3, model.Lengths),
        ];
        long starts = model.Weights.Select((weight, genome) => weight * model.Sites.Road.SizeOf(genome)).Sum();
        log10Starts = Math.Log10((double)starts / DescentModel.WholeWeight);
    }

    /// <summary>The logarithm of a cluster's E-value, which is that of its most typical locus.</summary>
    public double Log10EValue(ClusterParts loci, WorkContext context)
    {
        var typical = Arrangement.Ranked(loci, model)[0];
        return Log10EValue(typical.FamiliesIn(loci, model.Sites.Road), typical.Locus.Genome, context);
    }

    /// <summary>The same for some different families, which lie in this order in a genome.</summary>
    [MethodImpl(Compile.Optimized)]
    private double Log10EValue(int[] families, int genome, WorkContext context)
    {
        int holder = model.Tips[genome];
        double best = 0;
        var stretches = new (double LogRatio, int Links)[slow.Length];
        Array.Clear(runs, 0, runs.Length);
        for (int next = 1, link = 0; next < families.Length; next++)
        {
            context.Poll();
            model.Witness.Look(families[next - 1], families[next], seen);
            if (!IsKeptBy(holder))
                continue;
            ExtendRuns(++link);
            likelihood.Load(seen, holder);
            double ordinaryOdds = likelihood.LogOdds(ordinary);
            for (int rate = 0; rate < slow.Length; rate++)
            {
                var (logRatio, links) = stretches[rate];
                logRatio += likelihood.LogOdds(slow[rate]) - ordinaryOdds;
                stretches[rate] = logRatio > 0 ? (logRatio, links + 1) : (0, 0);
                if (logRatio > 0)
                    best = Math.Max(best, logRatio + Math.Log(WeighKeepers(links + 1)));
            }
        }

        return log10Starts - (best / Math.Log(10));
    }

    /// <summary>Counts, for each genome that keeps the link in hand, how many links it has kept in a row.</summary>
    [MethodImpl(Compile.Optimized)]
    private void ExtendRuns(int link)
    {
        foreach (var (tip, odds) in seen)
        {
            if (odds > 0)
                runs[tip] = (link, runs[tip].LastLink == link - 1 ? runs[tip].Links + 1 : 1);
        }
    }

    /// <summary>
    /// The weight of the genomes that keep the last few links, which is how often their start was counted.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private double WeighKeepers(int links)
    {
        long weight = 0;
        foreach (var (tip, odds) in seen)
            weight += odds > 0 && runs[tip].Links >= links ? model.Weights[model.GenomesOfTips[tip]] : 0;
        return Math.Max(1, (double)weight / DescentModel.WholeWeight);
    }

    private bool IsKeptBy(int tip)
    {
        foreach (var sighting in seen)
        {
            if (sighting.Tip == tip)
                return sighting.Odds > 0;
        }

        return false;
    }
}
