namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Sorts genomes into species: those that have near copies of most of each other's proteins. A species counts once
/// however many strains it has, so that a hundred of one do not outvote the others.
/// </summary>
internal sealed class Species
{
    /// <summary>What the genomes of one species weigh together. Whole numbers add up alike in any order.</summary>
    private const int WholeWeight = 1 << 24;

    private readonly int[] weights;

    /// <param name="contents">For each genome, its different representative proteins.</param>
    /// <param name="proteins">A bound on their numbers.</param>
    /// <param name="context">Cancellation.</param>
    public Species(int[][] contents, int proteins, WorkContext context)
    {
        Of = new int[contents.Length];
        List<int> founders = [];
        var speciesOfProtein = new List<int>?[proteins];

        // The order comes from what the genomes hold, and not from how they were given.
        ulong Hash(int genome) => contents[genome].Aggregate(0UL, (sum, protein) => sum + SplitMix64.At(protein));
        foreach (int genome in Enumerable.Range(0, contents.Length).OrderBy(Hash))
        {
            context.Poll();
            int[] shared = new int[founders.Count];
            foreach (int protein in contents[genome])
                speciesOfProtein[protein]?.ForEach(species => shared[species]++);
            int closest = shared.Length == 0 ? -1 : Array.IndexOf(shared, shared.Max());
            bool isKin =
                closest >= 0
                && 2 * shared[closest] > Math.Max(contents[genome].Length, contents[founders[closest]].Length);
            Of[genome] = isKin ? closest : founders.Count;
            if (isKin)
                continue;
            founders.Add(genome);
            Array.ForEach(contents[genome], protein => (speciesOfProtein[protein] ??= []).Add(Of[genome]));
        }

        Sizes = new int[founders.Count];
        Array.ForEach(Of, species => Sizes[species]++);
        weights = Array.ConvertAll(Of, species => WholeWeight / Sizes[species]);
    }

    /// <summary>The species of each genome.</summary>
    public int[] Of { get; }

    /// <summary>How many genomes each species has.</summary>
    public int[] Sizes { get; }

    /// <summary>The share of the lighter of two sorted sets of genomes that is in the other too.</summary>
    public double Overlap(int[] one, int[] other)
    {
        long shared = 0;
        for (int at = 0, otherAt = 0; at < one.Length && otherAt < other.Length; )
        {
            int order = one[at] - other[otherAt];
            shared += order == 0 ? weights[one[at]] : 0;
            at += order <= 0 ? 1 : 0;
            otherAt += order >= 0 ? 1 : 0;
        }

        return shared == 0 ? 0 : (double)shared / Math.Min(WeightOf(one), WeightOf(other));
    }

    private long WeightOf(int[] genomes)
    {
        long sum = 0;
        foreach (int genome in genomes)
            sum += weights[genome];
        return sum;
    }
}
