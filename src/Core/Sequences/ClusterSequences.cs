using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Text;
using NestedIntervals.Search;
using NestedIntervals.Sequences;

namespace NestedIntervals.Families.Sequences;

/// <summary>
/// The sequences of clusters, loci, hits or intervals, ready to be written as GenBank or FASTA. Each genome's file is
/// read again, and memory follows what is to be written.
/// </summary>
/// <example>
/// <code>
/// var sequences = new ClusterSequences(ResultSet.Of(clusters), new SequenceOptions { Flank = 2 });
/// using var writer = File.CreateText("loci.gbk");
/// sequences.Write(writer);
/// </code>
/// </example>
public sealed class ClusterSequences
{
    private readonly SequenceFile all;

    /// <summary>
    /// Reads the sequences. A genome that has no sequence is reported as an error, and the others are still read.
    /// </summary>
    /// <param name="results">Results whose genomes' files are still as they were read.</param>
    /// <param name="options">What to take.</param>
    /// <param name="context">Cancellation, threads, warnings and progress.</param>
    public ClusterSequences(ResultSet results, SequenceOptions? options = null, WorkContext? context = null)
    {
        (options, context) = (options ?? new SequenceOptions(), context ?? WorkContext.Silent);
        options.Check();
        var loci = LocusChoice.Of(results.Groups, options, context);
        Read(loci, results, options, context);
        Faults = FaultsOf(loci);
        var sound = loci.FindAll(locus => locus.Fault is null);
        Warn(sound, context);

        // A genome that has failed keeps the name of its file, so that no other genome's takes its place.
        var byFile = options.IsByFamily ? ByFamily(sound) : ByGenome(loci, namesResult: results.Count > 1);
        string[] stems = SafeName.OfEach(byFile.Select(file => file.Title));
        Files =
        [
            .. from file in byFile.Zip(stems, (content, stem) =>
                (Content: content, Name: stem + EndingOf(options.Format))
            )
            where file.Content.Records.Count > 0
            select new SequenceFile(file.Name, file.Content.Records, context)
            {
                IsComplete = options.IsByFamily ? Faults.Count == 0 : file.Content.IsComplete,
            },
        ];
        all = new SequenceFile("", [.. byFile.SelectMany(file => file.Records)], context);
    }

    /// <summary>An error for each genome whose sequences could not be read. Its loci are left out.</summary>
    public IReadOnlyList<GeneOrderException> Faults { get; }

    /// <summary>The records in a file for each genome of each result, or for each family.</summary>
    public IReadOnlyList<SequenceFile> Files { get; }

    /// <summary>Writes all the records as one file.</summary>
    /// <param name="writer">Where to write.</param>
    public void Write(TextWriter writer) => all.Write(writer);

    private static string EndingOf(SequenceFormat format) =>
        format switch
        {
            SequenceFormat.GenBank => ".gbk",
            SequenceFormat.Dna => ".fna",
            SequenceFormat.Protein => ".faa",
            _ => ".ffn",
        };

    private static void Read(List<ChosenLocus> loci, ResultSet results, SequenceOptions options, WorkContext context)
    {
        var searched = results.Groups.Select(group => group.Genomes).Distinct().SelectMany(names => names).Distinct();
        var files = new SequenceFiles(
            [.. loci.Select(locus => locus.Region.Order).Distinct()],
            options.ProteinPaths,
            searched
        );
        var reader = new LocusReader(files, options);
        var byFile = ProteinFinder.ByFile(loci, locus => locus.Region.Order);
        Workers.ForEach(byFile.Count, Workers.CountFor(byFile.Count, context), context, (_, index, work) =>
        {
            work.Report("Reading sequences", index, byFile.Count);
            reader.Fill(byFile[index], new WorkContext { Cancellation = work.Cancellation });
        });
    }

    /// <summary>One for each genome, and one for a file that fails all its genomes alike.</summary>
    private static List<GeneOrderException> FaultsOf(List<ChosenLocus> loci) =>
        [
            .. loci.Where(locus => locus.Fault is not null)
                .GroupBy(locus => locus.Region.Genome, (_, same) => same.First().Fault!)
                .Distinct(),
        ];

    private static void Warn(List<ChosenLocus> loci, WorkContext context)
    {
        foreach (string warning in loci.SelectMany(locus => locus.Warnings).Distinct())
            context.Warn(warning);
        var leftOut = loci.SelectMany(locus => locus.WithoutProtein, (locus, id) => (locus.Region.Genome, Id: id))
            .Distinct()
            .ToList();
        if (leftOut.Count > 0)
            context.Warn(
                $"There is no protein for {Wording.Count(leftOut.Count, "gene")}: "
                    + $"{Wording.Examples(leftOut.Select(gene => gene.Id).Distinct())}. RNA genes and pseudogenes "
                    + "have none. SequenceOptions.Format = Gene writes their bases."
            );
    }

    private static List<FileContent> ByFamily(List<ChosenLocus> loci) =>
        [
            .. loci.SelectMany(locus => locus.Records)
                .GroupBy(record => record.Subject, StringComparer.OrdinalIgnoreCase)
                .Select(family => new FileContent(
                    family.Key,
                    [.. family.GroupBy(record => record.Place, (_, same) => same.First())]
                )),
        ];

    private static List<FileContent> ByGenome(List<ChosenLocus> loci, bool namesResult) =>
        [
            .. loci.GroupBy(locus => (locus.Result, locus.Region.Genome))
                .Select(same => new FileContent(
                    namesResult ? $"{same.First().Tag} {same.Key.Genome}" : same.Key.Genome,
                    [.. same.Where(locus => locus.Fault is null).SelectMany(locus => locus.Records)],
                    same.All(locus => locus.Fault is null)
                )),
        ];

    private sealed record FileContent(string Title, List<SequenceRecord> Records, bool IsComplete = true);
}
