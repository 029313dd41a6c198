using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Finds a genome's column in a table of families: the one with its name or its file's, or else the one that holds its
/// ids.
/// </summary>
internal sealed class IndexChoice
{
    private const int GenesToProbe = 200;

    /// <summary>Of many columns, so many of those with most of a genome's ids are looked into.</summary>
    private const int BestColumns = 8;

    private readonly FamilyTable table;
    private readonly IdLocator exactIds;
    private readonly IdLocator looseIds;

    /// <summary>The name of each of the <see cref="Open"/> indexes, in <see cref="Words"/>.</summary>
    private readonly string?[] openNames;

    /// <summary>From the strictest spelling of a name to the loosest, each with the indexes by that spelling.</summary>
    private readonly (Func<string, string?> Spell, ILookup<string?, FamilyIndex> Indexes)[] spellings;

    public IndexChoice(FamilyTable table)
    {
        this.table = table;
        Open = table.Indexes.FindAll(index => !index.NeedsName && index.FirstId is not null);
        (exactIds, looseIds) = (new(Open, isLoose: false), new(Open, isLoose: true));
        openNames = [.. Open.Select(index => index.Genome is null ? null : Words(index.Genome))];
        Func<string, string?>[] ways =
        [
            NamePattern.Composed,
            Words,
            name => Words(FileStem.Bare(name)),
            FileStem.Accession,
        ];
        spellings = Array.ConvertAll(ways, spell =>
            (spell, table.Indexes.Where(index => index.Genome is not null).ToLookup(index => spell(index.Genome!)))
        );
    }

    public FamilyTable Table => table;

    /// <summary>The indexes that a genome of any name may use.</summary>
    public List<FamilyIndex> Open { get; }

    public static string[] NamesOf(GeneOrder genome)
    {
        string stem = FileStem.Of(genome.Source ?? genome.Name);
        string? project = genome.Table.IdAt(0).Split([IdHabits.AnvioSeparator], StringSplitOptions.None)
            is [var name, _]
            ? name
            : null;
        return [.. new[] { genome.Name, stem, FileStem.Bare(stem), project }.OfType<string>().Distinct()];
    }

    /// <summary>Whether the table calls an index as the genome is called, in any spelling.</summary>
    public bool IsNamedFor(FamilyIndex index, GeneOrder genome) =>
        Namesakes(NamesOf(genome)).Any(named => named.Contains(index));

    /// <summary>Whether the table has an index that is called as the genome is.</summary>
    public bool Names(GeneOrder genome) =>
        spellings[0].Indexes.Count > 0 && Namesakes(NamesOf(genome)).Any(named => named.Any());

    public FamilyIndex Choose(GeneOrder genome, string[][] ids, WorkContext context)
    {
        string[] names = NamesOf(genome);

        // Where the first row may be no header, a name in it counts only over the genome's ids.
        bool Fits(FamilyIndex index) =>
            table.Pooled is null || new IdMatcher(index, ids, context).All(names).Any(member => member is not null);
        var candidates = Namesakes(names)
            .Select(named => named.Where(Fits).ToList())
            .FirstOrDefault(named => named.Count > 0)
            ?? Open;
        if (candidates is [var only])
            return only;

        // Rewriting the ids of every column is slow, and needless where they match as they are.
        string[][] probe = [.. ids.Where((_, position) => position % Math.Max(1, ids.Length / GenesToProbe) == 0)];
        List<FamilyIndex> Worthwhile(IdLocator locator) =>
            candidates == Open && Open.Count > context.Thresholds.ColumnsToTryAll
                ? Shortlist(locator, probe, names, context)
                : candidates;
        var ranked = Rank(Worthwhile(exactIds), index => new IdMatcher(index, probe, context).Exact());
        if (ranked.Count == 0 || 2 * ranked[0].Hits < probe.Length)
            ranked = Rank(Worthwhile(looseIds), index =>
                new IdMatcher(index, probe, context).All(index.Genome is null ? names : [.. names, index.Genome])
            );
        if (ranked.Count == 0 || ranked[0].Hits == 0)
            return table.Pooled ?? candidates.FirstOrDefault() ?? table.Indexes[0];

        var likely = ranked.FindAll(entry => 10 * entry.Hits >= ranked[0].Hits);

        // In MCL's rows a genome's genes stand in any column, and the first row's ids may look like genomes' names.
        bool HasAsMany(FamilyIndex whole) =>
            likely.Count == 1
            || new Probed(whole, new IdMatcher(whole, probe, context).All(names)).Hits >= likely[0].Hits;
        return
            table.Pooled is { Conflict: null } pooled
            && likely.TrueForAll(entry => entry.Index.Conflict is null)
            && HasAsMany(pooled)
            ? pooled
            : Settle(genome, names, likely);
    }

