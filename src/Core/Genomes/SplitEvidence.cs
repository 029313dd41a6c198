namespace NestedIntervals.Genomes;

/// <summary>
/// The one rule for whether the parts of a cluster at the ends of contigs belong together. In short contigs nearly
/// every gene is at an end, so that alone shows nothing. Core families that are neighbours are evidence by themselves.
/// Lone genes count only if so many would seldom lie at ends by chance.
/// </summary>
internal static class SplitEvidence
{
    /// <summary>How seldom, if some part has neighbours, which shows that the cluster was there to be cut.</summary>
    private const double ChanceWithNeighbours = 0.25;

    /// <summary>How seldom otherwise. It is strict, because each of thousands of genomes is a new try.</summary>
    private const double ChanceWithoutNeighbours = 0.001;

    /// <summary>A genome of fewer genes is little more than the locus itself, whose parts need no evidence.</summary>
    private const int FewestGenes = 50;

    /// <summary>The number of core families at contig ends, or 0 if short contigs would explain them.</summary>
    /// <param name="core">The core families.</param>
    /// <param name="parts">The core families of each part that reaches the end of a contig.</param>
    /// <param name="copiesOf">The number of genes that the genome has of a family.</param>
    /// <param name="genome">The genome.</param>
    public static int CountCore<T>(
        IReadOnlyCollection<T> core,
        List<HashSet<T>> parts,
        Func<T, int> copiesOf,
        GeneOrder genome
    )
    {
        var comparer = parts.Count > 0 ? parts[0].Comparer : null;
        var all = new HashSet<T>(parts.SelectMany(part => part), comparer);
        var neighbours = new HashSet<T>(parts.Where(part => part.Count > 1).SelectMany(part => part), comparer);
        bool IsEnough(HashSet<T> families) => PresenceRule.IsEnough(families.Count, core.Count);
        if (!IsEnough(all) || IsEnough(neighbours) || genome.GeneCount < FewestGenes)
            return all.Count;

        double inside = 1 - ShareAtEnds(genome);
        var chances = core.Where(family => !neighbours.Contains(family))
            .Select(family => 1 - Math.Pow(inside, copiesOf(family)));
        double limit = neighbours.Count > 0 ? ChanceWithNeighbours : ChanceWithoutNeighbours;
        return ChanceOfAtLeast(all.Count - neighbours.Count, chances) <= limit ? all.Count : 0;
    }

    /// <summary>The share of a genome's genes that reach the end of a contig.</summary>
    private static double ShareAtEnds(GeneOrder genome)
    {
        long atEnds = 0;
        foreach (var contig in genome.Parts)
        {
            var whole = new Stretch(contig, 0, contig.GeneCount);
            int ends = (whole.StartsContig(0) ? 1 : 0) + (whole.EndsContig(whole.Length - 1) ? 1 : 0);
            atEnds += Math.Min(contig.GeneCount, ends * (PresenceRule.MostGenesBeyondEnd + 1));
        }

        return (double)atEnds / genome.GeneCount;
    }

    /// <summary>The chance that at least so many of some independent events happen.</summary>
    private static double ChanceOfAtLeast(int wanted, IEnumerable<double> chances)
    {
        double[] atLeast = new double[wanted + 1];
        atLeast[0] = 1;
        foreach (double chance in chances)
        {
            for (int count = wanted; count > 0; count--)
                atLeast[count] += chance * (atLeast[count - 1] - atLeast[count]);
        }

        return atLeast[wanted];
    }
}
