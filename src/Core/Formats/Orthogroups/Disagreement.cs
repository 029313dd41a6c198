using NestedIntervals.Formats.Annotations;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// How far matched genes differ from what a table says of them. Ids can match and still be those of other genes, if a
/// program has renumbered them or the genome was annotated again. O(n).
/// </summary>
/// <param name="Trait">What was compared: length, product or symbol.</param>
/// <param name="Wrong">How many genes differ in it.</param>
/// <param name="Compared">For how many both sides give it.</param>
/// <param name="IsGrave">Whether that is more than sound input has.</param>
/// <param name="Example">Completes 'such as'.</param>
internal sealed record Disagreement(string Trait, int Wrong, int Compared, bool IsGrave, string Example)
{
    /// <summary>
    /// If most of so many neighbours differ, there is a shift, however little of the genome it affects.
    /// </summary>
    private const int Neighbours = 20;

    /// <summary>Programs count the stop codon or not, and Panaroo gives the length of a like gene.</summary>
    private const double LengthTolerance = 0.1;

    public static Disagreement[] Of(GeneTable genes, Member?[] members, WorkContext context) =>
        [
            OfLengths(genes, members, context),
            OfTexts("product", genes, members, genes.ProductAt, family => family.Product, context),
            OfTexts(
                "symbol",
                genes,
                members,
                at => TableFamily.WithoutCopyNumber(genes.SymbolAt(at)),
                family => family.Symbol,
                context
            ),
        ];

    public override string ToString() =>
        $"{Wording.Number(Wrong)} of {Wording.Count(Compared, "matched gene")} differ from the table in their {Trait}, "
        + $"such as {Example}";

    /// <summary>
    /// A gene with introns is longer than its protein needs, so a protein's length is only a lower bound.
    /// </summary>
    public static Disagreement OfLengths(GeneTable genes, Member?[] members, WorkContext context)
    {
        long Bases(int at) =>
            genes.HasCoordinatesAt(at) && genes.CodingSpanAt(at) is var (start, end) ? end - start + 1 : 0;
        (long Least, long Most) Expected(int at) =>
            members[at]!.Family.Lengths ?? (members[at]!.LeastBases, long.MaxValue);
        bool? Differs(int at) =>
            members[at] is not { Whole: null } || Expected(at) is not (> 0 and var least, var most) || Bases(at) <= 1
                ? null
                : Bases(at) < (1 - LengthTolerance) * least || Bases(at) > (1 + LengthTolerance) * most;
        string Show(int at) =>
            $"{Wording.Quote(genes.IdAt(at))} with {Wording.Count(Bases(at), "base")} for "
            + Wording.Number(Bases(at) < Expected(at).Least ? Expected(at).Least : Expected(at).Most);
        return Count("length", members.Length, Differs, Show, (wrong, compared) => 10 * wrong >= compared, context);
    }

    /// <summary>
    /// Annotators word one thing in many ways. So a gene's text counts as wrong only if the table has that very text
    /// for another of the genome's genes.
    /// </summary>
    private static Disagreement OfTexts(
        string trait,
        GeneTable genes,
        Member?[] members,
        Func<int, string?> ofGene,
        Func<TableFamily, string?> ofFamily,
        WorkContext context
    )
    {
        string? Listed(Member? member) =>
            member is not null && ofFamily(member.Family) is { } text && Feature.IsTelling(text) ? text : null;
        if (!Array.Exists(members, member => member is not null && ofFamily(member.Family) is not null))
            return new(trait, 0, 0, IsGrave: false, "");
        string?[] listed = members.Map(Listed, context);
        var known = new HashSet<string>(listed.OfType<string>(), StringComparer.OrdinalIgnoreCase);
        bool? Differs(int at) =>
            listed[at] is { } expected && ofGene(at) is { } own && known.Contains(own)
                ? !known.Comparer.Equals(own, expected)
                : null;
        string Show(int at) =>
            $"{Wording.Quote(genes.IdAt(at))} with {Wording.Quote(ofGene(at)!)} for "
            + $"{Wording.Quote(ofFamily(members[at]!.Family)!)}";
        return Count(
            trait,
            members.Length,
            Differs,
            Show,
            (wrong, compared) => wrong > 1 && 4 * wrong >= compared,
            context
        );
    }

    private static Disagreement Count(
        string trait,
        int genes,
        Func<int, bool?> differs,
        Func<int, string> show,
        Func<int, int, bool> areTooMany,
        WorkContext context
    )
    {
        // For each gene that differs, how many were compared before it.
        List<int> wrong = [];
        int compared = 0;
        bool isShifted = false;
        string? example = null;
        for (int position = 0; position < genes; position++)
        {
            context.PollAt(position);
            if (differs(position) is not { } isWrong)
                continue;
            if (isWrong)
            {
                example ??= show(position);
                isShifted |=
                    wrong.Count >= Neighbours / 2 && compared - wrong[wrong.Count - (Neighbours / 2)] < Neighbours;
                wrong.Add(compared);
            }

            compared++;
        }

        bool isGrave = isShifted || (wrong.Count > 0 && areTooMany(wrong.Count, compared));
        return new(trait, wrong.Count, compared, isGrave, example ?? "");
    }
}
