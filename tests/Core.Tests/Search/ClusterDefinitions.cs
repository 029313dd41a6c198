using NestedIntervals.Search;

namespace NestedIntervals.Tests.Search;

/// <summary>Clusters, scores and hits, straight from the definitions in docs/clusters.md.</summary>
internal sealed class ClusterDefinitions
{
    private readonly GeneOrder[] genomes;
    private readonly List<Piece> pieces;
    private readonly double[,] levels;

    public ClusterDefinitions(GeneOrder[] genomes, ClusterOptions options)
    {
        this.genomes = genomes;
        var kept = genomes
            .SelectMany(genome => genome.Genes.Select(gene => gene.Name).Distinct())
            .CountBy(name => name)
            .Where(family => family.Key != Gene.NoFamily && family.Value >= options.Quorum)
            .Select(family => family.Key)
            .ToHashSet();
        pieces = [.. Cut(genomes, kept, options.MaximumGap, options.SameStrand)];
        levels = Levels();
        foreach (var size in pieces.SelectMany(Spans).GroupBy(span => span.Families.Count).OrderBy(size => size.Key))
        {
            var smaller = Clusters
                .Values.SelectMany(loci => loci)
                .Where(locus => locus.Families.Count >= size.Key - options.B)
                .ToLookup(locus => locus.Piece);
            foreach (
                var set in size.Where(span => size.Key == 1 || smaller[span.Piece].Any(span.Holds))
                    .GroupBy(span => Key(span.Families))
            )
            {
                if (set.DistinctBy(span => span.Piece.Genome).Count() >= options.Quorum)
                    Clusters.Add(set.Key, [.. set]);
            }
        }
    }

    /// <summary>The loci of every cluster, closed or not.</summary>
    public Dictionary<string, List<Span>> Clusters { get; } = [];

    public static string Key(IEnumerable<string> families) => string.Join(" ", families.Order(StringComparer.Ordinal));

    public static IEnumerable<string> Hits(GeneOrder[] genomes, string[] families, int least, int gap) =>
        from piece in Cut(genomes, [.. families], gap, sameStrand: false)
        where piece.Genes.DistinctBy(gene => gene.Name).Count() >= least
        let inside = genomes[piece.Genome]
            .Genes.Select((gene, at) => (gene.Name, Number: at + 1))
            .Where(gene => piece.Chromosome.Contains(gene.Number))
        let first = piece.Genes[0].Number
        let last = piece.Genes[^1].Number
        let inserted = inside.Where(gene =>
            !families.Contains(gene.Name)
            && (first <= last ? gene.Number > first && gene.Number < last : gene.Number > first || gene.Number < last)
        )
        select $"{genomes[piece.Genome].Name}:{first}..{last} lacks {Key(families.Except(piece.Genes.Select(gene => gene.Name)))} with {Key(inserted.Select(gene => gene.Name))}";

    public IEnumerable<string> Closed() =>
        Clusters
            .Where(inner =>
                inner.Value[0].Families.Count > 1
                && !Clusters.Values.Any(outer =>
                    outer[0].Families.IsProperSupersetOf(inner.Value[0].Families)
                    && inner.Value.All(locus => outer.Any(round => round.Holds(locus)))
                )
            )
            .Select(cluster => cluster.Key);

    public IEnumerable<string> Loci(string key) =>
        Clusters[key].Select(span => $"{genomes[span.Piece.Genome].Name}:{span.Genes[0]}..{span.Genes[^1]}");

    public double Score(string key)
    {
        List<int> outside = [.. Clusters[key].Select(span => span.Piece.Genome).Distinct()],
            inside = [outside[0]];
        double length = 0;
        for (outside.RemoveAt(0); outside.Count > 0; outside.Remove(inside[^1]))
        {
            var (level, genome) = outside.SelectMany(_ => inside, (one, other) => (levels[one, other], one)).Min();
            length += level;
            inside.Add(genome);
        }

        return (Clusters[key][0].Families.Count - 1) * length;
    }

