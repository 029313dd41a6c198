using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>A genome's genes as one index of one table has them.</summary>
internal sealed record TableMatch(FamilyTable Table, FamilyIndex Index, Member?[] Members)
{
    public int Count { get; } = Members.Count(member => member is not null);

    /// <inheritdoc cref="IdMatcher.HasTriedPieces"/>
    public bool HasTriedPieces { get; init; }
}

/// <summary>
/// Finds a genome's genes in the tables of one import. A family's name means the same in all of them. Threads may share
/// it.
/// </summary>
internal sealed class TableMatcher
{
    private readonly List<IndexChoice> choices;
    private readonly ILookup<string, IndexChoice> byFileName;

    /// <summary>The table of each index that the locators know.</summary>
    private readonly List<IndexChoice> owners;
    private readonly IdLocator[] locators;

    public TableMatcher(List<FamilyTable> tables)
    {
        choices = tables.ConvertAll(table => new IndexChoice(table));
        IsPartial = tables.Exists(table => table.IsPartial);
        byFileName = choices.ToLookup(choice => FileStem.Bare(choice.Table.Stem), StringComparer.OrdinalIgnoreCase);
        owners = [.. choices.SelectMany(choice => choice.Open.Select(_ => choice))];
        List<FamilyIndex> indexes = [.. choices.SelectMany(choice => choice.Open)];
        locators = [new(indexes, isLoose: false), new(indexes, isLoose: true)];
    }

    /// <summary>Whether the tables were read for some genomes alone, and members were left out.</summary>
    public bool IsPartial { get; }

    public TableMatch Match(RawGenome raw, WorkContext context)
    {
        string[][] ids = raw.AllIds(context);
        if (choices is [var only])
            return Match(only, raw, ids, context);
        foreach (var tables in Likely(raw.Order, ids, context))
        {
            List<TableMatch> matches =
            [
                .. tables
                    .Select(choice => Match(choice, raw, ids, context))
                    .Where(match => match.Count > 0)
                    .OrderByDescending(match => match.Count),
            ];
            if (matches.Count > 0)
                return Combine(matches, raw.Order);
        }

        return new TableMatch(choices[0].Table, choices[0].Table.Indexes[0], new Member?[ids.Length]);
    }

    private static TableMatch Match(IndexChoice choice, RawGenome raw, string[][] ids, WorkContext context)
    {
        var genome = raw.Order;
        var index = choice.Choose(genome, ids, context);
        string[] names = IndexChoice.NamesOf(genome);
        int[] firsts = Array.ConvertAll(genome.Parts, chromosome => chromosome.First);
        Chromosome Owner(int position) =>
            genome.Parts[Array.BinarySearch(firsts, position) is var at && at >= 0 ? at : ~at - 1];
        var matcher = new IdMatcher(index, ids, context)
        {
            PlaceOf = position => PlaceId.Of(Owner(position), genome.Table, position),
        };
        var members = matcher.All(index.Genome is null ? names : [.. names, index.Genome]);

        // Numbers fit any column, so they count only in one that is known to be the genome's.
        if (index.Habits.NumbersCds && (choice.IsNamedFor(index, genome) || members.Any(member => member is not null)))
            members = CdsNumbering.Reconsider(members, raw, index, context);
        return new TableMatch(choice.Table, index, members) { HasTriedPieces = matcher.HasTriedPieces };
    }

    /// <summary>
    /// The first match, with the genes that only the others have: a service that limits the size of its input may have
    /// got a genome in two parts. A column of families fits the genes' symbols, and is told by its repeats.
    /// </summary>
    private static TableMatch Combine(List<TableMatch> matches, GeneOrder genome)
    {
        var best = matches[0];
        var members = best.Members.ToArray();
        var others = matches.Skip(1).Where(match => match.Index.Conflict is null).ToList();
        foreach (var other in others)
        {
            for (int position = 0; position < members.Length; position++)
            {
                if (other.Members[position] is not { } member)
                    continue;
                if ((members[position] ??= member).Family.Name == member.Family.Name)
                    continue;
                throw new GeneOrderException(
                    ErrorCode.AmbiguousInput,
                    $"Gene {Wording.Quote(member.Id)} of {Wording.Quote(genome.Name)} is in family "
                        + $"{Wording.Quote(members[position]!.Family.Name)} in "
                        + $"{matches.Find(match => match.Members[position] is not null)!.Table.Path}, and in "
                        + $"{Wording.Quote(member.Family.Name)} in {other.Table.Path}. Give one table for each gene. "
                        + "If genomes share ids, name each table after its genome.",
                    genome.Source,
                    token: member.Id
                );
            }
        }

        return new TableMatch(best.Table, best.Index, members)
        {
            HasTriedPieces = matches.Exists(match => match.HasTriedPieces),
        };
    }

    /// <summary>
    /// The tables that are named after the genome or have a column that is. Then those that hold its ids as they are,
    /// and last those that hold them rewritten, which in a table of other genomes may be an accident.
    /// </summary>
    private IEnumerable<IEnumerable<IndexChoice>> Likely(GeneOrder genome, string[][] ids, WorkContext context)
    {
        string[] names = IndexChoice.NamesOf(genome);
        yield return names.SelectMany(name => byFileName[name]).Union(choices.Where(choice => choice.Names(genome)));
        foreach (var locator in locators)
        {
            int[] counts = locator.Count(ids, names, new HashSet<int>(), context);
            yield return owners.Where((_, number) => counts[number] > 0).Distinct();
        }

        // Genes that are known by their places alone.
        yield return choices;
    }
}
