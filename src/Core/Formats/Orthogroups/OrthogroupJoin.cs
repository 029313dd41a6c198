using NestedIntervals.Formats.Checks;
using NestedIntervals.Formats.Copies;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Names each gene of a genome after its family, by genome and id together. Threads may share <see cref="Apply"/>.
/// </summary>
internal sealed class OrthogroupJoin(FamilyTable table, TextPool texts)
{
    /// <summary>No real family has so many of a genome's genes, and also a quarter of those that have one.</summary>
    private const int LargestFamily = 50;

    private readonly IndexChoice choice = new(table);

    public PreparedGenome Apply(RawGenome raw, WorkContext context)
    {
        var genome = raw.Order;
        var (index, members) = Match(raw, context);
        static bool IsNan(Member? member) => member?.Family.Name == NanMark.Text;
        if (table.HasRowsOfGenes && NanMark.IsMark(members.Count(IsNan), members.Length, genome.Name, context))
            members = Array.ConvertAll(members, member => IsNan(member) ? null : member);
        int matched = members.Count(member => member is not null);
        if (matched == 0)
            throw NoMatch(genome, index);
        if (index.Conflict is not null)
            throw index.Conflict;
        ReportShare(genome, index, members, matched, context);
        WarnOfWrongGenes(genome, index, members, context);
        WarnOfCatchAll(genome, members, matched, context);

        var reading = genome.Reading ?? new GenomeReading(nameof(GeneOrderFormat.GeneOrder));
        var provenance = genome.Provenance with { Reading = reading.WithFamilies(table.Title, index.Genome, matched) };
        var named = genome.With(genes: Renamed(genome.Table, members, context), provenance: provenance);
        var counters = RunningNumbers.Among(members.OfType<Member>().Select(member => member.Id));
        return new PreparedGenome(Fragments.Join(named, Array.ConvertAll(members, member => member?.Whole), context))
        {
            Side = index.Side,
            RunningNumbers = counters.ConvertAll(id => (index.Genome, id)),
        };
    }

    private static void ReportShare(
        GeneOrder genome,
        FamilyIndex index,
        Member?[] members,
        int matched,
        WorkContext context
    )
    {
        string report =
            $"{Wording.Number(matched)} of the {Wording.Count(members.Length, "gene")} of {Wording.Quote(genome.Name)} "
            + $"({Wording.Digits(100L * matched / members.Length)}%) are in the table of orthogroups"
            + (index.Genome is null ? "." : $", under {Wording.Quote(index.Genome)}.");
        if (2 * matched >= members.Length)
        {
            context.Inform(report);
            return;
        }

        string unmatched = genome.Table.IdAt(Array.IndexOf(members, null));
        context.Warn(
            $"{report} The genome has ids such as {Wording.Quote(unmatched)}, and the table such as "
                + $"{Wording.Quote(index.FirstId!)}.{(index.Habits == IdHabits.None ? "" : " " + index.Habits.Remedy)}"
        );
    }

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
            sizes[family] = sizes.TryGetValue(family, out int size) ? size + 1 : 1;
            if (sizes[family] <= Math.Max(LargestFamily, matched / 4))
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

    private (FamilyIndex Index, Member?[] Members) Match(RawGenome raw, WorkContext context)
    {
        var genome = raw.Order;
        string[][] ids = IdsOf(raw, context);
        var index = choice.Choose(genome, ids, context);
        string[] names = IndexChoice.NamesOf(genome);
        Chromosome[] owners =
        [
            .. genome.Parts.SelectMany(chromosome => Enumerable.Repeat(chromosome, chromosome.GeneCount)),
        ];
        var matcher = new IdMatcher(index, ids, context)
        {
            PlaceOf = position => PlaceId.Of(owners[position], genome.Table, position),
        };
        var members = matcher.All(index.Genome is null ? names : [.. names, index.Genome]);

        // Numbers fit any column, so they count only in one that is known to be the genome's.
        if (index.Habits.NumbersCds && (choice.IsNamedFor(index, genome) || members.Any(member => member is not null)))
            members = CdsNumbering.Reconsider(members, raw, index, context);
        return (index, members);
    }

    /// <summary>What the gene's own file says outranks what the table says of its family.</summary>
    private GeneTable Renamed(GeneTable genes, Member?[] members, WorkContext context)
    {
        string?[]? Column(Func<int, string?> own, Func<TableFamily, string?> shared) =>
            texts.Share(
                [.. members.Select((member, at) => own(at) ?? (member is null ? null : shared(member.Family)))],
                context
            );
        return genes.Renamed(Array.ConvertAll(members, member => member?.Family.Name ?? Gene.NoFamily)) with
        {
            Symbols = Column(genes.SymbolAt, family => family.Symbol),
            Products = Column(genes.ProductAt, family => family.Product),
        };
    }

    private static string[][] IdsOf(RawGenome raw, WorkContext context)
    {
        var genes = raw.Order.Table;
        return Enumerable
            .Range(0, genes.Count)
            .ToArray()
            .Map(
                position =>
                    Array.FindAll(
                        [genes.IdAt(position), genes.NameAt(position), .. raw.Loci?[position].Aliases ?? []],
                        id => id != Gene.NoFamily
                    ),
                context
            );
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
