using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Hits;

/// <summary>A gene of one of the families that are sought.</summary>
/// <param name="Position">Where it is in its genome's table.</param>
/// <param name="Family">The index of its family among those sought.</param>
/// <param name="IsBroken">A broken gene holds a run together, and does not count as its family.</param>
internal readonly record struct SoughtGene(int Position, int Family, bool IsBroken = false);

/// <summary>The genes that one genome has of the families sought.</summary>
/// <param name="Genome">The genome's index among those searched.</param>
/// <param name="Name">Its distinct name.</param>
/// <param name="Order">The genome.</param>
/// <param name="Genes">The genes, by position.</param>
internal sealed record SoughtGenes(int Genome, string Name, GeneOrder Order, List<SoughtGene> Genes)
{
    /// <summary>The families that the genome has anywhere.</summary>
    public int[] Families => SoughtRun.FamiliesOf(Genes);

    /// <summary>
    /// Cuts the genes wherever more than so many others lie between two. It never visits those others, as
    /// <see cref="Search.Spans.PieceCutter"/> does. A run across an origin is the last of its chromosome.
    /// </summary>
    public List<SoughtRun> Runs(int maximumGap)
    {
        List<SoughtRun> runs = [];
        for (int next = 0; next < Genes.Count; )
        {
            var chromosome = ChromosomeAt(Genes[next].Position);
            List<List<SoughtGene>> groups =
            [
                [Genes[next++]],
            ];
            for (; next < Genes.Count && Genes[next].Position < chromosome.First + chromosome.GeneCount; next++)
            {
                if (Genes[next].Position - Genes[next - 1].Position - 1 > maximumGap)
                    groups.Add([]);
                groups[^1].Add(Genes[next]);
            }

            int gapAtOrigin = groups[0][0].Position + chromosome.GeneCount - groups[^1][^1].Position - 1;
            if (chromosome.IsCircular && groups.Count > 1 && gapAtOrigin <= maximumGap)
            {
                groups[^1].AddRange(groups[0]);
                groups.RemoveAt(0);
            }

            runs.AddRange(groups.Select(genes => new SoughtRun(this, chromosome, genes)));
        }

        return runs.FindAll(run => run.Families.Length > 0);
    }

    private Chromosome ChromosomeAt(int position)
    {
        var chromosomes = Order.Parts;
        var (low, high) = (0, chromosomes.Length - 1);
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = chromosomes[middle].First <= position ? (middle, high) : (low, middle - 1);
        }

        return chromosomes[low];
    }
}
