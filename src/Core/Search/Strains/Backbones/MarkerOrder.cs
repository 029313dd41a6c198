using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>
/// The usual order of the markers, which are the single-copy backbone families. Each marker has two ends, numbered
/// 2 × family for its start and one more for its stop, and each end usually faces an end of the next marker. Ends do
/// not depend on the strand from which a contig is read. O(genes).
/// </summary>
internal sealed class MarkerOrder
{
    public const int NoEnd = -1;

    /// <summary>How many lost markers a place may be looked for beyond.</summary>
    public const int Reach = 3;

    /// <summary>Contamination repeats a few markers in every bin, so one holder in so many may have copies.</summary>
    private const int HoldersForOneWithCopies = 5;

    private readonly FamilySites sites;
    private readonly bool[] isMarker;
    private readonly int[] faced;

    public MarkerOrder(FamilySites sites, int[] holders, bool[] isBackbone, WorkContext context)
    {
        this.sites = sites;
        isMarker = [.. isBackbone.Select((belongs, family) => belongs && IsSingleCopy(family, holders[family]))];
        faced = Vote(context);

        // A transposase may be in every genome once, and never at the same place.
        var wanderers = Enumerable.Range(0, isMarker.Length).Where(Wanders).ToList();
        wanderers.ForEach(family => isMarker[family] = false);
        if (wanderers.Count > 0)
            faced = Vote(context);
    }

    /// <summary>The share of the steps between markers, over all genomes, that are the usual ones.</summary>
    public double Agreement { get; private set; }

    public int EndCount => faced.Length;

    public static int FamilyOf(int end) => end >> 1;

    public static int Opposite(int end) => end ^ 1;

    public static bool IsStop(int end) => (end & 1) == 1;

    /// <summary>The end of a gene that points <see cref="GeneRoad.Forward"/> or backward along its contig.</summary>
    [MethodImpl(Compile.Inline)]
    public static int EndOf(int signed, int direction) =>
        (2 * SignedNumber.Magnitude(signed)) + (SignedNumber.ReversedBit(signed) ^ (direction > 0 ? 1 : 0));

    /// <summary>The ends that face each other before one of a chromosome's markers. A circle has no first.</summary>
    [MethodImpl(Compile.Inline)]
    public static (int End, int Other) StepTo(int index, List<int> markers, int[] signed) =>
        (
            EndOf(signed[markers[(index == 0 ? markers.Count : index) - 1]], GeneRoad.Forward),
            EndOf(signed[markers[index]], GeneRoad.Backward)
        );

    public bool IsMarker(int family) => isMarker[family];

    /// <summary>The end that an end most often faces, or <see cref="NoEnd"/>.</summary>
    public int Faced(int end) => faced[end];

    /// <summary>The end that takes an end's place in a genome that has lost its marker.</summary>
    public int Behind(int end) => faced[Opposite(end)];

    /// <summary>An end, and then those that take its place if up to <see cref="Reach"/> markers are lost.</summary>
    public IEnumerable<int> AndBehind(int end)
    {
        for (int lost = 0; lost <= Reach && end != NoEnd; lost++, end = Behind(end))
            yield return end;
    }

    /// <summary>
    /// How many markers usually lie between two ends that point at each other. Null if there are more than
    /// <paramref name="most"/>, or the usual order does not lead from one to the other.
    /// </summary>
    public int? CountBetween(int end, int other, int most) =>
        (Walk(end, other, most), Walk(other, end, most)) switch
        {
            ({ } there, { } back) => Math.Min(there, back),
            var (there, back) => there ?? back,
        };

    /// <summary>As <see cref="CountBetween"/>, by the usual order as it is seen from the first end.</summary>
    public int? Walk(int end, int other, int most)
    {
        int next = end == NoEnd ? NoEnd : faced[end];
        for (int between = 0; between <= most && next != NoEnd; between++, next = Behind(next))
        {
            if (next == other)
                return between;
        }

        return null;
    }

    /// <summary>A hash of an end's name. It breaks ties, since numbers depend on the order of the genomes.</summary>
    public ulong KeyOf(int end) => SplitMix64.Mix(sites.KeyOf(FamilyOf(end)) + (ulong)(end & 1));

    /// <summary>Whether two markers of a genome are neighbours as usual, except that both are turned.</summary>
    public bool RunsBackwardsIn(int genome)
    {
        var genomes = sites.Road.Genomes;
        return genomes
            .Orders[genome]
            .Parts.Select(chromosome => List(genome, chromosome))
            .SelectMany(markers => markers.Select((_, index) => StepTo(index, markers, genomes.Signed[genome])).Skip(1))
            .Any(step => Behind(step.End) == Opposite(step.Other) && faced[step.End] != step.Other);
    }

