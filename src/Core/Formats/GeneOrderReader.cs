using NestedIntervals.Formats.Checks;
using NestedIntervals.Formats.Copies;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Formats.Names;
using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats;

/// <summary>
/// Reads genomes from files and text in any of the formats. One reader serves one set of genomes: it keeps their
/// names apart, and warns if their tRNAs may be numbered differently. A file gives all its genomes or none.
/// </summary>
/// <example>
/// <code>
/// var reader = new GeneOrderReader(new ReadOptions { OrthogroupPath = "Orthogroups.tsv" });
/// foreach (var genome in reader.ReadFile("genomes"))
///     Console.WriteLine($"{genome.Name} has {genome.GeneCount} genes");
/// reader.Complete();
/// </code>
/// </example>
public sealed class GeneOrderReader
{
    private readonly ReadOptions options;
    private readonly WorkContext context;
    private readonly FamilyTables? tables;
    private readonly OrthogroupJoin? orthogroups;
    private readonly NameUnifier unifier;
    private readonly DistinctNames names = new(StringComparer.Ordinal);
    private readonly TextPool texts = new();
    private readonly FileList files;
    private readonly FastaCompanions companions = new();
    private readonly object batch = new();
    private ImportCheck check;
    private int count;

    /// <summary>
    /// Prepares to read, and loads the tables of orthogroups. Large ones are loaded with the first genomes.
    /// </summary>
    /// <param name="options">How to read.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public GeneOrderReader(ReadOptions? options = null, WorkContext? context = null)
    {
        this.options = options ?? new ReadOptions();
        this.context = context ?? WorkContext.Silent;
        unifier = new NameUnifier(this.options.Synonyms);
        files = new FileList(this.options, this.context);
        check = new ImportCheck(this.options, this.context);
        if (this.options.OrthogroupPath is not null)
            orthogroups = new OrthogroupJoin((tables = new FamilyTables(this.options, this.context)).Match, texts);
        else if ((this.options.FamilyColumn ?? this.options.MemberColumn) is { } column)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "ReadOptions.FamilyColumn and ReadOptions.MemberColumn are columns of the table in "
                    + "ReadOptions.OrthogroupPath. In a table of genes, ReadOptions.Columns[Gene] names the families.",
                token: column
            );
    }

    /// <summary>The name of the next genome that has none of its own.</summary>
    internal string NextName => $"genome {Wording.Digits(count + 1)}";

    /// <summary>Reads a file, which may be compressed with gzip, or the genomes in a folder or a zip archive.</summary>
    /// <param name="path">The file or folder.</param>
    public IReadOnlyList<GeneOrder> ReadFile(string path) => [.. ReadFiles([path])];

    /// <summary>
    /// Reads several files, folders or zip archives at once. Genomes, messages and faults come in order, on the
    /// caller's thread.
    /// </summary>
    /// <param name="paths">The files and folders.</param>
    /// <param name="onFault">
    /// Receives the fault of a file, after which the others are still read. Without it, the fault is thrown.
    /// </param>
    public IEnumerable<GeneOrder> ReadFiles(IEnumerable<string> paths, Action<GeneOrderException>? onFault = null) =>
        ReadFiles(paths.Select(path => new FileRequest(path)), onFault);

    /// <summary>Reads the text of a file.</summary>
    /// <param name="text">The text.</param>
    public IReadOnlyList<GeneOrder> ReadText(string text) => Finish(Parse(TextSource.Of(text, context), null));

    /// <summary>
    /// Reads gene-order syntax such as <c>1 -3 -2 $ 4 5 $</c>: one genome, unless headers make it several.
    /// </summary>
    /// <param name="text">The genes.</param>
    /// <param name="name">The name of a genome without a header.</param>
    public IReadOnlyList<GeneOrder> ReadGenes(string text, string? name = null) =>
        Finish(new GeneOrderTextReader(TextSource.Of(text, context), context).ReadTyped(name ?? NextName));

    /// <summary>Gives the summary and the warnings that concern all the genomes read. Call it after the last.</summary>
    public void Complete()
    {
        check.Complete();
        check = new ImportCheck(options, context);
    }

    /// <param name="requests">The files and folders.</param>
    /// <param name="onFault">Receives the fault of a file.</param>
    /// <param name="onCount">Learns how many files there are, before the first is read.</param>
    internal IEnumerable<GeneOrder> ReadFiles(
        IEnumerable<FileRequest> requests,
        Action<GeneOrderException>? onFault,
        Action<int>? onCount = null
    )
    {
        try
        {
            var expanded = files.Expand(requests);
            onCount?.Invoke(expanded.Count(request => request.Fault is null));
            tables?.Prepare(expanded, Parse);
            foreach (var result in ReadAhead.Of(expanded, Read, context))
            {
                List<GeneOrder> genomes = [];
                try
                {
                    genomes = Register(result());
                }
                catch (GeneOrderException fault) when (onFault is not null)
                {
                    onFault(fault);
                }

                foreach (var genome in genomes)
                    yield return genome;
            }
        }
        finally
        {
            files.CloseArchives();
        }
    }

    /// <summary>Names the genes, and applies the options.</summary>
    internal List<GeneOrder> Finish(List<RawGenome> genomes)
    {
        tables?.Prepare();
        return Register(genomes.ConvertAll(raw => Prepare(raw, context)));
    }

    /// <summary>All that is done for one file alone, and so on any thread.</summary>
    private List<PreparedGenome> Read(FileRequest request, WorkContext work) =>
        InputFile.Guarded(request.File.Path, () => Parse(request, work).ConvertAll(raw => Prepare(raw, work)));

    private List<RawGenome> Parse(FileRequest request, WorkContext work)
    {
        if (request.Fault is { } fault)
            throw fault;
        return request.File.Read(work, (source, stamp) =>
        {
            var genomes = Parse(source, stamp);

            // In a download every organism may be the same, and the folders tell them apart.
            if (request.IsFound && genomes is [var only] && FileStem.OfFolder(request.File.Path) is { } name)
                genomes = [only with { Order = only.Order.With(name) }];
            return genomes;
        });
    }

    private List<RawGenome> Parse(TextSource source, FileStamp? stamp)
    {
        source.Texts = texts;
        var format = GenomeFormats.Choose(source, options);
        source.Context.Detail(
            $"{source.Path ?? "The text"} is read as "
                + $"{(options.Format == GeneOrderFormat.Auto ? format.Name : options.Format)}."
        );
        var genomes = source.Peek() < 0 ? [] : format.Read(source, options);
        if (genomes.Count == 0)
            throw new GeneOrderException(ErrorCode.EmptyGenome, "There are no genes in it.", source.Path);
        new FileCheck(source, format.Name, options).Run(genomes);
        var beside = companions.Of(stamp, format.Name);
        return genomes.ConvertAll(raw => raw.ReadAs(format.Name, stamp, beside));
    }

    private PreparedGenome Prepare(RawGenome raw, WorkContext work)
    {
        work.Poll();
        var prepared = orthogroups?.Apply(raw, work) ?? WithOwnNames(raw);
        var genome = orthogroups is null
            ? unifier.Apply(raw, options.UnifyOrganelleNames, work)
            : unifier.Apply(new RawGenome(prepared.Genome), usesTable: false, work);
        if (options.Duplicates == DuplicateHandling.InvertedRepeat)
            genome = SingleArm.Of(genome, work);
        if (options.MergeTrnas)
            genome = unifier.MergeTrnas(genome, work);
        bool mayMixArms = options.Duplicates == DuplicateHandling.First && FirstCopies.MayMixArms(genome, work);
        if (options.Duplicates == DuplicateHandling.First)
            genome = FirstCopies.Of(genome, work);
        if (options.Topology is { } topology)
            genome = genome.WithTopology(topology);
        if (orthogroups is not null)
            genome = genome.With(genes: genome.Table.Packed());
        return prepared with { Genome = genome, MayMixArms = mayMixArms, Origin = raw.Origin };
    }

    private static PreparedGenome WithOwnNames(RawGenome raw)
    {
        var ids = (raw.Loci ?? [])
            .Where(locus => !locus.HasSymbol && locus.Name == locus.Id)
            .Select(locus => locus.Name);
        return new(raw.Order) { RunningNumbers = RunningNumbers.Among(ids) };
    }

    private List<GeneOrder> Register(List<PreparedGenome> genomes)
    {
        genomes.ForEach(check.RequireOneSide);
        return genomes.ConvertAll(Register);
    }

    private GeneOrder Register(PreparedGenome prepared)
    {
        context.Poll();
        count++;
        var genome = prepared.Genome.With(
            names.Claim(prepared.Genome.Name),
            provenance: prepared.Genome.Provenance with
            {
                Batch = batch,
            }
        );
        check.Add(prepared, genome.Name);
        if (context.OnDetail is not null && genome.Reading is not null)
            context.Detail(
                $"{Wording.Quote(genome.Name)}: {Wording.Count(genome.GeneCount, "gene")} on "
                    + $"{Wording.Count(genome.Parts.Length, "chromosome")}; {genome.Reading}."
            );
        return genome;
    }
}
