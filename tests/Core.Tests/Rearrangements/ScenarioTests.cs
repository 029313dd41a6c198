using System.Globalization;
using NestedIntervals.Rearrangements;
using static NestedIntervals.Rearrangements.RearrangementType;

namespace NestedIntervals.Tests.Rearrangements;

public class ScenarioTests
{
    /// <summary>Each set of types, as bits, on a line and on a circle.</summary>
    public static IEnumerable<object[]> TypesAndShapes =>
        Enumerable.Range(2, 30).Select(number => new object[] { number / 2, number % 2 == 1 });

    [Theory, MemberData(nameof(TypesAndShapes))]
    public void Every_small_pair_takes_as_few_steps_as_breadth_first_search(int typeBits, bool isCircular)
    {
        for (int genes = 2; genes <= (isCircular ? 5 : 4); genes++)
            CompareWithSearch(genes, isCircular, TypesOf(typeBits), every: 1);
    }

    [
        Theory,
        InlineData(5, false, 15, 3),
        InlineData(6, true, 15, 11),
        InlineData(6, true, 1, 11),
        InlineData(5, false, 7, 7)
    ]
    public void Larger_pairs_do_too(int genes, bool isCircular, int typeBits, int every) =>
        CompareWithSearch(genes, isCircular, TypesOf(typeBits), every);

    /// <summary>With lowered thresholds, small pairs get the estimates and bounds of large ones.</summary>
    [Theory, MemberData(nameof(TypesAndShapes))]
    public void A_search_that_is_cut_short_claims_no_more_than_is_true(int typeBits, bool isCircular)
    {
        var (types, source) = (TypesOf(typeBits), Samples.Identity(isCircular ? 6 : 5));
        var space = OrderSpace.Of(source.Length, isCircular);
        int[][] targets = [.. space.Orders.Where((_, index) => index % (isCircular ? 61 : 31) == typeBits)];
        Verify.Each(targets.Select(target => Sample.Of(isCircular, source, target)), (input, context) =>
        {
            int[] target = input.Genomes[1][0];
            int fewest = space.PreservingDistance(source, target, types);
            List<GeneOrderException> faults = [];
            var options = new ScenarioOptions { Types = types, OnFault = faults.Add };
            if (new ScenarioFinder(input.ToGeneOrders(), options, context).FindFrom([0]).ToList() is not [var scenario])
            {
                Assert.Contains(fewest < 0 ? "No scenario" : " was found ", Assert.Single(faults).Message);
                Assert.DoesNotContain(Inversion, types);
                return;
            }

            Replay(scenario, source, target, isCircular, types);
            Assert.InRange(fewest, scenario.LowerBound, scenario.StepCount);
            Assert.Equal(scenario.LowerBound == scenario.StepCount, scenario.IsShortest);
        });
    }

