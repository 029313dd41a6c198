using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Neighbours;

/// <summary>Some parts of one cluster, with all their genes in one list.</summary>
internal sealed class ClusterParts
{
    public List<ClusterPart> All { get; init; } = [];

    /// <summary>Places on the <see cref="GeneRoad"/>, forward through each part.</summary>
    public List<int> Genes { get; init; } = [];

    /// <summary>The number of genomes, once the parts are sorted.</summary>
    [MethodImpl(Compile.Optimized)]
    public int CountGenomes()
    {
        int count = 0;
        for (int index = 0; index < All.Count; index++)
            count += StartsGenome(index) ? 1 : 0;
        return count;
    }

    /// <summary>The sum of the genomes' weights, once the parts are sorted.</summary>
    [MethodImpl(Compile.Optimized)]
    public long Weigh(long[] weights)
    {
        long sum = 0;
        for (int index = 0; index < All.Count; index++)
            sum += StartsGenome(index) ? weights[All[index].Genome] : 0;
        return sum;
    }

    /// <summary>Whether the parts lie in genomes of more than one group.</summary>
    public bool Spans(int[] groups) => All.Exists(part => groups[part.Genome] != groups[All[0].Genome]);

    public bool ReachesContigEnd(ClusterPart part, GeneRoad road) =>
        road.IsAtContigEnd(Genes[part.First]) || road.IsAtContigEnd(Genes[part.End - 1]);

    public void Clear()
    {
        All.Clear();
        Genes.Clear();
    }

    /// <summary>Puts the parts in the order of the genomes, and within one by their places.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Sort()
    {
        bool isSorted = true;
        for (int index = 1; isSorted && index < All.Count; index++)
            isSorted = Genes[All[index - 1].First] < Genes[All[index].First];
        if (isSorted)
            return;
        var parts = All.ToArray();
        int[] places = new int[parts.Length];
        for (int index = 0; index < parts.Length; index++)
            places[index] = Genes[parts[index].First];
        Array.Sort(places, parts);
        All.Clear();
        All.AddRange(parts);
    }

    public ClusterParts Copy() => new() { All = [.. All], Genes = [.. Genes] };

    /// <summary>These parts and some others together, sorted.</summary>
    public ClusterParts With(ClusterParts others)
    {
        var moved = others.All.Select(part =>
            part with
            {
                First = part.First + Genes.Count,
                End = part.End + Genes.Count,
            }
        );
        var both = new ClusterParts { All = [.. All, .. moved], Genes = [.. Genes, .. others.Genes] };
        both.Sort();
        return both;
    }

    public IEnumerable<int> GenesOf(ClusterPart part) =>
        Enumerable.Range(part.First, part.End - part.First).Select(index => Genes[index]);

    /// <summary>A part as tables and figures need it.</summary>
    public Region RegionOf(ClusterPart part, GeneRoad road, Func<int, bool> isOptionalFamily)
    {
        int first = Genes[part.First];
        var stretch = road.StretchOf(part.Genome, first, Genes[part.End - 1]);
        bool[] members = new bool[stretch.Length];
        foreach (int gene in GenesOf(part))
            members[gene >= first ? gene - first : gene - first + stretch.Chromosome.GeneCount] = true;
        var genomes = road.Genomes;
        return new Region(genomes.Names[part.Genome], genomes.Orders[part.Genome], stretch, index => members[index])
        {
            IsOptional = index => isOptionalFamily(road.FamilyAt(road.Starts[part.Genome] + stretch.Position(index))),
        };
    }

    [MethodImpl(Compile.Inline)]
    private bool StartsGenome(int index) => index == 0 || All[index - 1].Genome != All[index].Genome;
}
