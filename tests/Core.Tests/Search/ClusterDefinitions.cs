using NestedIntervals.Search;

namespace NestedIntervals.Tests.Search;

/// <summary>Clusters, scores and hits, straight from the definitions in docs/clusters.md.</summary>
internal sealed class ClusterDefinitions
{
    private readonly GeneOrder[] genomes;
    private readonly List<Piece> pieces;
    private readonly Lazy<double[,]> levels;
    private readonly List<string> families;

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
        (families, levels) = ([.. kept], new(Levels));
        var lociIn = pieces.ToDictionary(piece => piece, _ => new List<Span>());
        foreach (var size in pieces.SelectMany(Spans).GroupBy(span => span.Size).OrderBy(size => size.Key))
        {
            bool IsNested(Span span) =>
                span.Size == 1
                || lociIn[span.Piece].Exists(locus => span.Size - locus.Size <= options.B && span.Holds(locus));
            foreach (var set in size.Where(IsNested).ToLookup(span => span.Families))
            {
                if (set.DistinctBy(span => span.Piece.Genome).Count() < options.Quorum)
                    continue;
                Clusters.Add(Key(families.Where((_, bit) => (set.Key >> bit) % 2 == 1)), [.. set]);
                foreach (var locus in set)
                    lociIn[locus.Piece].Add(locus);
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
        let lacking = Key(families.Except(FoundWith(piece, genomes, families, gap)))
        let others = Key(inserted.Select(gene => gene.Name))
        select $"{genomes[piece.Genome].Name}:{first}..{last} lacks {lacking} with {others}";

    public IEnumerable<string> Closed() =>
        Clusters
            .Where(inner =>
                inner.Value[0].Size > 1
                && !Clusters.Values.Any(outer =>
                    BruteForce.Contains(outer[0].Families, inner.Value[0].Families)
                    && inner.Value.All(locus => outer.Any(round => round.Holds(locus)))
                )
            )
            .Select(cluster => cluster.Key);

    public IEnumerable<string> Loci(string key) =>
        Clusters[key].Select(span => $"{genomes[span.Piece.Genome].Name}:{span.First}..{span.Last}");

    public double Score(string key)
    {
        // Prim's algorithm: for each genome outside the tree, its least level to one inside.
        var outside = Clusters[key].Select(span => span.Piece.Genome).Distinct().ToDictionary(one => one, _ => 1e9);
        outside[outside.Keys.First()] = 0;
        double length = 0;
        while (outside.Count > 0)
        {
            var (joined, level) = outside.MinBy(genome => genome.Value);
            length += level;
            outside.Remove(joined);
            foreach (int other in outside.Keys)
                outside[other] = Math.Min(outside[other], levels.Value[joined, other]);
        }

        return (Clusters[key][0].Size - 1) * length;
    }

    /// <summary>The families of a hit, and those of the other parts if it is part of a split locus.</summary>
    private static HashSet<string> FoundWith(Piece hit, GeneOrder[] genomes, string[] families, int gap)
    {
        static HashSet<string> Names(params IEnumerable<Piece> pieces) =>
            [.. pieces.SelectMany(piece => piece.Genes).Select(gene => gene.Name)];
        bool IsAtEnd(Piece piece) =>
            !genomes[piece.Genome].Chromosomes[ChromosomeOf(piece)].IsCircular
            && (piece.Genes[0].Number <= piece.Chromosome[0] + 1 || piece.Genes[^1].Number >= piece.Chromosome[^1] - 1);
        int ChromosomeOf(Piece piece) =>
            genomes[piece.Genome]
                .Chromosomes.SelectMany((chromosome, index) => Enumerable.Repeat(index, chromosome.GeneCount))
                .ElementAt(piece.Chromosome[0] - 1);

        var parts = Cut(genomes, [.. families], gap, sameStrand: false).Where(part => part.Genome == hit.Genome);
        var atEnds = Names(parts.Where(IsAtEnd));
        bool isSplit = 2 * atEnds.Count > families.Length && parts.All(part => Names(part).Count < atEnds.Count);
        bool isStray = parts.Where(IsAtEnd).Any(part => Names(hit).IsProperSubsetOf(Names(part)));
        return isSplit && IsAtEnd(hit) && !isStray ? atEnds : Names(hit);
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

    private IEnumerable<Span> Spans(Piece piece)
    {
        int count = piece.Genes.Length;
        ulong[] bits = Array.ConvertAll(piece.Genes, gene => 1UL << families.IndexOf(gene.Name));
        for (int first = 0; first < count; first++)
        {
            (ulong set, UInt128 places) = (0, 0);
            for (int length = 1; length <= (piece.IsRing && first > 0 ? count - 1 : count - first); length++)
            {
                int last = (first + length - 1) % count;
                set |= bits[last];
                places |= UInt128.One << last;
                bool Lengthens(int at) =>
                    length < count
                    && (piece.IsRing || (at >= 0 && at < count))
                    && (set & bits[(at + count) % count]) != 0;
                if (!Lengthens(first - 1) && !Lengthens(first + length))
                    yield return new Span(piece, piece.Genes[first].Number, piece.Genes[last].Number, places, set);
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
                (pairs[one].Count + pairs[other].Count + 1.0) / ((2 * pairs[one].Count(pairs[other].Contains)) + 1)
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

    /// <summary>Its places in the piece and its families are bits, so a case has at most 128 and 64 of them.</summary>
    internal sealed record Span(Piece Piece, int First, int Last, UInt128 Places, ulong Families)
    {
        public int Size { get; } = BruteForce.Size(Families);

        public bool Holds(Span inner) => ReferenceEquals(inner.Piece, Piece) && (inner.Places & ~Places) == 0;
    }
}
