using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>The families that every strain is taken to have, and how much of them each genome holds.</summary>
internal sealed class Backbone
{
    private readonly bool[] isBackbone;

    public Backbone(FamilySites sites, int[] holders, bool[] isBackbone, WorkContext context)
    {
        (Sites, Holders, this.isBackbone) = (sites, holders, [.. isBackbone]);
        Families = [.. Enumerable.Range(0, holders.Length).Where(Has)];
        Held = BackboneEstimate.CountHeld(sites, Families);
        Order = new MarkerOrder(sites, holders, isBackbone, context);
        WhyNotStrains = BackboneAdvice.WhyNotStrains(this);
    }

    public FamilySites Sites { get; }

    public int[] Holders { get; }

    /// <summary>The threshold that the user gave, if any.</summary>
    public int? LeastHolders { get; private init; }

    public int[] Families { get; }

    /// <summary>For each genome, how many of the backbone's families it has.</summary>
    public int[] Held { get; }

    public MarkerOrder Order { get; }

    /// <summary>Why the genomes do not look like strains of one species. Null if they do.</summary>
    public string? WhyNotStrains { get; }

    /// <summary>The sum of the genomes' completeness: in so many a family of all strains is expected.</summary>
    public double EffectiveGenomes => (double)Held.Sum(held => (long)held) / Math.Max(1, Families.Length);

    /// <summary>Finds the backbone.</summary>
    /// <param name="sites">The genes.</param>
    /// <param name="holders">For each family, the number of genomes that have it.</param>
    /// <param name="leastHolders">The fewest genomes that a backbone family has, or null for the estimate.</param>
    /// <param name="context">Cancellation and progress.</param>
    public static Backbone Find(FamilySites sites, int[] holders, int? leastHolders, WorkContext context)
    {
        if (leastHolders is not { } least)
            return new BackboneEstimate(sites, holders).Run(context);
        int genomes = sites.Road.Genomes.Count;
        ClusterOptions.Require(
            least >= 1 && least <= genomes,
            $"A backbone family can be required in 1 to {Wording.Count(genomes, "genome")}, "
                + $"which is all that were given, but not in {Wording.Number(least)}."
        );
        return new(sites, holders, Array.ConvertAll(holders, count => count >= least), context)
        {
            LeastHolders = least,
        };
    }

    public bool Has(int family) => isBackbone[family];

    /// <summary>A genome's share of the backbone. It is 0 if there is no backbone.</summary>
    public double CompletenessOf(int genome) => (double)Held[genome] / Math.Max(1, Families.Length);
}
