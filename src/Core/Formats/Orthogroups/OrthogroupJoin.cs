using NestedIntervals.Formats.Copies;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Names each gene of a genome after its family, by genome and id together. Threads may share <see cref="Apply"/>.
/// </summary>
internal sealed class OrthogroupJoin(FamilyTable table, TextPool texts)
{
    private readonly IndexChoice choice = new(table);

    /// <summary>The genome, and the <see cref="FamilyIndex.Side"/> on which its genes were found.</summary>
    public (GeneOrder Genome, int Side) Apply(RawGenome raw, WorkContext context)
    {
        var genome = raw.Order;
        var genes = genome.Table;
        string[][] ids = IdsOf(raw, context);
        var index = choice.Choose(genome, ids, context);
        string[] names = IndexChoice.NamesOf(genome);
        Chromosome[] owners =
        [
            .. genome.Parts.SelectMany(chromosome => Enumerable.Repeat(chromosome, chromosome.GeneCount)),
        ];
        var matcher = new IdMatcher(index, ids, context)
        {
            PlaceOf = position => PlaceId.Of(owners[position], genes, position),
        };
        var members = matcher.All(index.Genome is null ? names : [.. names, index.Genome]);
        int matched = members.Count(member => member is not null);
        if (matched == 0)
            throw NoMatch(genome, index);
        if (index.Conflict is not null)
            throw index.Conflict;

        string report =
            $"{Wording.Number(matched)} of the {Wording.Count(genes.Count, "gene")} of {Wording.Quote(genome.Name)} ({Wording.Digits(100L * matched / genes.Count)}%) are in the table of orthogroups"
            + (index.Genome is null ? "." : $", under {Wording.Quote(index.Genome)}.");
        if (2 * matched < genes.Count)
            context.Warn(
                $"{report} The genome has ids such as {Wording.Quote(genes.IdAt(Array.IndexOf(members, null)))}, and the table such as {Wording.Quote(index.FirstId!)}."
            );
        else
            context.Inform(report);

        // What the gene's own file says outranks what the table says of its family.
        string?[]? Column(Func<int, string?> own, Func<Family, string?> shared) =>
            texts.Share(
                [
                    .. members.Select(
                        (member, position) => own(position) ?? (member is null ? null : shared(member.Family))
                    ),
                ],
                context
            );
        var renamed = genes.Renamed(Array.ConvertAll(members, member => member?.Family.Name ?? Gene.NoFamily)) with
        {
            Symbols = Column(genes.SymbolAt, family => family.Symbol),
            Products = Column(genes.ProductAt, family => family.Product),
        };
        var reading = (genome.Reading ?? new GenomeReading(nameof(GeneOrderFormat.GeneOrder))).WithFamilies(
            table.Title,
            index.Genome,
            matched
        );
        return (
            Fragments.Join(
                genome.With(genes: renamed, provenance: genome.Provenance with { Reading = reading }),
                Array.ConvertAll(members, member => member?.Whole),
                context
            ),
            index.Side
        );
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

    private static GeneOrderException NoMatch(GeneOrder genome, FamilyIndex index) =>
        new(
            ErrorCode.NoOrthogroupMatch,
            $"No gene of {Wording.Quote(genome.Name)} is in the table of orthogroups. The genome has ids such as {Wording.Quote(genome.Table.IdAt(0))}, and the table "
                + $"{(index.FirstId is null ? "none" : "such as " + Wording.Quote(index.FirstId))}{(index.Genome is null ? "" : " under " + Wording.Quote(index.Genome))}.",
            genome.Source,
            token: genome.Table.IdAt(0)
        );
}
