using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using static NestedIntervals.Genomes.SignedCode;

namespace NestedIntervals.Rearrangements.Scenarios;

/// <summary>
/// Two genomes as one <see cref="SignedOrder"/> of the genes that occur once in both, in which the target is sorted.
/// Circles are opened at the gene whose name sorts first, so where a file starts, and its strand, make no difference to
/// the planner.
/// </summary>
internal sealed class ScenarioPair
{
    private readonly GeneTable shown;

    /// <summary>
    /// For each rank, its position in the source, and whether the target's reading has it on the minus strand.
    /// </summary>
    private readonly (int Position, bool IsReversed)[] genes;

    public ScenarioPair(PreparedGenomes genomes, int source, int target)
    {
        (SourceName, TargetName, shown) = (genomes.Names[source], genomes.Names[target], genomes.Shown[source].Table);
        GeneOrder from = genomes.Matched[source],
            to = genomes.Matched[target];
        ILookup<string, int> inSource = PositionsByName(from),
            inTarget = PositionsByName(to);
        Lost = Lists.Of(inSource.Select(gene => gene.Key).Where(name => !inTarget.Contains(name)));
        Gained = Lists.Of(inTarget.Select(gene => gene.Key).Where(name => !inSource.Contains(name)));
        Repeated = Lists.Of(
            inSource
                .Concat(inTarget)
                .Where(gene => gene.Count() > 1)
                .Select(gene => gene.Key)
                .Distinct(StringComparer.OrdinalIgnoreCase)
        );

        var shared = inTarget
            .Where(gene => gene.Count() == 1 && inSource[gene.Key].Count() == 1)
            .Select(gene => (Name: gene.Key, Source: inSource[gene.Key].First(), Target: gene.First()))
            .ToList();
        IsWhole = shared.Count == from.GeneCount && shared.Count == to.GeneCount;
        if (shared.Count == 0)
            throw SetAsideGenes.NothingShared($"both {this}", [from, to]);
        if (shared.Count == 1)
            throw new GeneOrderException(
                ErrorCode.NoSharedGenes,
                $"{this} share only the gene {Wording.Quote(shared[0].Name)}, so they have no order to compare."
            );
        var sourceChromosome = ChromosomeOf(from, SourceName, shared.Select(gene => gene.Source));
        var targetChromosome = ChromosomeOf(to, TargetName, shared.Select(gene => gene.Target));
        IsCircular = sourceChromosome.IsCircular || targetChromosome.IsCircular || genomes.HasCircle;

        // The target, by indexes among the shared genes. A circle ends with its fixed gene.
        int[] reading = [.. shared.Select((gene, index) => CodeOf(index, to.Table.IsReversedAt(gene.Target)))];
        if (IsCircular)
        {
            var names = shared.ConvertAll(gene => gene.Name);
            int first = names.IndexOf(names.OrderBy(name => name, StringComparer.OrdinalIgnoreCase).First());
            reading = [.. Opened(reading, first), ForwardCode(first)];
        }

        genes = Array.ConvertAll(reading, code => (shared[RankOf(code)].Source, SignedCode.IsReversed(code)));
        Source =
        [
            .. genes
                .Select((gene, rank) => CodeOf(rank, gene.IsReversed != shown.IsReversedAt(gene.Position)))
                .OrderBy(code => genes[RankOf(code)].Position),
        ];
    }

    public string SourceName { get; }

    public string TargetName { get; }

    public bool IsCircular { get; }

    /// <summary>Whether every gene of both genomes takes part.</summary>
    public bool IsWhole { get; }

    public LazyList<string> Lost { get; }

    public LazyList<string> Gained { get; }

    public LazyList<string> Repeated { get; }

    /// <summary>The source as its file has it.</summary>
    public int[] Source { get; }

    private string[] Labels => field ??= DistinctLabels();

    /// <summary>
    /// An order as the planner sees it: a circle goes without its fixed gene, which has the last rank.
    /// </summary>
    public int[] AsLine(int[] order) => IsCircular ? Opened(order, order.Length - 1) : order;

    public string NameOf(int code) => shown.NameAt(genes[RankOf(code)].Position);

    /// <summary>What people are to read for a gene: its label, if that is one word and no other gene's.</summary>
    public string LabelOf(int code) => Labels[RankOf(code)];

    public bool IsReversed(int code) => genes[RankOf(code)].IsReversed != SignedCode.IsReversed(code);

    /// <summary>An order as a genome. It has no coordinates, since the source's no longer hold.</summary>
    public GeneOrder ToGenome(string name, int[] order)
    {
        var moved = shown.Subset(Array.ConvertAll(order, code => genes[RankOf(code)].Position), index =>
            IsReversed(order[index]) != shown.IsReversedAt(genes[RankOf(order[index])].Position)
        );
        var table = new GeneTable(moved.Signed, moved.Names, moved.Ids?.ToArray())
        {
            Symbols = moved.Symbols,
            Products = moved.Products,
        };
        return new GeneOrder(name, table, [new ChromosomeLayout(order.Length, IsCircular)], Provenance.Typed);
    }

    public override string ToString() => $"{Wording.Quote(SourceName)} and {Wording.Quote(TargetName)}";

    private string[] DistinctLabels()
    {
        string[] names = Array.ConvertAll(genes, gene => shown.NameAt(gene.Position));
        string[] labels = Array.ConvertAll(genes, gene => GeneNaming.LabelOf(shown, gene.Position));
        var ranksOf = labels
            .Concat(names)
            .Select((text, index) => (Text: text, Rank: index % names.Length))
            .ToLookup(word => word.Text, word => word.Rank, StringComparer.OrdinalIgnoreCase);
        bool IsTelling(string label, int rank) => !label.Contains(' ') && ranksOf[label].All(other => other == rank);
        return [.. labels.Select((label, rank) => IsTelling(label, rank) ? label : names[rank])];
    }

    private static int[] Opened(int[] circle, int label)
    {
        int[] line = new int[circle.Length - 1];
        SignedOrder.Open(circle, circle.Length, label, line);
        return line;
    }

    private static ILookup<string, int> PositionsByName(GeneOrder genome) =>
        Enumerable
            .Range(0, genome.GeneCount)
            .Where(position => genome.Table.NameAt(position) != Gene.NoFamily)
            .ToLookup(genome.Table.NameAt, StringComparer.OrdinalIgnoreCase);

    private static Chromosome ChromosomeOf(GeneOrder genome, string name, IEnumerable<int> positions)
    {
        var (first, last) = positions.Aggregate((First: int.MaxValue, Last: 0), (span, position) =>
            (Math.Min(span.First, position), Math.Max(span.Last, position))
        );
        var chromosome = Array.FindLast(genome.Parts, part => part.First <= first)!;
        return last < chromosome.First + chromosome.GeneCount
            ? chromosome
            : throw new GeneOrderException(
                ErrorCode.SeveralChromosomes,
                $"A scenario needs one chromosome in each genome, and {Wording.Quote(name)} has shared "
                    + $"genes on more than one of its {Wording.Number(genome.Parts.Length)}. GenomeComparer "
                    + "with ComparisonOptions.Metric = Dcj allows any number of chromosomes."
            );
    }
}
