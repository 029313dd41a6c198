using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Orthogroups;

namespace NestedIntervals.Families.Proteins;

/// <summary>What a text is that stands where a gene's protein should.</summary>
internal enum Fit
{
    Protein,

    /// <summary>It is written as a peptide, but not of this CDS's length. The bases, if any, know better.</summary>
    Doubtful,
    Placeholder,
    Bases,
}

/// <summary>Holds what files call proteins against the lengths of their genes.</summary>
internal static class ProteinFit
{
    /// <summary>
    /// In letters. Longer text is a protein even if it does not fit, as where a database has corrected the genome.
    /// </summary>
    private const int LongestPlaceholder = 40;

    /// <param name="text">As the file has it.</param>
    /// <param name="protein">As <see cref="Proteome.Tidy"/> gives it.</param>
    /// <param name="coding">Its CDS.</param>
    public static Fit Of(string text, string protein, Coding coding)
    {
        long bases = -coding.Phase;
        foreach (var part in coding.Parts)
        {
            if (part.End < part.Start)
                return Fit.Protein;
            bases += part.Length;
        }

        // The stop may lie outside the CDS, and two bases at the end may settle an amino acid.
        if (bases <= 0 || (protein.Length >= (bases / 3) - 1 && protein.Length <= (bases + 1) / 3))
            return Fit.Protein;
        if (AreBasesOf(protein, bases))
            return Fit.Bases;
        if (text.EndsWith("...", StringComparison.Ordinal))
            return Fit.Placeholder;
        return protein.Length > LongestPlaceholder ? Fit.Protein
            : text.Any(char.IsLower) ? Fit.Placeholder
            : coding.LacksStart || coding.LacksEnd ? Fit.Protein
            : protein[0] == 'M' ? Fit.Doubtful
            : Fit.Placeholder;
    }

    /// <summary>Fills in the proteins that a FASTA file has for the genes, without its records that are none.</summary>
    /// <param name="proteome">The genome, with the file's name as its origin.</param>
    /// <param name="records">The record that each gene's ids lead to.</param>
    /// <param name="genes">Each gene's annotation, if it has one.</param>
    /// <param name="work">Cancellation.</param>
    public static void Take(Proteome proteome, Member?[] records, Feature?[] genes, WorkContext work)
    {
        var table = proteome.Genome.Table;
        Fit FitAt(string protein, int at) =>
            genes[at]?.Isoform is { } isoform ? Of(protein, protein, isoform.Coding)
            : table.HasCoordinatesAt(at) && AreBasesOf(protein, table.Ends![at] - table.Starts![at] + 1) ? Fit.Bases
            : Fit.Protein;
        List<(string Id, Fit Fit)> leftOut = [];
        for (int at = 0; at < records.Length; at++)
        {
            work.PollAt(at);
            if (records[at] is not { } record)
                continue;
            if (FitAt(record.Family.Name, at) is (Fit.Placeholder or Fit.Bases) and var fit)
                leftOut.Add((record.Id, fit));
            else
                proteome.Proteins[at] = record.Family.Name;
        }

        if (leftOut is [var first, ..])
            ReportLeftOut(proteome, leftOut.Count, first.Id, first.Fit);

        // A trans-spliced gene lies at its first exon alone.
        Member?[] placed =
        [
            .. records.Select(
                (record, at) => proteome.Proteins[at] is null || genes[at] is { IsTransSpliced: true } ? null : record
            ),
        ];
        if (Disagreement.OfLengths(table, placed, work) is { IsGrave: true } lengths)
            proteome.Warnings.Add(
                $"{Wording.Number(lengths.Wrong)} of {Wording.Count(lengths.Compared, "gene")} of "
                    + $"{Wording.Quote(proteome.Genome.Name)} are too short for their proteins in "
                    + $"{proteome.Origin}, such as {lengths.Example}. That file may belong to another genome, "
                    + "or to another annotation."
            );
    }

    /// <summary>A peptide of A, C, G, T and N alone is still a third as long as its gene.</summary>
    private static bool AreBasesOf(string letters, long bases) =>
        bases > 1 && 2L * letters.Length > bases && Fasta.AreBases(letters);

    private static void ReportLeftOut(Proteome proteome, int count, string id, Fit fit)
    {
        string name = Wording.Quote(proteome.Genome.Name),
            cause =
                $"{proteome.Origin} has {(fit == Fit.Bases ? "bases" : "a placeholder")} in place of a protein for "
                + $"{Wording.Count(count, "gene")}, such as {Wording.Quote(id)}.";
        if (proteome.Count > 0)
            proteome.Warnings.Add($"{cause} Those of {name} have no protein.");
        else
            proteome.Fault = ProteinSources.NoProteins(proteome.Genome, $"{cause} Put their proteins there.");
    }
}
