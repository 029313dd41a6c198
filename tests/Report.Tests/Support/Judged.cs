namespace NestedIntervals.Tests.Support;

/// <summary>Clusters with E-values and states, made without a search.</summary>
internal static class Judged
{
    /// <summary>In four genomes. The first has four states and an optional family, the last no E-value.</summary>
    public static Result[] Clusters
    {
        get
        {
            GeneOrder ant = Loci.Genome("Ant", "a b c x m n p q");
            GeneOrder bee = Loci.Genome("Bee", "a b y q p");
            GeneOrder dog = Loci.Genome("Dog", "n m u v");
            var whole = new Standing(PresenceState.Complete, []);
            var none = new Standing(PresenceState.Absent, []);
            Standing[] mixed = [whole, new(PresenceState.Partial, ["c"]), new(PresenceState.Scattered, ["a"]), none];
            return
            [
                Cluster(1, -400, Loci.Of("a b c x", ant, bee) with { Core = ["a", "b", "c"] }, mixed),
                Cluster(2, -1, Loci.Of("m n", ant, dog), whole, none, none, whole),
                Cluster(3, -900, Loci.Of("p q", ant, bee), whole, whole, none, none),
                Cluster(4, double.NaN, Loci.Of("u v", dog), none, none, none, whole),
            ];
        }
    }

    private static Result Cluster(int rank, double log10EValue, Result loci, params Standing[] standings) =>
        loci with
        {
            Rank = rank,
            Genomes = ["Ant", "Bee", "Cow", "Dog"],
            Kind = ResultKind.TolerantCluster,
            Log10EValue = new(() => log10EValue),
            Standings = new(() => standings),
        };
}
