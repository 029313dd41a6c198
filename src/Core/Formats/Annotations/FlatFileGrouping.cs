using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Decides which records of a GenBank or EMBL file are the sequences of one genome.</summary>
internal static class FlatFileGrouping
{
    public static List<RawGenome> Group(List<FlatFileRecord> records, RecordGrouping grouping, TextSource source)
    {
        var context = source.Context;
        List<List<FlatFileRecord>> groups = grouping switch
        {
            RecordGrouping.File => [records],
            RecordGrouping.Record => EachAlone(records),
            _ =>
            [
                .. records
                    .GroupBy(record => (record.Label, record.BioSample))
                    .Select(kin => kin.ToList())
                    .SelectMany(kin => AreSeparateGenomes(kin) ? EachAlone(kin) : [kin])
                    .OrderBy(group => group[0].Line),
            ],
        };
        Limits.Check(groups.Count, Limits.Genomes, "genomes", source.Path);
        context.Detail($"{Wording.Count(records.Count, "record")} make {Wording.Count(groups.Count, "genome")}.");

        // Records of one organism are told apart by their own names.
        var labelUses = groups.ToLookup(group => group[0].Label);
        return groups.ConvertAll(group =>
        {
            context.Poll();
            var first = group[0];
            string own = first.Chromosome.Name ?? source.Stem;
            string name =
                first.Label is not { } label || group.Exists(record => record.Label != label)
                    ? (groups.Count == 1 ? source.Stem : own)
                : labelUses[label].Skip(1).Any() ? $"{label} {own}"
                : label;
            if (group.TrueForAll(record => record.Chromosome.Loci.Count == 0))
                throw new GeneOrderException(
                    ErrorCode.EmptyGenome,
                    $"Genome {Wording.Quote(name)} has no gene, CDS or RNA features. Is it annotated?",
                    source.Path,
                    first.Line,
                    own
                );
            return GenomeDraft.Build(name, group.Select(record => record.Chromosome), source, hasCoordinates: true) with
            {
                Annotator = own,
            };
        });
    }

    private static List<List<FlatFileRecord>> EachAlone(List<FlatFileRecord> records) =>
        records.ConvertAll(record => new List<FlatFileRecord> { record });

    /// <summary>
    /// Contigs do not call themselves complete genomes, and do not repeat half of the largest one's genes.
    /// </summary>
    private static bool AreSeparateGenomes(List<FlatFileRecord> kin)
    {
        if (kin.Count == 1 || kin.Count(record => record.IsCompleteGenome) > 1)
            return true;
        static IEnumerable<string> Names(FlatFileRecord record) =>
            record
                .Chromosome.Loci.Select(locus => locus.Name)
                .Where(name => name != Gene.NoFamily)
                .Distinct(StringComparer.OrdinalIgnoreCase);
        var largest = kin.OrderByDescending(record => record.Chromosome.Loci.Count).First();
        var genes = new HashSet<string>(Names(largest), StringComparer.OrdinalIgnoreCase);
        int alike = kin.Count(record =>
            Names(record).Count(genes.Contains) is > 1 and var shared && 2 * shared >= genes.Count
        );
        return alike > 1 && 2 * alike > kin.Count;
    }
}
