using System.Runtime.CompilerServices;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// Finds the earlier clusters whose genes lie among those of a new one. Families join one at a time, so the best kept
/// part of an operon can stop growing, and take its genes before the rest has begun. O(genes near the new loci).
/// </summary>
internal sealed class PieceFinder(DescentModel model, GeneOwners owners, int quorum)
{
    /// <summary>
    /// The least share of each cluster's genomes in which the two must be interleaved. With less, a long run of two
    /// relatives would swallow an operon that many genomes have.
    /// </summary>
    private const double LeastShare = 0.45;

    private readonly GeneRoad road = model.Sites.Road;
    private readonly List<Touch> touches = [];

    /// <summary>The numbers of the pieces, the most widely interleaved first.</summary>
    public List<int> PiecesOf(ClusterParts loci)
    {
        long weight = loci.Weigh(model.Weights);
        touches.Clear();
        foreach (var locus in loci.All)
            Survey(loci.Genes[locus.First], loci.Genes[locus.End - 1], locus.Genome, weight);
        if (touches.Count < quorum)
            return [];
        return
        [
            .. touches
                .Where(touch => touch.Sides == Side.Both)
                .GroupBy(touch => touch.Owner)
                .Where(own => IsPiece(own, loci, weight))
                .OrderByDescending(own => Weigh(own))
                .ThenBy(own => own.Key)
                .Select(own => own.Key),
        ];
    }

    private bool IsPiece(IGrouping<int, Touch> own, ClusterParts loci, long weight)
    {
        int[] genomes = [.. own.Select(touch => touch.Genome).Distinct()];
        int[] lineages = model.Lineages.OfGenome;
        return genomes.Length >= quorum
            && Weigh(own) >= LeastShare * Math.Max(weight, owners[own.Key].Weight)
            && (Array.Exists(genomes, genome => lineages[genome] != lineages[genomes[0]]) || !loci.Spans(lineages));
    }

    private long Weigh(IEnumerable<Touch> some) =>
        some.Select(touch => touch.Genome).Distinct().Sum(genome => model.Weights[genome]);

    /// <summary>Notes the owners of the genes in and around a locus, unless their weight rules them out.</summary>
    [MethodImpl(Compile.Optimized)]
    private void Survey(int first, int last, int genome, long weight)
    {
        int start = touches.Count;
        void Note(int gene, Side side)
        {
            int owner = owners.OwnerOf(gene);
            if (owner == GeneOwners.Nobody || weight < LeastShare * owners[owner].Weight)
                return;
            int index = start;
            while (index < touches.Count && touches[index].Owner != owner)
                index++;
            if (index == touches.Count)
                touches.Add(new Touch(owner, genome, side));
            else
                touches[index] = new Touch(owner, genome, touches[index].Sides | side);
        }

        void NoteBeyond(int gene, int direction, Side side)
        {
            for (int steps = 0; steps <= model.Gap && (gene = road.Step(gene, direction)) != GeneRoad.Nowhere; steps++)
                Note(gene, side);
        }

        for (int gene = first; gene != last; gene = road.Step(gene, GeneRoad.Forward))
            Note(gene, Side.Both);
        NoteBeyond(first, GeneRoad.Backward, Side.Before);
        NoteBeyond(last, GeneRoad.Forward, Side.After);
    }

    [Flags]
    private enum Side
    {
        Before = 1,
        After = 2,
        Both = Before | After,
    }

    /// <summary>An earlier cluster at one locus. A gene within the locus counts for both sides.</summary>
    private readonly record struct Touch(int Owner, int Genome, Side Sides);
}
