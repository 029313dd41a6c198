using System.Runtime.CompilerServices;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// Tells whether a family lies near some loci no more often than its copies elsewhere would bring about, as a
/// transposase does. Each lineage is one trial.
/// </summary>
internal sealed class RepeatTest(DescentModel model)
{
    /// <summary>A family with fewer copies elsewhere in a genome, on average, is never suspected.</summary>
    private const int FewestCopies = 5;

    private const double GreatestChance = 0.002;

    private readonly FamilySites sites = model.Sites;

    // Sums over the genomes, by their shares. They are integers, so that the order of the genomes does not matter.
    private long genomes;
    private long copiesElsewhere;
    private long expected;
    private long observed;

    public bool MayApplyTo(int family) => sites.MostCopiesOf(family) >= FewestCopies;

    public void Clear() => genomes = copiesElsewhere = expected = observed = 0;

    /// <summary>Adds a genome that has loci.</summary>
    /// <param name="genome">The genome.</param>
    /// <param name="family">The suspect.</param>
    /// <param name="copiesNear">Its genes in and near the loci.</param>
    /// <param name="reach">The number of places that count as near.</param>
    [MethodImpl(Compile.Optimized)]
    public void Add(int genome, int family, int copiesNear, int reach)
    {
        long share = model.Lineages.Shares[genome];
        int elsewhere = sites.CopiesIn(family, genome) - copiesNear;
        genomes += share;
        copiesElsewhere += share * elsewhere;
        expected += (long)(share * model.Luck(genome, (double)elsewhere * reach));
        observed += copiesNear > 0 ? share : 0;
    }

    /// <summary>Whether chance explains the genomes that were added.</summary>
    /// <param name="trials">The shares of all genomes where the family could have been near, if they are more.</param>
    public bool Explains(long trials = 0)
    {
        if (copiesElsewhere < FewestCopies * genomes)
            return false;
        trials = Math.Max(trials, genomes);
        double chance = (double)expected / genomes;
        double seen = (double)observed / trials;

        // The reach is only an estimate, and many genomes would make its error look real. So the family must also be
        // near more often than twice its copies would be.
        if (seen <= 1 - ((1 - chance) * (1 - chance)))
            return true;

        // Chernoff's bound on the tail of a binomial distribution.
        double surprise = Surprise(seen, chance) + Surprise(1 - seen, 1 - chance);
        return Math.Exp(-surprise * trials / DescentModel.WholeWeight) > GreatestChance;
    }

    private static double Surprise(double seen, double chance) => seen > 0 ? seen * Math.Log(seen / chance) : 0;
}
