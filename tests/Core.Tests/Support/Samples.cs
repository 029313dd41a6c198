using CsCheck;

namespace NestedIntervals.Tests.Support;

/// <summary>Sources of small inputs: all of a size, or seeded random ones.</summary>
public static class Samples
{
    public static int[] Identity(int n) => [.. Enumerable.Range(1, n)];

    /// <summary>Each gene goes to the other end, so that the tree has depth n - 1.</summary>
    public static int[] Spiral(int n) =>
        [.. Enumerable.Range(0, n).Select(i => i % 2 == 0 ? ((n + 1) / 2) - (i / 2) : ((n + 1) / 2) + ((i + 1) / 2))];

    public static IEnumerable<int[]> Permutations(int n) =>
        n == 0
            ?
            [
                [],
            ]
            : Permutations(n - 1)
                .SelectMany(shorter =>
                    Enumerable.Range(0, n).Select(at => (int[])[.. shorter[..at], n, .. shorter[at..]])
                );

    public static IEnumerable<int[]> SignedPermutations(int n) =>
        Permutations(n)
            .SelectMany(order =>
                Enumerable
                    .Range(0, 1 << n)
                    .Select(signs => order.Select((gene, at) => ((signs >> at) & 1) == 0 ? gene : -gene).ToArray())
            );

    /// <summary>The same values on every run.</summary>
    public static IEnumerable<T> Seeded<T>(Gen<T> generator, int count)
    {
        var random = new PCG(1, 2014);
        for (int index = 0; index < count; index++)
            yield return generator.Generate(random, null, out _);
    }

    /// <summary>
    /// Up to six relatives of one ancestor. A few rearrangements each leave deep trees, which shuffling would not.
    /// </summary>
    public static IEnumerable<Sample> Random(Shape shape, int count, int mostGenes = 14, int mostGenomes = 6) =>
        Seeded(
            from n in Between(1, mostGenes)
            from ancestor in Gen.Shuffle(Identity(n))
            from flips in Gen.Bool.Array[n]
            from k in Between(2, mostGenomes)
            from genomes in Relative([.. ancestor.Select((gene, at) => flips[at] ? -gene : gene)], shape).Array[k]
            select new Sample(genomes, shape == Shape.Circle),
            count
        );

    public static int[] Flipped(int[] genes) => [.. Enumerable.Reverse(genes).Select(gene => -gene)];

    public static int[] Rotated(int[] genes, int by) => [.. genes[by..], .. genes[..by]];

    private static Gen<int> Between(int least, int most) =>
        Gen.UInt.Uniform.Select(bits => least + (int)(bits % (uint)(most - least + 1)));

    private static Gen<int[][]> Relative(int[] ancestor, Shape shape)
    {
        var place = Between(0, ancestor.Length);
        return from moves in Gen.Select(place, Between(1, Math.Max(1, ancestor.Length - 1)), Between(0, 2)).Array[0, 2]
            from cuts in place.Array[0, shape == Shape.Chromosomes ? 2 : 0]
            from origin in place
            from isFlipped in Gen.Bool
            let genes = moves.Aggregate(shape == Shape.Circle ? Rotated(ancestor, origin) : ancestor, Rearranged)
            select Cut(isFlipped ? Flipped(genes) : genes, cuts);
    }

    private static int[] Rearranged(int[] genes, (int From, int Length, int Kind) move)
    {
        int to = Math.Min(genes.Length, move.From + move.Length);
        int[] part = genes[move.From..to];
        part = move.Kind switch
        {
            0 => Flipped(part),
            1 => Rotated(part, part.Length / 2),
            _ => [.. Enumerable.Reverse(part)],
        };
        return [.. genes[..move.From], .. part, .. genes[to..]];
    }

    private static int[][] Cut(int[] genes, int[] cuts)
    {
        int[] bounds = [.. cuts.Append(0).Append(genes.Length).Distinct().Order()];
        return [.. bounds.Zip(bounds.Skip(1), (from, to) => genes[from..to])];
    }
}
