using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// The E-value of a row of families. For each link of the row, take the ratio of its likelihood at a slow rate to that
/// at the ordinary rate, and multiply these over the best stretch. Under the ordinary rate such a product averages 1,
/// so by Markov's inequality at most one start in x reaches x. That holds only as far as all links do break at one
/// rate, and independently. One thread at a time may use an instance.
/// </summary>
internal sealed class Significance
{
    /// <summary>
    /// Less than 1, as a margin: one gene that leaves breaks two links, so links are not independent.
    /// </summary>
    private const double OrdinaryRate = 0.75;

    /// <summary>This rate is always tried, for the operons that a few lineages have broken up.</summary>
    private const double FastestSlowRate = 0.2;

    private readonly int slowRates;
    private readonly DescentModel model;

    /// <summary>At each slow rate, and last at the ordinary one.</summary>
    private readonly TreeLikelihood likelihood;
    private readonly double log10Starts;
    private readonly List<Link> known;
    private readonly LinkWitness witness;

    /// <summary>For each genome, the last link that it kept, and how many it had then kept in a row.</summary>
    private readonly (long LastLink, int Links)[] runs;
    private long linkInHand;

    /// <param name="model">The genomes' descent.</param>
    /// <param name="known">The links of a scan, if there was one. Any other is looked for when it is needed.</param>
    public Significance(DescentModel model, List<Link> known)
    {
        (this.model, this.known, witness) = (model, known, new LinkWitness(model));
        runs = new (long, int)[model.Tips.Length];

        // Clusters differ, so slow rates on both sides of the fitted one are tried.
        double fitted = model.Clock.SlowRate;
        double[] rates = [.. new[] { FastestSlowRate, 2 * fitted, fitted / 3 }.Distinct(), OrdinaryRate];
        slowRates = rates.Length - 1;
        likelihood = new TreeLikelihood(model.Tree, [.. rates.Select(rate => Branch.AllAt(rate, model.Lengths))]);
        long starts = model.Weights.Select((weight, genome) => weight * model.Sites.Road.SizeOf(genome)).Sum();
        log10Starts = Math.Log10((double)starts / DescentModel.WholeWeight);
    }

    private GeneRoad Road => model.Sites.Road;

    /// <summary>The logarithm of a cluster's E-value, which is that of its most typical locus.</summary>
    public double Log10EValue(ClusterParts loci, WorkContext context)
    {
        // Near copies share everything. A long run of theirs must not pass for significant by an operon within it.
        if (!loci.Spans(model.Lineages.OfGenome))
            return log10Starts;
        var typical = Arrangement.Ranked(loci, model)[0];
        return Log10EValue(typical.FamiliesIn(loci, Road), typical.Locus.Genome, context);
    }

    /// <summary>The same for some different families, which lie in this order in a genome.</summary>
    [MethodImpl(Compile.Optimized)]
    private double Log10EValue(int[] families, int genome, WorkContext context)
    {
        int holder = model.Tips[genome];
        double best = 0;
        var stretches = new (double LogRatio, int Links)[slowRates];
        linkInHand++;
        for (int next = 1; next < families.Length; next++)
        {
            context.Poll();
            var (one, other) = (families[next - 1], families[next]);
            var link = Link.Find(known, one, other) ?? LinkScan.Of(model.Sites, model.Gap, one, other);
            if (!Array.Exists(link.Meetings, meeting => Road.GenomeOf(meeting.Gene) == genome))
                continue;
            ExtendRuns(link);
            double[] logOdds = likelihood.LogOdds(witness.Look(link, holder), holder);
            for (int rate = 0; rate < slowRates; rate++)
            {
                var (logRatio, links) = stretches[rate];
                logRatio += logOdds[rate] - logOdds[slowRates];
                stretches[rate] = logRatio > 0 ? (logRatio, links + 1) : (0, 0);
                if (logRatio > 0)
                    best = Math.Max(best, logRatio + Math.Log(WeighKeepers(link, links + 1)));
            }
        }

        return log10Starts - (best / Math.Log(10));
    }

    /// <summary>Counts, for each genome that keeps the next link, how many links it has kept in a row.</summary>
    [MethodImpl(Compile.Optimized)]
    private void ExtendRuns(Link link)
    {
        linkInHand++;
        foreach (int genome in link.Keepers(Road))
        {
            var (last, links) = runs[genome];
            runs[genome] = (linkInHand, last == linkInHand - 1 ? links + 1 : 1);
        }
    }

    /// <summary>
    /// The weight of the genomes that keep the last few links, which is how often their start was counted.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private double WeighKeepers(Link link, int links)
    {
        long weight = 0;
        foreach (int genome in link.Keepers(Road))
            weight += runs[genome].Links >= links ? model.Weights[genome] : 0;
        return Math.Max(1, (double)weight / DescentModel.WholeWeight);
    }
}
