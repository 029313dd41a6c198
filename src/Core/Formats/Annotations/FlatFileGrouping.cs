using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>Makes genomes of the records of a GenBank or EMBL file.</summary>
internal static class FlatFileGrouping
{
    private const string FullRecord =
        "NCBI leaves them out of a record that only lists its contigs. Download 'GenBank (full)', or use efetch with "
        + "rettype gbwithparts, or get the assembly's .gbff file from NCBI Datasets.";

    public static List<RawGenome> Group(List<FlatFileRecord> records, RecordGrouping grouping, TextSource source)
    {
        var context = source.Context;
        List<List<FlatFileRecord>> groups = grouping switch
        {
            RecordGrouping.File => [WithoutRepeats(records, source)],
            RecordGrouping.Record => records.ConvertAll(record => new List<FlatFileRecord> { record }),
            _ => RecordKinship.Genomes(WithoutRepeats(records, source), context),
        };
        Limits.CheckGenomes(groups.Count, source.Path);
        context.Detail($"{Wording.Count(records.Count, "record")} make {Wording.Count(groups.Count, "genome")}.");

        // Records of one organism are told apart by their own names.
        string? LabelOf(List<FlatFileRecord> group) =>
            grouping == RecordGrouping.File && group.Exists(record => record.Label != group[0].Label)
                ? null
                : RecordKinship.Largest(group).Label;
        var labelUses = groups.ToLookup(LabelOf);
        return groups.ConvertAll(group =>
        {
            context.Poll();
            string own = group[0].Chromosome.Name ?? source.Stem;
            string name =
                LabelOf(group) is not { } label ? (groups.Count == 1 ? source.Stem : own)
                : labelUses[label].Skip(1).Any() ? $"{label} {own}"
                : label;
            RequireGenes(group, name, own, source);
            var largest = RecordKinship.Largest(group);
            return GenomeDraft.Build(name, group.Select(record => record.Chromosome), source, hasCoordinates: true) with
            {
                Annotator = own,
                Origin = new(
                    largest.Assembly,
                    largest.BioSample,
                    largest.Label,
                    group.TrueForAll(record => record.IsExcerpt),
                    largest.IsFromAntiSmash
                ),
            };
        });
    }

    /// <summary>Joined downloads may overlap. A record that was annotated anew is no repeat.</summary>
    private static List<FlatFileRecord> WithoutRepeats(List<FlatFileRecord> records, TextSource source)
    {
        static IEnumerable<(long, long, string, string?)> Genes(FlatFileRecord record) =>
            record.Chromosome.Loci.Select(locus => (locus.Start, locus.End, locus.Name, locus.Id));
        List<FlatFileRecord> repeats =
        [
            .. records
                .Where(record => record.Chromosome.Accession is not null)
                .GroupBy(record => (record.Chromosome.Accession, record.Chromosome.Name, record.Definition))
                .SelectMany(same => same.Skip(1).Where(record => Genes(record).SequenceEqual(Genes(same.First())))),
        ];
        if (repeats.Count == 0)
            return records;
        source.Warn(
            $"it has {Wording.Count(repeats.Count, "record")} a second time, and each was read once: "
                + $"{Wording.Examples(repeats.Select(record => record.Chromosome.Accession!))}."
        );
        return [.. records.Except(repeats)];
    }

    /// <summary>
    /// A short scaffold may have no genes at all, so outlines count only if they are much of the genome.
    /// </summary>
    private static void RequireGenes(List<FlatFileRecord> group, string name, string own, TextSource source)
    {
        static long Bases(List<FlatFileRecord> records) => records.Sum(record => record.Chromosome.BasePairs ?? 0);
        var outlines = group.FindAll(record => record.IsOutline);
        if (group.TrueForAll(record => record.Chromosome.Loci.Count == 0))
            throw new GeneOrderException(
                ErrorCode.EmptyGenome,
                $"Genome {Wording.Quote(name)} has no gene, CDS or RNA features. "
                    + (outlines.Count > 0 ? FullRecord : "Is it annotated?"),
                source.Path,
                group[0].Line,
                own
            );
        if (10 * Bases(outlines) > Bases(group))
            source.Warn(
                $"{Wording.Quote(name)} lacks the genes of "
                    + $"{Wording.Examples(outlines.Select(record => record.Chromosome.Name ?? ""))}. {FullRecord}"
            );
    }
}
