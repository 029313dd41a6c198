using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Search;
using NestedIntervals.Tests.Formats;

namespace NestedIntervals.Tests.Search;

public class HitTests
{
    [Fact]
    public void States_and_hits_are_those_of_the_definition() => Verify.Each(MessyGenomes.Draw(1500, 16, 4), sample =>
        {
            var (families, options) = Draw(sample);
            options.MinimumSize = null;
            var found = new KnownClusterSearch(sample.Genomes).Search(families, options);
            Assert.All(found.Presence.Zip(sample.Genomes), pair =>
            {
                var (row, genome) = pair;
                var (state, hits) = ByDefinition(genome, families, options);
                Assert.Equal((genome.Name, state), (row.Genome, row.State));
                Assert.Equal(hits.Order(), row.Loci.Select(hit => hit.First).Order());
                Assert.All(row.Loci.Cast<ClusterHit>(), hit => Assert.Equal(state, hit.State));
            });
        });

    [Fact]
    public void Each_setting_that_is_advised_gives_a_hit_of_the_size_that_is_promised()
    {
        int followed = 0;
        Verify.Each(MessyGenomes.Draw(600, 30, 4), sample =>
        {
            var (families, options) = Draw(sample);
            string said = "";
            var context = new WorkContext { OnInformation = message => said = message };
            if (new KnownClusterSearch(sample.Genomes, context).Search(families, options).Hits.Count > 0)
                return;
            var (gap, size) = (options.MaximumGap, options.MinimumSize);
            const string Advice =
                @"has (?<has>\d+), in [^:]+: HitOptions.MinimumSize = (?<size>\d+)"
                + @"|MaximumGap = (?<gap>\d+)( with HitOptions.MinimumSize = (?<size>\d+))? "
                + @"gives a hit with (?<has>\d+)";
            foreach (Match advice in Regex.Matches(said, Advice))
            {
                int? Number(string name) =>
                    advice.Groups[name].Success
                        ? int.Parse(advice.Groups[name].Value, CultureInfo.InvariantCulture)
                        : null;
                (options.MaximumGap, options.MinimumSize) = (Number("gap") ?? gap, Number("size") ?? size);
                Assert.Equal(Number("has"), Search(sample.Genomes, families, options).Max(hit => hit.Size));
                options.MaximumGap--;
                if (Number("gap") is not null)
                    Assert.Empty(Search(sample.Genomes, families, options));
                Interlocked.Increment(ref followed);
            }
        });
        Assert.InRange(followed, 100, int.MaxValue);
    }

    [Fact]
    public void A_cluster_over_three_contigs_is_split_and_given_as_its_parts()
    {
        var genomes = Input.Parse(">draft\nx y a b $ c d $ e f y x $ x x x a $");
        string[] families = ["a", "b", "c", "d", "e", "f"];
        var hits = Search(genomes, families, new());
        Assert.Equal(["a b", "c d", "e f"], hits.Select(hit => hit.Label));
        Assert.All(hits, hit => Assert.Equal(PresenceState.Split, hit.State));
        Assert.Equal("c d e f", hits[0].Elsewhere.ToString());
        Assert.Empty(Search(genomes, families, new() { MinimumSize = 3 }));
    }

    [Theory]
    [InlineData("p q r a b s t u $", 2, "q r a b s t")]
    [InlineData("r a b $", 5, "r a b")]
    [InlineData("b s t u q r a @", 1, "r a b s")]
    [InlineData("b s t u q r a @", 9, "q r a b s t u")]
    public void A_flank_ends_with_the_contig_and_takes_no_gene_twice(string order, int flank, string expected)
    {
        var hit = Assert.Single(Search(Input.Parse(">G\n" + order), ["a", "b"], new() { Flank = flank }));
        Assert.Equal((expected, 2, ""), (hit.Label, hit.Found, hit.MissingLabel));
    }

    [Fact]
    public void Neighbours_of_two_hits_become_optional_families_in_their_order()
    {
        var genomes = Input.Parse(">A\nw p a b s t $\n>B\n-t -s -b -a -p v $");
        var heading = Search(genomes, ["b", "a"], new() { Flank = 2 })[0].Heading;
        Assert.Equal(["t", "s", "b", "a", "p"], heading.Families);
        Assert.Equal(["b", "a"], heading.Core);
    }