    /// <summary>
    /// The indexes that can decide a choice: those with most of the ids, those that disagree about one, and those whose
    /// name is akin to the genome's.
    /// </summary>
    private List<FamilyIndex> Shortlist(IdLocator locator, string[][] probe, string[] names, WorkContext context)
    {
        var chosen = new SortedSet<int>();
        int[] counts = locator.Count(probe, names, chosen, context);
        List<int> holders = [.. Enumerable.Range(0, counts.Length).Where(number => counts[number] > 0)];
        string[] words = Array.ConvertAll(names, Words);
        chosen.UnionWith(holders.OrderByDescending(number => counts[number]).Take(BestColumns));
        chosen.UnionWith(holders.Where(number => AreAkin(words, openNames[number])));
        return [.. chosen.Select(number => Open[number])];
    }

    /// <summary>For each spelling and name, the indexes that are called so.</summary>
    private IEnumerable<IEnumerable<FamilyIndex>> Namesakes(string[] names) =>
        spellings.SelectMany(way => names.Select(way.Spell).OfType<string>().Select(name => way.Indexes[name]));

    /// <summary>Chooses among the indexes that hold a good part of the genome's ids. The first holds most.</summary>
    private FamilyIndex Settle(GeneOrder genome, string[] names, List<Probed> likely)
    {
        var best = likely[0];
        if (
            likely is [{ Index: { Side: > 0, Conflict: null } }, { Index: { Side: > 0, Conflict: null } } other]
            && !Overlap(best, other)
        )
            throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"Both columns of the table of orthogroups hold genes of {Wording.Quote(genome.Name)}. "
                    + PairTable.Remedy,
                genome.Source
            );
        if (likely.TrueForAll(entry => entry.Index.Genome == best.Index.Genome))
            return best.Index;
        string[] words = Array.ConvertAll(names, Words);
        if (likely.FindAll(entry => entry.Index.Genome is { } column && AreAkin(words, Words(column))) is [var akin])
            return akin.Index;
        if (likely.TrueForAll(entry => Agree(best, entry)))
            return best.Index;
        return likely.Find(entry => entry.Index is { Genome: null, Conflict: not null })?.Index
            ?? table.Pooled
            ?? throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"No column of the table of orthogroups is called {Wording.Quote(genome.Name)}, and its ids occur "
                    + "under "
                    + $"{Wording.Examples(likely.Select(entry => entry.Index.Genome ?? ""))}. Name the file after its "
                    + "column.",
                genome.Source
            );
    }

    /// <summary>OrthoFinder calls a genome after its protein file: Mus_musculus.GRCm39 for Mus_musculus.gff3.</summary>
    private static bool AreAkin(string[] names, string? column) =>
        column is not null
        && Array.Exists(names, name =>
            name.StartsWith(column, StringComparison.Ordinal) || column.StartsWith(name, StringComparison.Ordinal)
        );

    private static string Words(string name) =>
        Regex.Replace(NamePattern.Composed(name).ToLowerInvariant() + " ", @"[^\p{L}\p{N}]+", " ");

    private static List<Probed> Rank(List<FamilyIndex> indexes, Func<FamilyIndex, Member?[]> match) =>
        [
            .. indexes
                .Select(index => new Probed(index, match(index)))
                .OrderByDescending(entry => entry.Hits)
                .ThenBy(entry => entry.Index.Conflict is not null),
        ];

    /// <summary>
    /// Close strains share most of their proteins' accessions. Then the column with most of them serves, if the others
    /// say nothing else.
    /// </summary>
    private static bool Agree(Probed best, Probed other) =>
        other
            .Matches.Zip(best.Matches, (its, own) => its is null || its.Family.Name == own?.Family.Name)
            .All(agrees => agrees);

    private static bool Overlap(Probed one, Probed other) =>
        one.Matches.Zip(other.Matches, (its, own) => its is not null && own is not null).Contains(true);

    private sealed record Probed(FamilyIndex Index, Member?[] Matches)
    {
        public int Hits { get; } = Matches.Count(member => member is not null);
    }
}
