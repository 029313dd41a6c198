using System.Runtime.CompilerServices;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Modules;

/// <summary>Finds the pairs of accessory families that are neighbours in many of their genomes. O(genes).</summary>
/// <param name="sites">The genes.</param>
/// <param name="isAccessory">The families that may be in a module.</param>
/// <param name="gap">The most genes between two neighbours.</param>
internal sealed class AccessoryLinks(FamilySites sites, bool[] isAccessory, int gap)
{
    /// <summary>The least share of the genomes with either family in which the two must be neighbours.</summary>
    private const double LeastStrength = 0.5;

    private readonly GeneRoad road = sites.Road;

    /// <summary>For each family, the genomes that have it away from the ends of contigs, in order.</summary>
    private readonly int[]?[] insiders = new int[]?[sites.FamilyCount];

    /// <summary>The pairs of at least a quorum of genomes, the strongest first.</summary>
    public IEnumerable<(int One, int Other)> Find(int quorum, WorkContext context)
    {
        List<(int One, int Other, double Strength, int Genomes)> links = [];
        for (int family = 0; family < sites.FamilyCount; family++)
        {
            if (!isAccessory[family])
                continue;
            context.Report("Linking accessory families", family, sites.FamilyCount);
            foreach (var neighbour in NeighboursOf(family))
            {
                var genomes = neighbour.Value;
                if (
                    genomes.Count >= quorum
                    && StrengthOf(family, neighbour.Key, genomes) is >= LeastStrength and var strength
                )
                    links.Add((family, neighbour.Key, strength, genomes.Count));
            }
        }

        return links
            .OrderByDescending(link => (link.Strength, link.Genomes, sites.KeyOf(link.One, link.Other)))
            .Select(link => (link.One, link.Other));
    }

    /// <summary>
    /// The genomes that have a family, and whether one of its genes lies away from the ends of contigs.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public List<(int Genome, bool IsInside)> HoldersOf(int family)
    {
        List<(int, bool)> holders = [];
        for (int first = sites.First(family), end = sites.End(family), next; first < end; first = next)
        {
            next = sites.NextGenome(first, end);
            bool isInside = false;
            for (int site = first; site < next; site++)
                isInside |= !road.IsAtContigEnd(sites.All[site].Gene);
            holders.Add((sites.All[first].Genome, isInside));
        }

        return holders;
    }

    /// <summary>For each neighbour with a lower number, the genomes in which it is one, in order.</summary>
    [MethodImpl(Compile.Optimized)]
    private Dictionary<int, List<int>> NeighboursOf(int family)
    {
        Dictionary<int, List<int>> neighbours = [];
        for (int site = sites.First(family), end = sites.End(family); site < end; site++)
        {
            var (gene, genome) = sites.All[site];
            for (int direction = GeneRoad.Backward; direction <= GeneRoad.Forward; direction += 2)
            {
                int other = gene;
                for (
                    int between = 0;
                    between <= gap && (other = road.Step(other, direction)) != GeneRoad.Nowhere;
                    between++
                )
                {
                    int neighbour = road.FamilyAt(other);
                    if (neighbour >= family || !isAccessory[neighbour])
                        continue;
                    if (!neighbours.TryGetValue(neighbour, out var genomes))
                        neighbours.Add(neighbour, genomes = []);
                    if (genomes.Count == 0 || genomes[genomes.Count - 1] != genome)
                        genomes.Add(genome);
                }
            }
        }

        return neighbours;
    }

    /// <summary>A genome in which a family lies at the end of a contig does not count against the pair.</summary>
    private double StrengthOf(int one, int other, List<int> together)
    {
        var (ofOne, ofOther) = (InsidersOf(one), InsidersOf(other));
        if (together.Count < LeastStrength * Math.Max(ofOne.Length, ofOther.Length))
            return 0;
        HashSet<int> either = [.. together, .. ofOne, .. ofOther];
        return (double)together.Count / either.Count;
    }

    private int[] InsidersOf(int family) =>
        insiders[family] ??= [.. HoldersOf(family).Where(holder => holder.IsInside).Select(holder => holder.Genome)];
}
