using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// Turns retention into time. Retention levels off, because some links hardly ever break, so it understates long
/// times. If a share f of the links breaks at a slow rate s and the rest at rate 1, then after a time t the retention
/// is (1 − f)·e^(−t) + f·e^(−st).
/// </summary>
/// <param name="SlowShare">f.</param>
/// <param name="SlowRate">s.</param>
internal readonly record struct Clock(double SlowShare, double SlowRate)
{
    private const int MostSteps = 50;
    private const double Precision = 1e-9;

    /// <summary>
    /// The lead over the plain clock, as a logarithm of likelihood, that another needs. A few distant genomes fit all
    /// about equally, and a slow share that is not there stretches the tree until every shared link looks old.
    /// </summary>
    private const double LeastLead = 6;

    /// <summary>The first is the plain clock, under which nearly all links are ordinary.</summary>
    private static readonly Clock[] Candidates =
    [
        .. from share in new[] { 0.001, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6 }
        from rate in new[] { 0.1, 0.03, 0.01 }
        select new Clock(share, rate),
    ];

    /// <summary>The candidate under which some links are clearly likeliest, or else the plain clock.</summary>
    /// <param name="model">The genomes, with their tree and lineages.</param>
    /// <param name="links">Links, each with the tip of a genome that has it.</param>
    /// <param name="context">Cancellation.</param>
    public static Clock Fit(DescentModel model, List<(Link Link, int Holder)> links, WorkContext context)
    {
        var tree = model.Tree;
        var lengths = Array.ConvertAll(Candidates, clock => clock.LengthsOf(tree));
        var ordinary = Array.ConvertAll(lengths, own => Branch.AllAt(1, own));
        var slow = Candidates.Select((clock, index) => Branch.AllAt(clock.SlowRate, lengths[index]));
        var likelihood = new TreeLikelihood(tree, [.. ordinary, .. slow]);
        double[] logChances = new double[Candidates.Length];
        var witness = new LinkWitness(model);
        foreach (var (link, holder) in links)
        {
            context.Poll();
            double[] logOdds = likelihood.LogOdds(witness.Look(link, holder), holder);
            for (int index = 0; index < Candidates.Length; index++)
                logChances[index] += Candidates[index].Mix(logOdds[index], logOdds[Candidates.Length + index]);
        }

        // Small genomes give the same links again and again, which is no new evidence.
        double shareNew = (double)links.Select(drawn => drawn.Link.Key).Distinct().Count() / Math.Max(1, links.Count);
        double best = logChances.Max();
        return Candidates[(best - logChances[0]) * shareNew >= LeastLead ? Array.IndexOf(logChances, best) : 0];
    }

    /// <summary>The length of the branch above each node, in breaks of an ordinary link.</summary>
    public double[] LengthsOf(Dendrogram tree)
    {
        // The time between two tips is spent on two branches.
        var clock = this;
        double[] heights = Array.ConvertAll(tree.Distances, distance => clock.TimeFor(distance) / 2);
        return
        [
            .. tree.Parents.Select((parent, node) => parent < 0 ? 0 : Math.Max(0, heights[parent] - heights[node])),
        ];
    }

    /// <summary>
    /// The time after which the negative logarithm of retention is <paramref name="distance"/>. That curve is concave,
    /// so Newton's method climbs to it from below and never overshoots.
    /// </summary>
    public double TimeFor(double distance)
    {
        double time = distance;
        for (int step = 0; distance > 0 && step < MostSteps; step++)
        {
            double ordinary = (1 - SlowShare) * Math.Exp(-time);
            double slow = SlowShare * Math.Exp(-SlowRate * time);
            double shortfall = distance + Math.Log(ordinary + slow);
            if (shortfall < Precision)
                break;
            double slope = (ordinary + (SlowRate * slow)) / (ordinary + slow);
            time += shortfall / slope;
        }

        return time;
    }

    /// <summary>The logarithm of a link's chance when its kind is unknown, from those for each kind.</summary>
    private double Mix(double ordinary, double slow)
    {
        double larger = Math.Max(ordinary, slow);
        return larger
            + Math.Log(((1 - SlowShare) * Math.Exp(ordinary - larger)) + (SlowShare * Math.Exp(slow - larger)));
    }
}
