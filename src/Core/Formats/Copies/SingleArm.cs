using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Copies;

/// <summary>
/// Drops one arm of each chromosome's inverted repeat, so that two plastids keep the same arm however their files
/// start, run or are annotated.
/// </summary>
internal sealed class SingleArm
{
    /// <summary>How far outside an arm <see cref="BesideIrb"/> is looked for.</summary>
    private const int Flank = 12;

    /// <summary>
    /// The ribosomal protein operon, which runs out of IRb. That arm is kept. Without these genes, the arm that follows
    /// the large region is.
    /// </summary>
    private static readonly HashSet<string> BesideIrb = new(
        "rps19 rpl22 rps3 rpl16 rpl14 rps8 infA rpl36 rps11 rpoA".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly GeneTable genes;
    private readonly long[]? starts;
    private readonly long[]? ends;
    private readonly bool[] isDropped;

    /// <summary>The genes that move to the kept arm, each with its place among the positions there.</summary>
    private readonly Dictionary<int, double> moved = [];

    private SingleArm(GeneTable genes) =>
        (this.genes, starts, ends, isDropped) = (
            genes,
            genes.Starts?.ToArray(),
            genes.Ends?.ToArray(),
            new bool[genes.Count]
        );

    public static GeneOrder Of(GeneOrder genome, WorkContext context)
    {
        var arm = new SingleArm(genome.Table);
        foreach (var chromosome in genome.Parts)
        {
            if (InvertedRepeat.Find(genome.Table, chromosome, context) is { } repeat)
                arm.Drop(chromosome, repeat);
        }

        int dropped = arm.isDropped.Count(isDropped => isDropped);
        if (dropped == 0)
        {
            context.Warn(
                $"No inverted repeat was found in {Wording.Quote(genome.Name)}, so all its genes are "
                    + "kept. A repeat needs at least three pairs of genes that have the same name and lie on "
                    + "opposite strands."
            );
            return genome;
        }

        context.Detail(
            $"{Wording.Count(dropped, "gene")} of one arm of the inverted repeat of {Wording.Quote(genome.Name)} were "
                + $"dropped, and {Wording.Number(arm.moved.Count)} moved to the other."
        );
        return arm.Rest(genome);
    }

    private void Drop(Chromosome chromosome, InvertedRepeat repeat)
    {
        int At(int index) =>
            chromosome.First + (((index % chromosome.GeneCount) + chromosome.GeneCount) % chromosome.GeneCount);
        int flank = Math.Min(Flank, (At(repeat.Pairs[0].Left - repeat.Pairs[0].Right - 1) - chromosome.First) / 2);
        int Marks(int from, int step) =>
            Enumerable
                .Range(1, flank)
                .Select(away => At(from + (away * step)))
                .Count(position => BesideIrb.Contains(genes.SymbolAt(position) ?? genes.NameAt(position)));

        // The dropped arm runs inward by this step, and the kept one against it.
        int inward = Marks(repeat.Pairs[0].Left, -1) >= Marks(repeat.Pairs[0].Right, 1) ? -1 : 1;
        var pairs = repeat.Pairs.ConvertAll(pair =>
            inward < 0 ? (Kept: At(pair.Left), Gone: At(pair.Right)) : (Kept: At(pair.Right), Gone: At(pair.Left))
        );
        var copies = Enumerable
            .Range(chromosome.First, chromosome.GeneCount)
            .ToLookup(genes.NameAt, StringComparer.OrdinalIgnoreCase);
        List<int> Between(int from, int to, int step) =>
            [
                .. Enumerable
                    .Range(1, chromosome.GeneCount)
                    .Select(away => At(from - chromosome.First + (away * step)))
                    .TakeWhile(position => position != to),
            ];
        for (int index = 0; index < pairs.Count; index++)
        {
            var (kept, gone) = pairs[index];
            bool isInnermost = index == pairs.Count - 1;
            isDropped[(index == 0 || isInnermost) && IsCutShort(kept, gone) ? kept : gone] = true;
            if (isInnermost)
                break;

            // A gene that is annotated in the dropped arm alone is in the other too.
            List<int> alone = Between(gone, pairs[index + 1].Gone, inward),
                facing = Between(kept, pairs[index + 1].Kept, -inward);
            foreach (int position in alone)
            {
                if (
                    genes.NameAt(position) == Gene.NoFamily
                    || copies[genes.NameAt(position)].Count(copy => !isDropped[copy]) > 1
                    || !Mirror(position, inward < 0 ? (kept, gone) : (gone, kept), facing)
                )
                    isDropped[position] = true;
                else
                    moved[position] = kept - (inward * (alone.IndexOf(position) + 1.0) / (alone.Count + 1));
            }
        }
    }

    /// <summary>
    /// A gene across an arm's end is whole at one arm and a stump at the other. Without base pairs, ycf1 is known to be
    /// whole at IRa.
    /// </summary>
    private bool IsCutShort(int copy, int other) =>
        starts is null
            ? genes.NameAt(copy).Equals("ycf1", StringComparison.OrdinalIgnoreCase)
            : starts[copy] <= ends![copy] && 5 * (ends[copy] - starts[copy]) < 4 * (ends[other] - starts[other]);

    /// <summary>
    /// Gives a gene the base pairs of its image in the other arm. False if a gene is there already, under another name.
    /// </summary>
    private bool Mirror(int position, (int Left, int Right) outer, List<int> facing)
    {
        if (starts is null || starts[position] > ends![position])
            return true;
        long sum = ends[outer.Left] + starts[outer.Right],
            start = Math.Max(1, sum - ends[position]),
            end = Math.Max(1, sum - starts[position]);
        if (
            facing.Exists(other =>
                genes.IsReversedAt(other) != genes.IsReversedAt(position)
                && RepeatedRows.MostlyOverlap(start, end, starts[other], ends[other])
            )
        )
            return false;
        (starts[position], ends[position]) = (start, end);
        return true;
    }

    private GeneOrder Rest(GeneOrder genome)
    {
        List<int> order = [];
        List<ChromosomeLayout> layouts = [];
        foreach (var chromosome in genome.Parts)
        {
            List<int> kept =
            [
                .. Enumerable.Range(chromosome.First, chromosome.GeneCount).Where(position => !isDropped[position]),
            ];
            order.AddRange(
                !kept.Exists(moved.ContainsKey)
                    ? kept
                    : kept.OrderBy(position =>
                        starts?[position] ?? (moved.TryGetValue(position, out double place) ? place : position)
                    )
            );
            layouts.Add(chromosome.Layout with { GeneCount = kept.Count });
        }

        var table = genes.WithPlaces(starts, ends);
        return new GeneOrder(
            genome.Name,
            table.Subset(order, index => moved.ContainsKey(order[index])),
            layouts,
            genome.Provenance
        );
    }
}
