using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Sequences;

/// <summary>
/// Records in FASTA. An id is the genome, a bar and the locus or gene, with nothing in it that a tree in Newick would
/// trip over. The names as they are follow it in brackets, as in NCBI's files.
/// </summary>
internal static class FastaRecords
{
    public static SequenceRecord OfLocus(ChosenLocus locus, LocusWindow window, string bases)
    {
        var chromosome = locus.Region.Chromosome;
        string range = locus.IsTurned ? $"complement({window.Range})" : window.Range;
        string about = Describe(
            ("genome", locus.Region.Genome),
            ("location", $"{chromosome.Name}:{range}"),
            ("result", locus.Tag)
        );
        return Record(locus, locus.Region.Genome, window.NameOn(chromosome), about, bases);
    }

    /// <summary>A gene without a family is one of its own.</summary>
    public static SequenceRecord OfGene(ChosenLocus locus, LocusGene gene, string letters)
    {
        string about = Describe(("family", gene.Family), ("gene", gene.Symbol), ("product", gene.Product));
        long start = gene.HasCoordinates ? gene.Span.Start : locus.Region.Number(gene.Index);
        return Record(locus, gene.Family ?? gene.ShortId, SafeName.Of(gene.ShortId), about, letters) with
        {
            Place = (locus.Region.Genome, locus.Key, start, gene.Id),
        };
    }

    private static SequenceRecord Record(ChosenLocus locus, string subject, string id, string about, string letters) =>
        new(subject, $"{SafeName.Of(locus.Region.Genome)}|{id}", (writer, name) =>
            Fasta.Write(writer, name + about, letters)
        );

    private static string Describe(params (string Key, string? Value)[] facts) =>
        string.Concat(
            facts
                .Where(fact => fact.Value is not null)
                .Select(fact => $" [{fact.Key}={FeatureEntry.OneLine(fact.Value!)}]")
        );
}
