using NestedIntervals.Search.Strains;
using NestedIntervals.Search.Strains.Islands;
using NestedIntervals.Tests.Tolerant;

namespace NestedIntervals.Tests.Strains;

public sealed class BestStretchTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Stretches_are_those_of_the_definition(bool isCircular)
    {
        var random = new Random(1);
        for (int sample = 0; sample < 3_000; sample++)
        {
            int[] scores = RandomScores(random, [1, 1, 1, -2, -2, -1, 0]);
            Assert.Equal(ByBruteForce(scores, isCircular), BestStretches.Find(scores, scores.Length, isCircular));
        }
    }

    [Theory]
    [InlineData("$")]
    [InlineData("@")]
    public void Islands_are_the_best_stretches_that_score_enough(string end)
    {
        var random = new Random(2);
        for (int sample = 0; sample < 200; sample++)
        {
            int[] scores = [.. RandomScores(random, [1, 1, 1, -2, -2]), -2];
            string[] genes = [.. scores.Select((score, at) => score > 0 ? $"a{at}" : $"c{at}")];
            string bare = string.Join(" ", genes.Where(gene => gene[0] == 'c'));
            var genomes = Evolution.Read([$"{string.Join(" ", genes)} {end}", $"{bare} {end}", $"{bare} {end}"]);
            var expected = ByBruteForce(scores, isCircular: end == "@").Where(stretch => stretch.Score >= 4);
            var islands = StrainComparison.Run(genomes).Islands;
            Assert.Equal(expected, islands.Select(island => (island.First - 1, island.GeneCount, island.Score)));
        }
    }

    /// <summary>Runs of equal scores, so that long islands and deep drops both occur.</summary>
    private static int[] RandomScores(Random random, int[] choices) =>
        [
            .. Enumerable
                .Range(0, 1 + random.Next(9))
                .SelectMany(_ => Enumerable.Repeat(choices[random.Next(choices.Length)], 1 + random.Next(6))),
        ];

    private static List<(int Offset, int Length, int Score)> ByBruteForce(int[] scores, bool isCircular)
    {
        int count = scores.Length;
        int[] sums = new int[(3 * count) + 1];
        for (int at = 0; at < 3 * count; at++)
            sums[at + 1] = sums[at] + scores[at % count];
        bool Drops(int first, int end) =>
            Enumerable
                .Range(first, end - first)
                .Any(from => sums[from..(end + 1)].Min() - sums[from] <= -BestStretches.Drop);
        bool IsSound(int first, int end) =>
            Enumerable.Range(first, end - first).All(at => sums[at + 1] > sums[first] && sums[end] > sums[at])
            && !Drops(first, end);
        if (isCircular && sums[count] > 0 && !Drops(0, 2 * count))
            return [(0, count, sums[count])];

        var sound = (
            from first in Enumerable.Range(0, count)
            from length in Enumerable.Range(1, isCircular ? count : count - first)
            where IsSound(first, first + length)
            select (Offset: first, Length: length, Score: sums[first + length] - sums[first])
        ).ToList();
        return sound.FindAll(one =>
            !sound.Exists(other =>
                other != one && ((one.Offset - other.Offset + count) % count) + one.Length <= other.Length
            )
        );
    }
}
