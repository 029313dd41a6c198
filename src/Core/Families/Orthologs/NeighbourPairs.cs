using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Aligns families that lie between the same neighbours in different genomes. A short or fast-changing gene, such as
/// atpF or secE, may be too distant for a search of whole genomes, and still too alike for chance among so few.
/// </summary>
internal sealed class NeighbourPairs
{
    private const int FewestSharedNeighbours = 2;
    private const int MostTriesPerFamilies = 2;
    private const double LeastLengthRatio = 0.6;

    /// <summary>The E-value within the two proteins alone.</summary>
    private const double MostChance = 0.01;

    /// <summary>In per cent of the longer protein. Alignments by chance are mostly shorter.</summary>
    private const double LeastAligned = 50;

    /// <summary>Longer proteins cost the most here, and DIAMOND seldom misses them.</summary>
    private const int LongestProtein = 400;

    private readonly DistinctProteins proteins;
    private readonly int[] families;

    /// <summary>For each representative, the families of its neighbours.</summary>
    private readonly int[][] neighbours;

    /// <summary>For each family, the representatives that lie near it.</summary>
    private readonly ILookup<int, int> nearFamily;

    /// <param name="proteins">All proteins.</param>
    /// <param name="sites">Where the representatives lie.</param>
    /// <param name="families">The root of each representative's family so far.</param>
    public NeighbourPairs(DistinctProteins proteins, ProteinSites sites, int[] families)
    {
        (this.proteins, this.families) = (proteins, families);
        neighbours = Array.ConvertAll<int[], int[]>(sites.Neighbours, near =>
            [.. near.Select(one => families[one]).Distinct()]
        );
        nearFamily = Enumerable
            .Range(0, proteins.Count)
            .Where(protein => proteins.Lengths[protein] <= LongestProtein)
            .SelectMany(protein => neighbours[protein], (protein, family) => (protein, family))
            .ToLookup(site => site.family, site => site.protein);
    }

    /// <summary>The alignments between families that pass a test, the least likely by chance first.</summary>
    public List<ProteinPair> Find(Func<int, int, bool> mayJoin, WorkContext context)
    {
        var candidates = Candidates(mayJoin, context)
            .GroupBy(pair =>
                (
                    Math.Min(families[pair.Longer], families[pair.Shorter]),
                    Math.Max(families[pair.Longer], families[pair.Shorter])
                )
            )
            .SelectMany(pairs => pairs.OrderByDescending(pair => (pair.Shared, pair.Ratio)).Take(MostTriesPerFamilies))
            .ToList();
        var found = new ProteinPair?[candidates.Count];
        Workers.ForEach(found.Length, Workers.CountFor(found.Length, context), context, (_, index, _) =>
            found[index] = Align(candidates[index])
        );
        return [.. found.OfType<ProteinPair>().OrderBy(pair => PairAligner.EValue(proteins.Letters, pair))];
    }

    private IEnumerable<Candidate> Candidates(Func<int, int, bool> mayJoin, WorkContext context)
    {
        int[] shared = new int[proteins.Count];
        List<int> met = [];
        for (int longer = 0; longer < proteins.Count; longer++)
        {
            if (proteins.Lengths[longer] > LongestProtein || neighbours[longer].Length == 0)
                continue;
            context.Poll();
            foreach (int shorter in neighbours[longer].SelectMany(family => nearFamily[family]))
            {
                if (shorter > longer && families[shorter] != families[longer] && shared[shorter]++ == 0)
                    met.Add(shorter);
            }

            foreach (int shorter in met)
            {
                double ratio = (double)proteins.Lengths[shorter] / proteins.Lengths[longer];
                if (
                    shared[shorter] >= FewestSharedNeighbours
                    && ratio >= LeastLengthRatio
                    && mayJoin(families[longer], families[shorter])
                )
                    yield return new Candidate(longer, shorter, shared[shorter], ratio);
                shared[shorter] = 0;
            }

            met.Clear();
        }
    }

    private ProteinPair? Align(Candidate candidate) =>
        PairAligner.Align(proteins.Letters, candidate.Longer, candidate.Shorter) is { } pair
        && PairAligner.EValue(proteins.Letters, pair) <= MostChance
        && pair.OnLonger.PercentOf(proteins.Lengths[pair.Longer]) >= LeastAligned
            ? pair
            : null;

    private readonly record struct Candidate(int Longer, int Shorter, int Shared, double Ratio);
}
