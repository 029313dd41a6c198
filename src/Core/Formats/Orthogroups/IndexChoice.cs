using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Finds a genome's column in a table of families: the one with its name or its file's, or else the one that holds its
/// ids.
/// </summary>
internal sealed class IndexChoice
{
    private const int GenesToProbe = 200;

    private readonly FamilyTable table;

    /// <summary>From the strictest spelling of a name to the loosest, each with the indexes by that spelling.</summary>
    private readonly (Func<string, string?> Spell, ILookup<string?, FamilyIndex> Indexes)[] spellings;

    public IndexChoice(FamilyTable table)
    {
        this.table = table;
        Func<string, string?>[] ways = [name => name, Words, name => Words(FileStem.Bare(name)), FileStem.Accession];
        spellings = Array.ConvertAll(ways, spell =>
            (spell, table.Indexes.Where(index => index.Genome is not null).ToLookup(index => spell(index.Genome!)))
        );
    }

    public static string[] NamesOf(GeneOrder genome)
    {
        string stem = FileStem.Of(genome.Source ?? genome.Name);
        return [.. new[] { genome.Name, stem, FileStem.Bare(stem) }.Distinct()];
    }

    public FamilyIndex Choose(GeneOrder genome, string[][] ids, WorkContext context)
    {
        string[] names = NamesOf(genome);

        // Where the first row may be no header, a name in it counts only over the genome's ids.
        bool Fits(FamilyIndex index) =>
            table.Pooled is null || new IdMatcher(index, ids, context).All(names).Any(member => member is not null);
        var candidates = spellings
            .SelectMany(way =>
                names
                    .Select(way.Spell)
                    .Where(name => name is not null)
                    .Select(name => way.Indexes[name].Where(Fits).ToList())
            )
            .FirstOrDefault(named => named.Count > 0)
            ?? table.Indexes.FindAll(index => !index.NeedsName && index.FirstId is not null);
        if (candidates is [var only])
            return only;

        // Rewriting the ids of every column is slow, and needless where they match as they are.
        string[][] probe = [.. ids.Where((_, position) => position % Math.Max(1, ids.Length / GenesToProbe) == 0)];
        var ranked = Rank(candidates, index => new IdMatcher(index, probe, context).Exact());
        if (ranked.Count == 0 || 2 * ranked[0].Hits < probe.Length)
            ranked = Rank(candidates, index =>
                new IdMatcher(index, probe, context).All(index.Genome is null ? names : [.. names, index.Genome])
            );
        if (ranked.Count == 0 || ranked[0].Hits == 0)
            return table.Pooled ?? candidates.FirstOrDefault() ?? table.Indexes[0];

        var best = ranked[0];
        var likely = ranked.FindAll(entry => 10 * entry.Hits >= best.Hits);
        if (likely.TrueForAll(entry => entry.Index.Genome == best.Index.Genome))
            return likely.Count == 1 && best.Index.Conflict is null && table.Pooled is { Conflict: null } whole
                ? whole
                : best.Index;

        // OrthoFinder calls a genome after its protein file, such as Mus_musculus.GRCm39 for Mus_musculus.gff3.
        string[] words = Array.ConvertAll(names, Words);
        return likely.FindAll(entry =>
                entry.Index.Genome is { } own
                && words.Any(name =>
                    name.StartsWith(Words(own), StringComparison.Ordinal)
                    || Words(own).StartsWith(name, StringComparison.Ordinal)
                )
            )
                is [var akin]
                ? akin.Index
            : likely.TrueForAll(entry => Agree(best, entry)) ? best.Index
            : likely.Find(entry => entry.Index is { Genome: null, Conflict: not null })?.Index
                ?? table.Pooled
                ?? throw new GeneOrderException(
                    ErrorCode.AmbiguousInput,
                    $"No column of the table of orthogroups is called {Wording.Quote(genome.Name)}, and its ids occur under {Wording.Examples(likely.Select(entry => entry.Index.Genome ?? ""))}. Name the file after its column.",
                    genome.Source
                );
    }

    private static string Words(string name) => Regex.Replace(name.ToLowerInvariant() + " ", @"[^\p{L}\p{N}]+", " ");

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

    private sealed record Probed(FamilyIndex Index, Member?[] Matches)
    {
        public int Hits { get; } = Matches.Count(member => member is not null);
    }
}
