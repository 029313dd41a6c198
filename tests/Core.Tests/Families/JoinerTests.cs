using NestedIntervals.Families;
using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Tests.Families;

/// <summary>
/// Proteins are strings of domains, a letter for each 100 residues, and align wherever their longest common run is.
/// </summary>
public class JoinerTests
{
    [Theory]
    [InlineData("ab a a b b", 90, "1 1 1 2 2")]
    [InlineData("ab bc cd", 90, "1 1 2")]
    [InlineData("abcd abcd ab ab cd cd", 90, "1 1 1 1 2 2")]
    [InlineData("abc ade a", 90, "1 2 1")]
    [InlineData("abc a", 40, "1 2")]
    [InlineData("abc a>", 40, "1 1")]
    [InlineData("abc <a", 40, "1 2")]
    [InlineData("abcde ab> <de", 40, "1 1 1")]
    [InlineData("abcd ab> <cd", 90, "1 1 1")]
    [InlineData("ab a> a b b", 90, "1 1 1 2 2")]
    [InlineData("ab ab", 29, "1 2")]
    public void Fusions_do_not_chain_and_cut_genes_find_their_own(string proteins, float identity, string families) =>
        Assert.Equal(families, Join(proteins.Split(' '), identity, seed: 0));

    [Fact]
    public void All_of_a_family_share_a_domain_and_equal_proteins_share_a_family() =>
        Verify.Each(Enumerable.Range(0, 500), seed =>
        {
            var random = new Random(seed);
            string[] proteins =
            [
                .. Enumerable
                    .Range(0, 12)
                    .Select(_ => string.Concat("abcdef".Skip(random.Next(6)).Take(random.Next(1, 5))))
                    .OrderByDescending(protein => protein.Length),
            ];
            string joined = Join(proteins, 90, seed);
            var members = proteins.Zip(joined.Split(' ')).ToList();
            Assert.Equal(joined, Join(proteins, 90, seed + 1));
            Assert.All(members.GroupBy(member => member.Second, member => member.First), family =>
                Assert.NotEmpty(family.Aggregate((one, other) => string.Concat(one.Intersect(other))))
            );
            Assert.All(members.GroupBy(member => member.First, member => member.Second), equal =>
                Assert.Single(equal.Distinct())
            );
        });

    /// <summary>
    /// A contig ends at &lt; or &gt;. Families are numbered as they first appear. The seed shuffles the hits.
    /// </summary>
    private static string Join(string[] marked, float identity, int seed)
    {
        string[] proteins = Array.ConvertAll(marked, protein => protein.Trim('<', '>'));
        static Residues On(string protein, string run) =>
            new(
                (100 * protein.IndexOf(run, StringComparison.Ordinal)) + 1,
                100 * (protein.IndexOf(run, StringComparison.Ordinal) + run.Length)
            );
        ProteinPair[] hits =
        [
            .. from shorter in Enumerable.Range(0, proteins.Length)
            from longer in Enumerable.Range(0, shorter)
            let run = string.Concat(proteins[longer].Intersect(proteins[shorter]))
            where run.Length > 0
            select new ProteinPair(
                longer,
                shorter,
                On(proteins[longer], run),
                On(proteins[shorter], run),
                identity,
                run.Length
            ),
        ];
        new Random(seed).Shuffle(hits);
        var rooms = Array.ConvertAll(marked, protein => new Room(
            protein[0] == '<' ? 2 : 9000,
            protein[^1] == '>' ? 2 : 9000
        ));
        int[] families = FamilyJoiner.Join(
            Array.ConvertAll(proteins, protein => 100 * protein.Length),
            rooms,
            [.. hits],
            new FamilyOptions(),
            new WorkContext()
        );
        return string.Join(" ", families.Select(family => families.Distinct().ToList().IndexOf(family) + 1));
    }
}