    [Fact]
    public void A_required_gene_that_is_not_sought_is_refused_with_the_nearest_names()
    {
        var options = new HitOptions { RequiredGenes = { "wzs" } };
        var fault = Verify.Refused(ErrorCode.InvalidArgument, () => Search(Input.Parse(">G\nwza b"), ["wza"], options));
        Assert.EndsWith("The nearest name is 'wza'.", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_allocates_nothing_that_grows_with_the_genomes()
    {
        static long BytesFor(int genes)
        {
            var genome = GeneOrder.FromNumbers("G", Enumerable.Range(1, genes));
            var search = new KnownClusterSearch([genome], new WorkContext { MaximumThreads = 1 });
            search.Find(["1", "2"]);
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Single(search.Find(["5", "6", "7"]));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(BytesFor(200_000) - BytesFor(100), long.MinValue, 10_000);
    }

    [Fact]
    public void The_hits_of_one_search_let_the_index_go_and_those_of_a_batch_tell_the_same_states()
    {
        GeneOrder[] genomes =
        [
            GeneOrder.FromNumbers("whole", Enumerable.Range(1, 100)),
            GeneOrder.FromNumbers("short", Enumerable.Range(2, 100)),
        ];
        var (hits, index) = SearchOnce(genomes);
        GC.Collect();
        Assert.False(index.IsAlive);

        var search = new KnownClusterSearch(genomes);
        HitSet[] all = [hits, .. Enumerable.Range(0, 20).Select(_ => search.Search(["1", "2", "3"]))];
        Assert.All(all, found =>
            Assert.Equal([PresenceState.Complete, PresenceState.Partial], found.Presence.Select(row => row.State))
        );

        [MethodImpl(MethodImplOptions.NoInlining)]
        static (HitSet, WeakReference) SearchOnce(GeneOrder[] genomes)
        {
            var search = new KnownClusterSearch(genomes);
            var places = typeof(KnownClusterSearch).GetField("places", BindingFlags.Instance | BindingFlags.NonPublic)!;
            return (search.Search(["1", "2", "3"]), new WeakReference(places.GetValue(search)));
        }
    }

    [Theory]
    [InlineData("a b c x", "no 'd'. To let it in, leave that out of HitOptions.RequiredGenes.")]
    [InlineData(
        "a x",
        "no 'd'. To let it in, leave that out of HitOptions.RequiredGenes, and set HitOptions.MinimumSize = 1."
    )]
    public void A_place_without_a_required_gene_is_told_of(string order, string ending)
    {
        string said = "";
        var context = new WorkContext { OnInformation = message => said = message };
        var search = new KnownClusterSearch(Input.Parse(">G\n" + order), context);
        Assert.Empty(search.Search(["a", "b", "c", "d"], new() { RequiredGenes = { "d" } }).Hits);
        Assert.EndsWith(ending, said, StringComparison.Ordinal);
    }

    private static IReadOnlyList<ClusterHit> Search(
        IEnumerable<GeneOrder> genomes,
        string[] families,
        HitOptions options
    ) => new KnownClusterSearch(genomes).Search(families, options).Hits;

    private static (string[] Families, HitOptions Options) Draw(MessyGenomes sample)
    {
        var random = new Random(sample.Seed);
        string[] families = [.. Enumerable.Range(0, 6).Select(_ => $"f{random.Next(1, 18)}").Distinct()];
        var options = new HitOptions { MaximumGap = random.Next(4), MinimumSize = random.Next(1, families.Length + 1) };
        if (random.Next(3) == 0)
            options.RequiredGenes.Add(families[0].ToUpperInvariant());
        return (families, options);
    }

    /// <summary>The genome's state, and the first gene of each hit at the default size.</summary>
    private static (PresenceState, List<int>) ByDefinition(GeneOrder genome, string[] families, HitOptions options)
    {
        // Hits of one family are the parts, which another test holds to their own definition.
        var parts = new KnownClusterSearch([genome]).Find(families, 1, options.MaximumGap).ToList();
        bool IsAtEnd(ClusterHit part)
        {
            var chromosome = genome.Parts.Single(one => one.Name == part.Chromosome);
            int before = part.First - 1 - chromosome.First;
            int after = chromosome.First + chromosome.GeneCount - part.Last;
            return !chromosome.IsCircular && Math.Min(before, after) <= 1;
        }

        static HashSet<string> Union(IEnumerable<ClusterHit> some) => [.. some.SelectMany(part => part.Genes)];
        var atEnds = parts.FindAll(IsAtEnd);
        int best = parts.Select(part => part.Size).DefaultIfEmpty().Max();
        var state =
            best == families.Length ? PresenceState.Complete
            : 2 * Union(atEnds).Count > families.Length && Union(atEnds).Count > best ? PresenceState.Split
            : 2 * best > families.Length ? PresenceState.Partial
            : 2 * Union(parts).Count > families.Length ? PresenceState.Scattered
            : PresenceState.Absent;

        bool Admits(HashSet<string> held) =>
            2 * held.Count >= families.Length && (options.RequiredGenes.Count == 0 || held.Contains(families[0]));
        bool IsPartOfSplit(ClusterHit part) =>
            state == PresenceState.Split
            && Admits(Union(atEnds))
            && atEnds.Contains(part)
            && !atEnds.Exists(other => Union([part]).IsProperSubsetOf(other.Genes));
        var hits = parts.FindAll(part => Admits(Union([part])) || IsPartOfSplit(part));
        bool isRejected =
            state <= PresenceState.Partial && !hits.Exists(hit => IsPartOfSplit(hit) || 2 * hit.Size > families.Length);
        var withoutLocus = Admits(Union(parts)) ? PresenceState.Scattered : PresenceState.Absent;
        return (isRejected ? withoutLocus : state, hits.ConvertAll(hit => hit.First));
    }
}