    private static IEnumerable<Piece> Cut(GeneOrder[] genomes, HashSet<string> kept, int gap, bool sameStrand)
    {
        for (int genome = 0, before = 0; genome < genomes.Length; genome++, before = 0)
        {
            foreach (var chromosome in genomes[genome].Chromosomes)
            {
                int length = chromosome.GeneCount;
                int[] numbers = [.. Enumerable.Range(before + 1, length)];
                before += length;
                var genes = chromosome
                    .Genes.Zip(numbers, (gene, number) => new Kept(gene.Name, number, gene.IsReversed))
                    .Where(gene => kept.Contains(gene.Name))
                    .ToArray();
                bool IsCutBefore(int at) =>
                    genes[(at + genes.Length - 1) % genes.Length] is var previous
                    && (
                        (at == 0 && !chromosome.IsCircular)
                        || (genes[at].Number - previous.Number - 1 + length) % length > gap
                        || (sameStrand && previous.IsReversed != genes[at].IsReversed)
                    );
                int[] cuts = [.. Enumerable.Range(0, genes.Length).Where(IsCutBefore)];
                if (genes.Length > 0 && cuts.Length == 0)
                    yield return new Piece(genome, numbers, genes, IsRing: true);
                foreach (int cut in cuts)
                    yield return new Piece(
                        genome,
                        numbers,
                        [
                            .. Enumerable
                                .Range(cut, genes.Length)
                                .Select(at => at % genes.Length)
                                .TakeWhile((at, step) => step == 0 || !cuts.Contains(at))
                                .Select(at => genes[at]),
                        ],
                        IsRing: false
                    );
            }
        }
    }

    private static IEnumerable<Span> Spans(Piece piece)
    {
        int count = piece.Genes.Length;
        for (int first = 0; first < count; first++)
        {
            for (int length = 1; length <= (piece.IsRing && first > 0 ? count - 1 : count - first); length++)
            {
                var genes = Enumerable.Range(first, length).Select(at => piece.Genes[at % count]).ToList();
                var families = genes.Select(gene => gene.Name).ToHashSet();
                bool Lengthens(int at) =>
                    length < count
                    && (piece.IsRing || (at >= 0 && at < count))
                    && families.Contains(piece.Genes[(at + count) % count].Name);
                if (!Lengthens(first - 1) && !Lengthens(first + length))
                    yield return new Span(piece, [.. genes.Select(gene => gene.Number)], families);
            }
        }
    }

    private double[,] Levels()
    {
        var pairs = genomes
            .Select(
                (_, genome) =>
                    pieces
                        .Where(piece => piece.Genome == genome)
                        .SelectMany(piece =>
                            piece.Genes.Zip(piece.Genes.Skip(1).Concat(piece.Genes.Take(piece.IsRing ? 1 : 0)))
                        )
                        .Where(pair => pair.First.Name != pair.Second.Name)
                        .Select(pair => Key([pair.First.Name, pair.Second.Name]))
                        .ToHashSet()
            )
            .ToArray();
        var all = Enumerable
            .Range(0, genomes.Length)
            .SelectMany(_ => Enumerable.Range(0, genomes.Length), (one, other) => (one, other))
            .ToList();
        double[,] best = new double[genomes.Length, genomes.Length];
        foreach (var (one, other) in all)
            best[one, other] = Math.Log10(
                (pairs[one].Count + pairs[other].Count + 1.0) / ((2 * pairs[one].Intersect(pairs[other]).Count()) + 1)
            );
        for (int via = 0; via < genomes.Length; via++)
        {
            foreach (var (one, other) in all)
                best[one, other] = Math.Min(best[one, other], Math.Max(best[one, via], best[via, other]));
        }

        return best;
    }

    internal sealed record Kept(string Name, int Number, bool IsReversed);

    internal sealed record Piece(int Genome, int[] Chromosome, Kept[] Genes, bool IsRing);

    internal sealed record Span(Piece Piece, int[] Genes, HashSet<string> Families)
    {
        public bool Holds(Span inner) => inner.Piece == Piece && inner.Genes.All(Genes.Contains);
    }
}
