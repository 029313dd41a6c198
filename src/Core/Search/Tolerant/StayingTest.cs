using NestedIntervals.Search.Descent;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// Asks the tree whether a family stays beside a cluster, or leaves about as often as any neighbour by descent.
/// </summary>
internal sealed class StayingTest(DescentModel model)
{
    /// <summary>
    /// How much likelier staying must be, as a logarithm. It keeps out a gene that only a few twins have, which never
    /// had the time to leave.
    /// </summary>
    private const double Margin = 0.5;

    private const double StayingRate = 0.2;

    private readonly TreeLikelihood likelihood = new(
        model.Tree,
        Branch.AllAt(StayingRate, model.Lengths),
        Branch.AllAt(1, model.Lengths)
    );
    private readonly LineageSightings sightings = new(model.Lineages);
    private int holder = int.MaxValue;

    public void AddTogether(int genome, int copies)
    {
        sightings.Add(model.Together(genome, copies));
        holder = Math.Min(holder, model.Tips[genome]);
    }

    public void AddApart(int genome) => sightings.Add(model.Apart(genome));

    /// <summary>Judges the genomes that were added, and forgets them. At least one must be together.</summary>
    public bool Passes()
    {
        sightings.Prefer(holder);
        double[] logOdds = likelihood.LogOdds(sightings.All, holder);
        sightings.All.Clear();
        holder = int.MaxValue;
        return logOdds[0] - logOdds[1] >= Margin;
    }
}
