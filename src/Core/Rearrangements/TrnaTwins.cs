using NestedIntervals.Genomes;

namespace NestedIntervals.Rearrangements;

/// <summary>
/// A mitochondrion has two tRNAs for leucine and two for serine, and many records name both alike. They are different
/// genes, so each takes the number of the tRNA with the most similar neighbours in another genome.
/// </summary>
internal sealed class TrnaTwins
{
    /// <summary>The neighbours on each side that count. Nearer ones count more.</summary>
    private const int Reach = 3;

    private readonly GeneOrder[] genomes;
    private readonly string family;

    /// <summary>The distinct surroundings in which the first and the second twin are known.</summary>
    private readonly Dictionary<string, Surroundings>[] known =
    [
        [],
        [],
    ];

    private TrnaTwins(GeneOrder[] genomes, string family) => (this.genomes, this.family) = (genomes, family);

    public static GeneOrder[] TellApart(GeneOrder[] genomes, WorkContext context)
    {
        GeneOrder[] matched = [.. genomes];
        foreach (string family in new[] { "trnL", "trnS" })
            new TrnaTwins(genomes, family).Rename(matched, context);
        var guessed = genomes.Where((genome, index) => genome != matched[index]).Select(one => one.Name).ToList();
        if (guessed.Count > 0)
            context.Warn(
                $"trnL or trnS has no number in {Wording.Count(guessed.Count, "genome")} "
                    + $"({Wording.Examples(guessed)}). The two copies of each were told apart by their "
                    + "neighbours. OrderOptions.ExcludeGene for trnL*, trnS* leaves them out."
            );
        return matched;
    }

    private void Rename(GeneOrder[] matched, WorkContext context)
    {
        var twins = Array.ConvertAll(genomes, Find);
        int[] unnumbered =
        [
            .. Enumerable
                .Range(0, genomes.Length)
                .Where(index => twins[index].Count <= 2 && twins[index].Exists(twin => twin.Number < 0)),
        ];
        if (unnumbered.Length == 0)
            return;
        for (int index = 0; index < genomes.Length; index++)
        {
            foreach (var twin in twins[index].Where(twin => twin.Number >= 0))
                Learn(twin.Number, Around(genomes[index], twin.Position));
        }

        // Where no genome has numbers, none are made up.
        bool hasNumbers = known[0].Count + known[1].Count > 0;
        if (!hasNumbers && !Array.Exists(unnumbered, index => twins[index].Count == 2))
            return;
        string[] suffixes = hasNumbers ? ["1", "2"] : ["(a)", "(b)"];
        foreach (int index in unnumbered.OrderByDescending(index => twins[index].Count))
        {
            context.Poll();
            string[] names = [.. matched[index].Table.Names!];
            foreach (var (position, number) in Decide(genomes[index], twins[index]))
                names[position] = family + suffixes[number];
            matched[index] = matched[index].With(genes: matched[index].Table.Renamed(names));
        }
    }

    private List<(int Position, int Number)> Decide(GeneOrder genome, List<(int Position, int Number)> twins)
    {
        // Sorted by surroundings, so that a tie falls alike wherever a circle starts.
        var places = twins
            .Select(twin => (twin.Position, twin.Number, Around: Around(genome, twin.Position)))
            .OrderBy(twin => twin.Around.Key, StringComparer.Ordinal)
            .ToList();

        // The first has some number, and the second the other: the exclusive or of that with its index.
        long Fit(int first) => places.Select((place, index) => FitAs(first ^ index, place.Around)).Sum();
        int numbered = places.FindIndex(place => place.Number >= 0);
        int numberOfFirst =
            numbered >= 0 ? places[numbered].Number ^ numbered
            : Fit(1) > Fit(0) ? 1
            : 0;
        for (int index = 0; index < places.Count; index++)
            Learn(numberOfFirst ^ index, places[index].Around);
        return [.. places.Select((place, index) => (place.Position, numberOfFirst ^ index))];
    }

    /// <summary>
    /// The likeness to the most similar known surroundings of a twin, in the high half. The low half has how often
    /// those were seen, so that one record with its numbers swapped misleads no other.
    /// </summary>
    private long FitAs(int number, Surroundings around) =>
        known[number]
            .Values.Select(other => ((long)around.Likeness(other) << 32) + other.Sightings)
            .DefaultIfEmpty()
            .Max();

    private void Learn(int number, Surroundings around)
    {
        if (!known[number].TryGetValue(around.Key, out var seen))
            known[number].Add(around.Key, seen = around);
        seen.Sightings++;
    }

    /// <summary>The tRNAs of the family, with 0 or 1 for a number and -1 for none.</summary>
    private List<(int Position, int Number)> Find(GeneOrder genome)
    {
        List<(int, int)> found = [];
        string[] names = genome.Table.Names ?? [];
        for (int position = 0; position < names.Length; position++)
        {
            if (!names[position].StartsWith(family, StringComparison.OrdinalIgnoreCase))
                continue;
            string suffix = names[position].Substring(family.Length);
            if (suffix is "" or "1" or "2")
                found.Add((position, suffix == "" ? -1 : suffix[0] - '1'));
        }

        return found;
    }

    private static Surroundings Around(GeneOrder genome, int position)
    {
        var chromosome = Array.FindLast(genome.Parts, part => part.First <= position)!;
        var weights = new SortedDictionary<string, int>(StringComparer.Ordinal);
        for (int offset = -Reach; offset <= Reach; offset++)
        {
            int at = position - chromosome.First + offset;
            if (chromosome.IsCircular)
                at = (at + (Reach * chromosome.GeneCount)) % chromosome.GeneCount;
            if (offset == 0 || at < 0 || at >= chromosome.GeneCount)
                continue;
            string name = genome.Table.NameAt(chromosome.First + at).ToUpperInvariant();
            name = name is "TRNL1" or "TRNL2" or "TRNS1" or "TRNS2" ? name.Substring(0, name.Length - 1) : name;
            weights[name] = Math.Max(
                weights.TryGetValue(name, out int nearer) ? nearer : 0,
                Reach + 1 - Math.Abs(offset)
            );
        }

        return new Surroundings(weights);
    }

    private sealed class Surroundings(SortedDictionary<string, int> weights)
    {
        private readonly SortedDictionary<string, int> weights = weights;

        public string Key { get; } = string.Join("\n", weights.Select(pair => pair.Key + Wording.Digits(pair.Value)));

        public int Sightings { get; set; }

        public int Likeness(Surroundings other) =>
            weights.Sum(pair => other.weights.TryGetValue(pair.Key, out int weight) ? Math.Min(weight, pair.Value) : 0);
    }
}
