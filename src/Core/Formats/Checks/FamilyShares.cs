using NestedIntervals.Formats.Orthogroups;

namespace NestedIntervals.Formats.Checks;

/// <summary>Where a genome's genes were found in the tables of families, and how many.</summary>
/// <param name="Table">The path of the table with most of them.</param>
/// <param name="Index">The index that holds them.</param>
/// <param name="Matched">How many genes were found.</param>
/// <param name="Genes">How many the genome has.</param>
/// <param name="Unmatched">The id of one that was not.</param>
internal sealed record FamilyShare(string? Table, FamilyIndex Index, int Matched, int Genes, string? Unmatched);

/// <summary>
/// Sums up how many genes of an import found a family: in one notice, and in one warning if too few did.
/// </summary>
internal sealed class FamilyShares
{
    private readonly List<string> underHalf = [];
    private (string Genome, FamilyShare Share)? least;
    private long matched;
    private long genes;
    private int genomes;

    public void Add(string genome, FamilyShare share)
    {
        (matched, genes, genomes) = (matched + share.Matched, genes + share.Genes, genomes + 1);
        if (2L * share.Matched < share.Genes)
            underHalf.Add(genome);
        if (least is not var (_, low) || (long)share.Matched * low.Genes < (long)low.Matched * share.Genes)
            least = (genome, share);
    }

    public void Report(string tables, WorkContext context)
    {
        if (least is not var (genome, share))
            return;
        string whose = genomes == 1 ? Wording.Quote(genome) : Wording.Count(genomes, "genome");
        string summary =
            $"{Wording.Number(matched)} of the {Wording.Count(genes, "gene")} of {whose} ({Percent(matched, genes)}) "
            + $"are in the {tables} of orthogroups.";
        if (genomes > 1 && matched < genes)
            summary += $" {Wording.Quote(genome)} has the smallest share, {Percent(share.Matched, share.Genes)}.";
        if (underHalf.Count == 0)
        {
            context.Inform(summary);
            return;
        }

        var index = share.Index;
        context.Warn(
            $"{summary} It has ids such as {Wording.Quote(share.Unmatched!)}, and the table such as "
                + Wording.Quote(index.FirstId!)
                + (index.Genome is null ? "." : $" under {Wording.Quote(index.Genome)}.")
                + (
                    underHalf.Count == 1
                        ? ""
                        : $" Less than half matched in {Wording.Count(underHalf.Count, "genome")}: "
                            + $"{Wording.Examples(underHalf)}."
                )
                + (index.Habits == IdHabits.None ? "" : " " + index.Habits.Remedy)
        );
    }

    private static string Percent(long part, long whole) => $"{Wording.Digits(100 * part / whole)}%";
}
