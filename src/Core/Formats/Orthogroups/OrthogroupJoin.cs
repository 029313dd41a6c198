using NestedIntervals.Formats.Checks;
using NestedIntervals.Formats.Copies;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Names each gene of a genome after its family, by genome and id together. Threads may share <see cref="Apply"/>.
/// </summary>
internal sealed class OrthogroupJoin(Func<RawGenome, WorkContext, TableMatch> match, TextPool texts)
{
    /// <summary>No real family has so many of a genome's genes, and also a quarter of those that have one.</summary>
    private const int LargestFamily = 50;

    public PreparedGenome Apply(RawGenome raw, WorkContext context)
    {
        var genome = raw.Order;
        var (table, index, members) = match(raw, context);
        static bool IsNan(Member? member) => member?.Family.Name == NanMark.Text;
        if (table.HasRowsOfGenes && NanMark.IsMark(members.Count(IsNan), members.Length, genome.Name, context))
            members = Array.ConvertAll(members, member => IsNan(member) ? null : member);
        int matched = members.Count(member => member is not null);
        if (matched == 0)
            throw NoMatch(genome, index);
        if (index.Conflict is not null)
            throw index.Conflict;
        WarnOfWrongGenes(genome, index, members, context);
        WarnOfCatchAll(genome, members, matched, context);

        var reading = genome.Reading ?? new GenomeReading(nameof(GeneOrderFormat.GeneOrder));
        var provenance = genome.Provenance with { Reading = reading.WithFamilies(table.Title, index.Genome, matched) };
        var genes = PseudogeneRows.Restore(Renamed(genome.Table, members, context));
        var named = genome.With(genes: genes, provenance: provenance);
        var counters = RunningNumbers.Among(members.OfType<Member>().Select(member => member.Id));
        return new PreparedGenome(Fragments.Join(named, Array.ConvertAll(members, member => member?.Whole), context))
        {
            Match = new FamilyShare(table.Path, index, matched, members.Length, FirstUnmatched(genome, members)),
            RunningNumbers = counters,
        };
    }

    private static string? FirstUnmatched(GeneOrder genome, Member?[] members) =>
        Array.FindIndex(members, member => member is null) is >= 0 and var position
            ? genome.Table.IdAt(position)
            : null;

    private static void WarnOfWrongGenes(GeneOrder genome, FamilyIndex index, Member?[] members, WorkContext context)
    {
        if (Array.Find(Disagreement.Of(genome.Table, members, context), trait => trait.IsGrave) is { } grave)
            context.Warn(
                $"The ids of {Wording.Quote(genome.Name)} may stand for other genes in the table of orthogroups, and "
                    + "then "
                    + $"their families are wrong: {grave}. {index.Habits.Remedy}"
            );
    }

    private static void WarnOfCatchAll(GeneOrder genome, Member?[] members, int matched, WorkContext context)
    {
        var sizes = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (var member in members.OfType<Member>())
        {
            string family = member.Family.Name;
            sizes.TryGetValue(family, out int size);
            if ((sizes[family] = size + 1) <= Math.Max(LargestFamily, matched / 4))
                continue;
            context.Warn(
                $"Over a quarter of the matched genes of {Wording.Quote(genome.Name)} are in {Wording.Quote(family)}. "
                    + "If that "
                    + "stands for no family, empty its cells in the table. ReadOptions.FamilyColumn names another "
                    + "column."
            );
            return;
        }
    }

    /// <summary>What the gene's own file says outranks what the table says of its family.</summary>
    private GeneTable Renamed(GeneTable genes, Member?[] members, WorkContext context)
    {
        string?[]? Column(string?[]? own, Func<TableFamily, string?> shared) =>
            Array.Exists(members, member => member is not null && shared(member.Family) is not null)
                ? texts.Share(
                    [.. members.Select((member, at) => own?[at] ?? (member is null ? null : shared(member.Family)))],
                    context
                )
                : own;
        return genes.Renamed(Array.ConvertAll(members, member => member?.Family.Name ?? Gene.NoFamily)) with
        {
            Symbols = Column(genes.Symbols, family => family.Symbol),
            Products = Column(genes.Products, family => family.Product),
        };
    }

    private static GeneOrderException NoMatch(GeneOrder genome, FamilyIndex index)
    {
        string example = index.FirstId is null ? "none" : $"such as {Wording.Quote(index.FirstId)}",
            column = index.Genome is null ? "" : $" under {Wording.Quote(index.Genome)}";
        return new(
            ErrorCode.NoOrthogroupMatch,
            $"No gene of {Wording.Quote(genome.Name)} is in the table of orthogroups. The genome has ids such as "
                + $"{Wording.Quote(genome.Table.IdAt(0))}, and the table {example}{column}. {index.Habits.Remedy}",
            genome.Source,
            token: genome.Table.IdAt(0)
        );
    }
}
