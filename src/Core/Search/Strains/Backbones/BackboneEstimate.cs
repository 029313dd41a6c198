using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>
/// Finds the families that every strain is taken to have, though the genomes are incomplete. A family belongs if the
/// genomes that lack it are those that lack much else, unless some are seen to have deleted it. Completeness and
/// backbone define each other, so they are worked out in turn. A turn costs as much as the doubtful families have
/// genes.
/// </summary>
internal sealed class BackboneEstimate(FamilySites sites, int[] holders)
{
    /// <summary>A family that fewer than this share of the genomes truly lack is in the backbone.</summary>
    private const double Tolerance = 0.05;

    private const double Deviations = 3;

    /// <summary>The limit for a family whose place is missing wherever the family is.</summary>
    private const double DeviationsIfUnseen = 8;

    /// <summary>No genome is taken to be quite complete or quite empty, so that every surprise is finite.</summary>
    private const double LeastChance = 0.001;

    private const int MostTurns = 20;

    /// <summary>Setting deleted families aside brings markers together, which shows further deletions.</summary>
    private const int SearchesForDeletions = 2;

    /// <summary>Sums are kept in integers, so that they do not depend on the order of the genomes.</summary>
    private const double Unit = 1 << 24;

    private readonly int genomes = sites.Road.Genomes.Count;

    public Backbone Run(WorkContext context)
    {
        bool[] isBackbone = Array.ConvertAll(holders, count => IsShared(count) && 3 * count >= 2 * genomes);
        if (!isBackbone.Contains(true))
            isBackbone = Array.ConvertAll(holders, count => IsShared(count) && 2 * count >= genomes);

        // Where most genomes lack most of the backbone, no absence is a surprise, so a rare family must not qualify.
        List<int> doubtful =
        [
            .. Enumerable
                .Range(0, holders.Length)
                .Where(family => IsShared(holders[family]) && 3 * holders[family] >= genomes)
                .Where(family => !IsRare(genomes - holders[family])),
        ];
        Settle(isBackbone, doubtful, context);
        for (int search = 0; search < SearchesForDeletions && doubtful.Exists(family => isBackbone[family]); search++)
        {
            int[] deletions = new SeenDeletions(sites, new MarkerOrder(sites, holders, isBackbone, context)).Count(
                context
            );
            foreach (int family in doubtful)
                isBackbone[family] &= IsRare(deletions[family]);
            if (doubtful.RemoveAll(family => !IsRare(deletions[family])) == 0)
                break;
            Settle(isBackbone, doubtful, context);
        }

        var backbone = new Backbone(sites, holders, isBackbone, context);
        var unseen = backbone.WhyNotStrains is null ? FindUnassembled(backbone, doubtful, context) : [];
        unseen.ForEach(family => isBackbone[family] = true);
        return unseen.Count == 0 ? backbone : new Backbone(sites, holders, isBackbone, context);
    }

    /// <summary>For each genome, how many of some families it has.</summary>
    public static int[] CountHeld(FamilySites sites, IEnumerable<int> families)
    {
        int[] held = new int[sites.Road.Genomes.Count];
        foreach (int family in families)
            Add(sites, family, 1, held);
        return held;
    }

    [MethodImpl(Compile.Optimized)]
    private static void Add(FamilySites sites, int family, int amount, int[] held)
    {
        for (int site = sites.First(family), end = sites.End(family); site < end; site = sites.NextGenome(site, end))
            held[sites.All[site].Genome] += amount;
    }

    private static double Sum(double[] chances, Func<double, double> term) =>
        chances.Sum(chance => (long)(Unit * term(chance)));

    private bool IsShared(int count) => count >= Math.Min(2, genomes);

    private bool IsRare(int lacking) => lacking < Tolerance * genomes;

    /// <summary>
    /// Losses are not random: assemblers and binners drop the same regions from many genomes, such as the operon of
    /// ribosomal proteins. These are the families that hardly any genome is seen to lack, since their place is gone
    /// too.
    /// </summary>
    private List<int> FindUnassembled(Backbone backbone, List<int> doubtful, WorkContext context)
    {
        var isPlausible = TestOfAbsences(backbone.Held, backbone.Families.Length, DeviationsIfUnseen);
        double leastHolders = backbone.EffectiveGenomes / 2;
        return doubtful.FindAll(family =>
        {
            context.Poll();
            return !backbone.Has(family)
                && holders[family] > leastHolders
                && isPlausible(family)
                && IsRare(MissingPlaces.CountSeenAbsences(backbone, family));
        });
    }

    private void Settle(bool[] isBackbone, List<int> doubtful, WorkContext context)
    {
        List<int> members = [.. Enumerable.Range(0, holders.Length).Where(family => isBackbone[family])];
        int[] held = CountHeld(sites, members);
        int size = members.Count;
        for (int turn = 0; turn < MostTurns && size > 0; turn++)
        {
            context.Poll();
            var isExplained = TestOfAbsences(held, size, Deviations);
            var changed = doubtful.FindAll(family => isExplained(family) != isBackbone[family]);
            if (changed.Count == 0)
                return;
            foreach (int family in changed)
            {
                isBackbone[family] = !isBackbone[family];
                int amount = isBackbone[family] ? 1 : -1;
                Add(sites, family, amount, held);
                size += amount;
            }
        }
    }

    /// <summary>
    /// An absence has the surprise −ln(chance of loss). A family passes if its total exceeds the usual one by no more
    /// than chance allows, or than the tolerated share of true absences would add.
    /// </summary>
    private Predicate<int> TestOfAbsences(int[] held, int size, double deviations)
    {
        double[] chancesOfLoss = Array.ConvertAll(held, count =>
            Math.Min(1 - LeastChance, Math.Max(LeastChance, 1 - ((double)count / size)))
        );
        long[] surprises = Array.ConvertAll(chancesOfLoss, chance => (long)(-Unit * Math.Log(chance)));
        double usual = Sum(chancesOfLoss, chance => -chance * Math.Log(chance));
        double variance = Sum(chancesOfLoss, chance => chance * (1 - chance) * Math.Pow(Math.Log(chance), 2));
        double tolerated = Tolerance * Sum(chancesOfLoss, chance => -(1 - chance) * Math.Log(chance));
        double limit = usual + Math.Max(deviations * Math.Sqrt(variance * Unit), tolerated);
        long ofAll = surprises.Sum();
        return family => ofAll - SumOverHolders(family, surprises) <= limit;
    }

    [MethodImpl(Compile.Optimized)]
    private long SumOverHolders(int family, long[] values)
    {
        long sum = 0;
        for (int site = sites.First(family), end = sites.End(family); site < end; site = sites.NextGenome(site, end))
            sum += values[sites.All[site].Genome];
        return sum;
    }
}