    /// <summary>For each genome, the share of the markers that it has more than once.</summary>
    public double[] MeasureRedundancy()
    {
        int[] markers = [.. Enumerable.Range(0, isMarker.Length).Where(IsMarker)];
        int[] repeated = new int[sites.Road.Genomes.Count];
        foreach (int genome in markers.SelectMany(HoldersOfCopies))
            repeated[genome]++;
        return Array.ConvertAll(repeated, count => (double)count / Math.Max(1, markers.Length));
    }

    /// <summary>Where a genome has a family. O(log genes of the family + the answer).</summary>
    public IEnumerable<int> PositionsOf(int family, int genome)
    {
        int site = sites.First(family);
        for (int high = sites.End(family); site < high; )
        {
            int middle = site + ((high - site) / 2);
            (site, high) = sites.All[middle].Genome < genome ? (middle + 1, high) : (site, middle);
        }

        for (; site < sites.End(family) && sites.All[site].Genome == genome; site++)
            yield return sites.All[site].Gene - sites.Road.Starts[genome];
    }

    /// <summary>The positions of a chromosome's markers in their genome.</summary>
    [MethodImpl(Compile.Optimized)]
    public List<int> List(int genome, Chromosome chromosome)
    {
        int[] signed = sites.Road.Genomes.Signed[genome];
        var positions = new List<int>(chromosome.GeneCount);
        for (int position = chromosome.First; position < chromosome.First + chromosome.GeneCount; position++)
        {
            if (isMarker[SignedNumber.Magnitude(signed[position])])
                positions.Add(position);
        }

        return positions;
    }

    /// <summary>
    /// As <see cref="List"/>, without the markers that have strayed from both their usual neighbours, unless the
    /// chromosome has no others.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public List<int> ListInPlace(int genome, Chromosome chromosome)
    {
        int[] signed = sites.Road.Genomes.Signed[genome];
        var all = List(genome, chromosome);
        var kept = new List<int>(all.Count);
        for (int index = 0; index < all.Count; index++)
        {
            if (HasUsualNeighbour(index, GeneRoad.Forward) || HasUsualNeighbour(index, GeneRoad.Backward))
                kept.Add(all[index]);
        }

        return kept.Count > 0 ? kept : all;

        bool HasUsualNeighbour(int index, int direction)
        {
            int end = EndOf(signed[all[index]], direction);
            for (int steps = 1; steps <= Reach + 1 && steps < all.Count; steps++)
            {
                int next = index + (steps * direction);
                if ((uint)next >= (uint)all.Count && !chromosome.IsCircular)
                    return false;
                int other = EndOf(signed[all[(next + all.Count) % all.Count]], -direction);

                // The pieces of a broken gene follow each other.
                if (FamilyOf(other) != FamilyOf(end))
                    return faced[end] == other || CountBetween(end, other, Reach) is not null;
            }

            return false;
        }
    }

    private bool IsSingleCopy(int family, int holders) =>
        sites.CountOf(family) == holders || HoldersOfCopies(family).Count * HoldersForOneWithCopies <= holders;

    /// <summary>Neighbouring genes of a family are pieces of one, and so may be those at the ends of contigs.</summary>
    [MethodImpl(Compile.Optimized)]
    private List<int> HoldersOfCopies(int family)
    {
        var road = sites.Road;
        List<int> genomes = [];
        for (int first = sites.First(family), end = sites.End(family), next; first < end; first = next)
        {
            next = sites.NextGenome(first, end);
            int copies = 0;
            for (int site = first; next - first > 1 && site < next; site++)
            {
                int gene = sites.All[site].Gene;
                int after = road.Step(gene, GeneRoad.Forward);
                int before = road.Step(gene, GeneRoad.Backward);
                bool goesOn = after != GeneRoad.Nowhere && road.FamilyAt(after) == family;
                bool endsContig = after == GeneRoad.Nowhere || before == GeneRoad.Nowhere;
                copies += goesOn || endsContig ? 0 : 1;
            }

            if (copies > 1)
                genomes.Add(sites.All[first].Genome);
        }

        return genomes;
    }

    private bool Wanders(int family)
    {
        bool IsSpurned(int end) => faced[end] != NoEnd && faced[faced[end]] != end;
        return IsSpurned(2 * family) && IsSpurned((2 * family) + 1);
    }

    [MethodImpl(Compile.Optimized)]
    private int[] Vote(WorkContext context)
    {
        var genomes = sites.Road.Genomes;
        var ballot = new NeighbourBallot(2 * isMarker.Length);
        for (int genome = 0; genome < genomes.Count; genome++)
        {
            context.Report("Ordering the backbone", genome, genomes.Count);
            int[] signed = genomes.Signed[genome];
            foreach (var chromosome in genomes.Orders[genome].Parts)
            {
                var markers = List(genome, chromosome);
                for (int index = chromosome.IsCircular ? 0 : 1; index < markers.Count; index++)
                {
                    var (end, other) = StepTo(index, markers, signed);
                    if (FamilyOf(end) != FamilyOf(other))
                        ballot.Add(end, other);
                }
            }
        }

        (int[] winners, Agreement) = ballot.Count(KeyOf);
        return winners;
    }
}
