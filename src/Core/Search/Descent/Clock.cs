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

    private static readonly Clock[] Candidates =
    [
        .. from share in new[] { 0.001, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6 }
        from rate in new[] { 0.1, 0.03, 0.01 }
        select new Clock(share, rate),
    ];

    /// <summary>The candidate under which some links are likeliest.</summary>
    /// <param name="tree">The genomes' tree.</param>
    /// <param name="links">For each link, its sightings and the tip of a genome that has it.</param>
    /// <param name="context">Cancellation.</param>
    public static Clock Fit(Dendrogram tree, IEnumerable<(List<Sighting> Seen, int Holder)> links, WorkContext context)
    {
        var lengths = Array.ConvertAll(Candidates, clock => clock.LengthsOf(tree));
        var ordinary = Array.ConvertAll(lengths, own => Branch.AllAt(1, own));
        var slow = Candidates.Select((clock, index) => Branch.AllAt(clock.SlowRate, lengths[index])).ToArray();
        var likelihood = new TreeLikelihood(tree);
        double[] logChances = new double[Candidates.Length];
        foreach (var (seen, holder) in links)
        {
            context.Poll();
            likelihood.Load(seen, holder);
            for (int index = 0; index < Candidates.Length; index++)
                logChances[index] += Candidates[index]
                    .Mix(likelihood.LogOdds(ordinary[index]), likelihood.LogOdds(slow[index]));
        }

        return Candidates[Array.IndexOf(logChances, logChances.Max())];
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
