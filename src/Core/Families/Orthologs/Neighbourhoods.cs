using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Orthologs;

/// <summary>
/// Which numbered things, such as proteins or families, lie near each other in some genomes. Neither strands nor the
/// place of a circle's origin matter. O(genes).
/// </summary>
internal sealed class Neighbourhoods(int count)
{
    /// <summary>
    /// How many genes on each side of a gene are its neighbours. Genes without a number are passed over.
    /// </summary>
    public const int Reach = 3;

    /// <summary>A transposase lies beside everything, so only the commonest neighbours count.</summary>
    private const int MostNeighbours = 4 * Reach;

    private readonly Dictionary<long, int> meetings = [];

    /// <summary>For the position of each gene that counts, those of its neighbours.</summary>
    public static ILookup<int, int> AroundEach(GeneOrder genome, Func<int, bool> counts)
    {
        List<(int Gene, int Neighbour)> pairs = [];
        ForEachPair(genome, counts, (one, other) => pairs.AddRange([(one, other), (other, one)]));
        return pairs.ToLookup(pair => pair.Gene, pair => pair.Neighbour);
    }

    /// <summary>Hands over the positions of each two neighbours once.</summary>
    private static void ForEachPair(GeneOrder genome, Func<int, bool> counts, Action<int, int> take)
    {
        foreach (var contig in genome.Parts)
        {
            int[] positions = [.. Enumerable.Range(contig.First, contig.GeneCount).Where(counts)];
            for (int index = 0; index < positions.Length; index++)
            {
                for (int step = 1; step <= Reach; step++)
                {
                    // On a small circle, the way round the origin may lead to a gene that is near the other way too.
                    if (index + step < positions.Length)
                        take(positions[index], positions[index + step]);
                    else if (contig.IsCircular && positions.Length - step > Reach)
                        take(positions[index], positions[index + step - positions.Length]);
                }
            }
        }
    }

    /// <param name="genome">The genome.</param>
    /// <param name="numbers">The number of each of its genes, or -1.</param>
    public void Add(GeneOrder genome, int[] numbers) =>
        ForEachPair(
            genome,
            position => numbers[position] >= 0,
            (one, other) =>
            {
                long key =
                    ((long)Math.Min(numbers[one], numbers[other]) * count) + Math.Max(numbers[one], numbers[other]);
                meetings[key] = meetings.TryGetValue(key, out int before) ? before + 1 : 1;
            }
        );

    /// <summary>For each number, its neighbours, the commonest first.</summary>
    public int[][] Commonest()
    {
        var found = new List<(int Rarity, int Number)>?[count];
        foreach (var meeting in meetings)
        {
            var (low, high) = ((int)(meeting.Key / count), (int)(meeting.Key % count));
            if (low == high)
                continue;
            (found[low] ??= []).Add((-meeting.Value, high));
            (found[high] ??= []).Add((-meeting.Value, low));
        }

        return Array.ConvertAll<List<(int Rarity, int Number)>?, int[]>(found, near =>
        {
            near?.Sort();
            return near is null ? [] : [.. near.Take(MostNeighbours).Select(one => one.Number)];
        });
    }

    /// <summary>How many of one list of neighbours pair with different ones of another.</summary>
    public static int Shared(int[] one, int[] other, Func<int, int, bool> pairs)
    {
        var (ofOne, ofOther, pairedOthers) = (0, 0, 0);
        foreach (int near in one)
        {
            int paired = 0;
            for (int index = 0; index < other.Length; index++)
                paired |= pairs(near, other[index]) ? 1 << index : 0;
            ofOne += paired == 0 ? 0 : 1;
            pairedOthers |= paired;
        }

        for (; pairedOthers != 0; pairedOthers &= pairedOthers - 1)
            ofOther++;
        return Math.Min(ofOne, ofOther);
    }
}
