using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>The families that every strain is taken to have, and how much of them each genome holds.</summary>
internal sealed class Backbone
{
    private readonly bool[] isBackbone;

    /// <summary>Finds the backbone.</summary>
    /// <param name="sites">The genes.</param>
    /// <param name="holders">For each family, the number of genomes that have it.</param>
    /// <param name="leastHolders">The fewest genomes that a backbone family has, or null for the estimate.</param>
    /// <param name="context">Cancellation and progress.</param>
    public Backbone(FamilySites sites, int[] holders, int? leastHolders, WorkContext context)
    {
        CheckThreshold(leastHolders, sites.Road.Genomes.Count);
        (Sites, Holders, LeastHolders) = (sites, holders, leastHolders);
        isBackbone = leastHolders is { } least
            ? Array.ConvertAll(holders, count => count >= least)
            : new BackboneEstimate(sites, holders).Run(context);
        Families = [.. Enumerable.Range(0, holders.Length).Where(Has)];
        Held = BackboneEstimate.CountHeld(sites, Families);
        Order = new MarkerOrder(sites, holders, isBackbone, context);
        WhyNotStrains = BackboneAdvice.WhyNotStrains(this);
    }

    public FamilySites Sites { get; }

    public int[] Holders { get; }

    /// <summary>The threshold that the user gave, if any.</summary>
    public int? LeastHolders { get; }

    public int[] Families { get; }

    /// <summary>For each genome, how many of the backbone's families it has.</summary>
    public int[] Held { get; }

    public MarkerOrder Order { get; }

    /// <summary>Why the genomes do not look like strains of one species. Null if they do.</summary>
    public string? WhyNotStrains { get; }

    public bool Has(int family) => isBackbone[family];

    /// <summary>A genome's share of the backbone. It is 0 if there is no backbone.</summary>
    public double CompletenessOf(int genome) => (double)Held[genome] / Math.Max(1, Families.Length);

    private static void CheckThreshold(int? leastHolders, int genomes)
    {
        if (leastHolders < 1 || leastHolders > genomes)
        {
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"A backbone family can be required in 1 to {Wording.Count(genomes, "genome")}, "
                    + $"which is all that were given, but not in {Wording.Number(leastHolders.Value)}."
            );
        }
    }
}