    [Theory, MemberData(nameof(TypesAndShapes))]
    public void Scenarios_of_long_orders_replay_and_keep_the_intervals(int typeBits, bool isCircular)
    {
        var types = TypesOf(typeBits);
        var random = new Random(typeBits);
        int found = 0;
        for (int round = 0; round < 3; round++)
        {
            int[] source = Samples.Identity(12 + (2 * round)),
                target = Evolve(source, isCircular, types, 1 + (4 * round), random);
            List<GeneOrderException> faults = [];
            var options = new ScenarioOptions { Types = types, OnFault = faults.Add };
            var context = new WorkContext { Thresholds = new() { MovesToTry = 100_000 } };
            var finder = new ScenarioFinder(Sample.Of(isCircular, source, target).ToGeneOrders(), options, context);
            foreach (var scenario in finder.FindFrom([0]))
            {
                Replay(scenario, source, target, isCircular, types);
                found++;
            }
            Assert.All(faults, fault =>
                Assert.True(fault.Code == ErrorCode.NoScenario && !types.Contains(Inversion), fault.Message)
            );
        }

        Assert.True(found > 0);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void One_event_is_one_step_and_two_are_at_most_two_where_they_keep_the_intervals(bool isCircular)
    {
        var random = new Random(1);
        int[] source = Samples.Identity(24);
        for (int round = 0; round < 150; round++)
        {
            int[] middle = Evolve(source, isCircular, Events.AllTypes, 1, random),
                target = Evolve(middle, isCircular, Events.AllTypes, 1, random);
            Assert.Equal(
                Events.AreSame(source, middle, isCircular) ? 0 : 1,
                Find(source, middle, isCircular).StepCount
            );
            if (round < 60 && Events.Intervals(middle, isCircular).IsSupersetOf(Common(source, target, isCircular)))
                Assert.InRange(Find(source, target, isCircular).StepCount, 0, 2);
        }
    }

    [Fact]
    public void Where_circles_start_and_their_strands_change_nothing()
    {
        var random = new Random(2);
        for (int round = 0; round < 10; round++)
        {
            int[] source = Samples.Identity(24),
                target = Evolve(source, isCircular: true, Events.AllTypes, 1 + round, random);
            int[] Reread(int[] order) =>
                Samples.Rotated(random.Next(2) == 0 ? order : Samples.Flipped(order), random.Next(order.Length));
            var (first, second) = (Find(source, target, true), Find(Reread(source), Reread(target), true));
            Assert.Equal(first.Steps.Select(step => step.Type).Order(), second.Steps.Select(step => step.Type).Order());
            Assert.Equal(first.IsShortest, second.IsShortest);
        }
    }

    [Theory, InlineData(15, 60, 8), InlineData(8, 60, 5), InlineData(1, 60, 61), InlineData(4, 30, 45)]
    public void A_shuffled_genome_gets_a_scenario_and_an_honest_bound(int typeBits, int genes, int mostSteps)
    {
        var random = new Random(3);
        int[] source = Samples.Identity(genes),
            target = [.. source.Select(gene => typeBits == 8 || random.Next(2) == 0 ? gene : -gene)];
        random.Shuffle(target);
        var scenario = Find(source, target, isCircular: false, TypesOf(typeBits));
        Assert.InRange(scenario.StepCount, scenario.LowerBound, mostSteps);
        Assert.Equal(typeBits is 1 or 8, scenario.IsShortest);
        Assert.True(Events.AreSame(Genes(scenario.Steps[^1].Result), target, isCircular: false));
    }

    [Fact]
    public void Distant_events_in_a_long_genome_are_proven_one_by_one()
    {
        int[] source = Samples.Identity(20_000),
            target = [.. source.Select(gene => gene % 500 == 7 ? -gene : gene)];
        var scenario = Find(source, target, isCircular: true);
        Assert.Equal((40, true, false), (scenario.StepCount, scenario.IsShortest, scenario.HasAlternative));
        Verify.Same(target, Genes(scenario.Steps[^1].Result));
    }

    [Theory]
    [InlineData("a b c d e f @", "a -c -b d e f @", "Inversion: b c are inverted.", "b c")]
    [InlineData("a b c d e f @", "-f b c d e -a @", "Inversion: f a are inverted.", "f a")]
    [InlineData("a b c d e f @", "a c b d e f @", "Transposition: b and c swap places.", "b c")]
    [InlineData("a b c d e f @", "a c d b e f @", "Transposition: b moves to between d and e.", "b")]
    [InlineData("a b c d e f", "b c d e f a", "Transposition: a moves to the end, after f.", "a")]
    [InlineData(
        "a b c d e f @",
        "a c d -b e f @",
        "InverseTransposition: b is inverted and moves to between d and e.",
        "b"
    )]
    [InlineData(
        "a b c d e f @",
        "a -b -c d e f @",
        "InverseTransposition: "
            + "b and c are each inverted in place, which on a circle is one inverse transposition of the rest.",
        "b c"
    )]
    [InlineData(
        "a b c d e f g",
        "a c e b d f g",
        "TandemDuplicationRandomLoss: b c d e are duplicated in tandem; "
            + "the first copy keeps c e, and the second keeps the rest.",
        "c e"
    )]
    public void A_step_is_told_by_its_fewest_genes(string source, string target, string sentence, string genes)
    {
        var step = Assert.Single(RearrangementScenario.Find(Typed.Genome(source), Typed.Genome(target)).Steps);
        Assert.Equal(
            (sentence, genes, null),
            ($"{step.Type}: {step.Description}", step.Genes.ToString(), step.Alternative)
        );
    }

    [Fact]
    public void A_step_is_told_by_symbols_that_only_one_gene_has()
    {
        var table = new GeneTable([1, 1, 1, 1, 1], ["OG001", "OG002", "OG003", "OG004", "OG005"])
        {
            Symbols = ["tnpA", "recA", "tnpA", "gyrB", "dnaN"],
        };
        var source = new GeneOrder("source", table, [new ChromosomeLayout(5, false)], Provenance.Typed);
        var steps = RearrangementScenario.Find(source, Typed.Genome("OG001 -OG003 -OG002 OG004 OG005")).Steps;
        Assert.Equal(("recA OG003 are inverted.", "OG002 OG003"), (steps[0].Description, steps[0].Genes.ToString()));
    }

    [Fact]
    public void Other_events_are_an_alternative_and_another_order_of_the_same_events_is_none()
    {
        Assert.False(Find([1, 2, 3, 4, 5, 6, 7, 8], [1, 3, 2, 4, 5, -7, -6, 8], isCircular: true).HasAlternative);
        Assert.False(Find([1, 2, 3, 4, 5, 6, 7], [1, -6, -5, 4, -3, -2, 7], isCircular: false).HasAlternative);
        Assert.False(Find([1, 2, 3, 4, 5], [-3, -2, -1, 4, 5], isCircular: false).HasAlternative);
        var steps = Find(
            [1, 2, 3, 4, 5, 6, 7, 8, 9],
            [1, 3, 5, 2, 4, 6, 8, 7, 9],
            isCircular: false,
            [Transposition]
        ).Steps;
        Assert.Equal(
            [true, true, false],
            steps.Select(step =>
                step.Alternative?.StartsWith("Instead of steps 1 to 2: ", StringComparison.Ordinal) == true
            )
        );
    }

    [Fact]
    public void Genes_that_are_not_shared_stand_beside_the_steps()
    {
        var step = Assert.Single(
            RearrangementScenario.Find(Typed.Genome("a x b c r d r e"), Typed.Genome("A -b c y d r e")).Steps
        );
        Assert.Equal(
            ["x", "y", "r", "a -b c d e"],
            new[] { step.Lost, step.Gained, step.Repeated, step.ResultGenes }.Select(list => list.ToString())
        );
    }

    [Fact]
    public void Unnumbered_tRNAs_are_told_apart_by_their_neighbours()
    {
        var source = Typed.Genome("rrnL trnL trnA trnS trnL nad1 trnI trnK nad3 trnS nad2 cox1 @");
        foreach (
            string target in new[]
            {
                "nad3 trnS nad2 cox1 rrnL trnL trnS trnA trnL nad1 trnI trnK @",
                "rrnL trnL1 trnS2 trnA trnL2 nad1 trnI trnK nad3 trnS1 nad2 cox1 @",
            }
        )
            Assert.Equal(
                "trnA and trnS swap places.",
                Assert.Single(RearrangementScenario.Find(source, Typed.Genome(target)).Steps).Description
            );
    }

    [Theory]
    [InlineData("a b $ c d", "a b c d", ErrorCode.SeveralChromosomes)]
    [InlineData("a b c", "a x y", ErrorCode.NoSharedGenes)]
    [InlineData("a b c", "x y z", ErrorCode.NoSharedGenes)]
    public void Pairs_without_one_order_are_refused(string source, string target, ErrorCode code) =>
        Verify.Refused(code, () => RearrangementScenario.Find(Typed.Genome(source), Typed.Genome(target)));

    private static RearrangementType[] TypesOf(int bits) =>
        [.. Events.AllTypes.Where(type => ((bits >> (int)type) & 1) == 1)];

    private static int[] Genes(GeneOrder genome) =>
        [.. genome.Genes.Select(gene => int.Parse(gene.ToString(), CultureInfo.InvariantCulture))];

    private static IEnumerable<ulong> Common(int[] source, int[] target, bool isCircular) =>
        Events.Intervals(source, isCircular).Intersect(Events.Intervals(target, isCircular));

    private static RearrangementScenario Find(
        int[] source,
        int[] target,
        bool isCircular,
        RearrangementType[]? types = null
    ) =>
        Sample.Of(isCircular, source, target).ToGeneOrders() is [var from, var to]
            ? RearrangementScenario.Find(from, to, new ScenarioOptions { Types = types })
            : null!;

    private static void CompareWithSearch(int genes, bool isCircular, RearrangementType[] types, int every)
    {
        var space = OrderSpace.Of(genes, isCircular);
        int[] source = Samples.Identity(genes);
        int[][] targets = [.. space.Orders.Where((_, index) => index % every == 0)];
        List<GeneOrderException> faults = [];
        var finder = new ScenarioFinder(
            Sample.Of(isCircular, [source, .. targets]).ToGeneOrders(),
            new ScenarioOptions { Types = types, OnFault = faults.Add }
        );
        var scenarios = finder.FindFrom([0]).ToDictionary(scenario => scenario.Target);
        Assert.All(faults, fault => Assert.Contains(" exists ", fault.Message));
        Verify.Each(
            targets.Select(
                (target, index) =>
                    (Text: string.Join(" ", target), target, Scenario: scenarios.GetValueOrDefault($"g{index + 1}"))
            ),
            pair =>
            {
                Assert.Equal(space.PreservingDistance(source, pair.target, types), pair.Scenario?.StepCount ?? -1);
                if (pair.Scenario is null)
                    return;
                Replay(pair.Scenario, source, pair.target, isCircular, types);
                Assert.True(pair.Scenario.IsShortest);
            }
        );
    }

    private static void Replay(
        RearrangementScenario scenario,
        int[] source,
        int[] target,
        bool isCircular,
        RearrangementType[] types
    )
    {
        var (order, common) = (source, Common(source, target, isCircular).ToList());
        foreach (var step in scenario.Steps)
        {
            int[] next = Genes(step.Result);
            var moved = step.Genes.Select(gene => int.Parse(gene, CultureInfo.InvariantCulture)).ToHashSet();
            IEnumerable<int> Unmoved(int[] genes) => genes.Where(gene => !moved.Contains(Math.Abs(gene)));
            Assert.True(types.Contains(step.Type), $"{step.Type} is not allowed.");
            Assert.True(Events.Explains(step.Type, order, next, isCircular), $"Step {step.Step} is no {step.Type}.");
            Assert.True(Events.Intervals(next, isCircular).IsSupersetOf(common), "An interval is broken.");
            Assert.True(
                step.Type == TandemDuplicationRandomLoss
                    || !Unmoved(order).Any()
                    || Events.AreSame([.. Unmoved(order)], [.. Unmoved(next)], isCircular),
                "Other genes moved."
            );
            order = next;
        }

        Assert.True(Events.AreSame(order, target, isCircular), "The target is not reached.");
    }

    private static int[] Evolve(int[] order, bool isCircular, RearrangementType[] types, int events, Random random)
    {
        for (; events > 0; events--)
        {
            order = Samples.Rotated(order, isCircular ? random.Next(order.Length) : 0);
            int from = random.Next(order.Length - 1),
                to = random.Next(from + 2, order.Length + 1),
                cut = random.Next(from + 1, to);
            int[] changed = types[random.Next(types.Length)] switch
            {
                Inversion => Samples.Flipped(order[from..to]),
                Transposition => [.. order[cut..to], .. order[from..cut]],
                InverseTransposition => [.. order[cut..to], .. Samples.Flipped(order[from..cut])],
                _ => [.. order[from..to].OrderBy(_ => random.Next(2))],
            };
            order = [.. order[..from], .. changed, .. order[to..]];
        }

        return order;
    }
}
