using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Files;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// Gets genomes their proteins, which an import does not keep: from the files given, from their own, or from one beside
/// that.
/// </summary>
internal sealed class ProteinFinder
{
    private readonly FamilyOptions options;
    private readonly TextPool texts = new();
    private readonly ProteinFiles? given;

    private ProteinFinder(FamilyOptions options, WorkContext context)
    {
        this.options = options;
        given =
            options.ProteinPaths.Count == 0
                ? null
                : new ProteinFiles(options.ProteinPaths.Distinct().Select(path => new InputFile(path)), texts, context);
    }

    /// <summary>Each file is read once, however many genomes it holds. Equal proteins share one string.</summary>
    public static Proteome[] Find(IReadOnlyList<GeneOrder> genomes, FamilyOptions options, WorkContext context)
    {
        var finder = new ProteinFinder(options, context);
        Proteome[] proteomes = [.. genomes.Select(genome => new Proteome(genome))];
        var byFile = proteomes
            .GroupBy(proteome => proteome.Genome.Provenance.Stamp)
            .Select(same => same.ToList())
            .ToList();
        var faults = new GeneOrderException?[byFile.Count];
        Workers.ForEach(byFile.Count, Workers.CountFor(byFile.Count, context), context, (_, file, work) =>
        {
            work.Report("Reading proteins", file, byFile.Count);
            try
            {
                finder.Fill(byFile[file], new WorkContext { Cancellation = work.Cancellation });
            }
            catch (GeneOrderException fault)
            {
                faults[file] = fault;
            }
        });

        // The first file's fault is reported, whichever thread met one first.
        if (Array.Find(faults, fault => fault is not null) is { } first)
            throw first;
        foreach (var proteome in proteomes)
        {
            context.Detail(
                $"{Wording.Quote(proteome.Genome.Name)} has {Wording.Count(proteome.Count, "protein")}, from {proteome.Origin}."
            );
            proteome.Warnings.ForEach(context.Warn);
        }

        return proteomes;
    }

    private static string[][] IdsOf(GeneOrder genome, Feature?[] genes) =>
        [
            .. genome.Parts.SelectMany(chromosome =>
                Enumerable
                    .Range(chromosome.First, chromosome.GeneCount)
                    .Select(position =>
                        (string[])
                            [
                                .. new[]
                                {
                                    genome.Table.IdAt(position),
                                    genome.Table.SymbolAt(position) ?? Gene.NoFamily,
                                    PlaceId.Of(chromosome, genome.Table, position),
                                }
                                    .Concat(genes[position]?.Aliases ?? [])
                                    .Where(id => id != Gene.NoFamily)
                                    .Distinct(),
                            ]
                    )
            ),
        ];

    /// <summary>Takes the genomes of one file.</summary>
    private void Fill(List<Proteome> proteomes, WorkContext work)
    {
        var first = proteomes[0].Genome;
        var annotation = Annotation.CanRead(first)
            ? GenomeSource.Reopen(first, work, source =>
                new Annotation(options.GeneticCode, work).Read(source, GenomeSource.FormatOf(first)!.Value)
            )
            : null;
        var beside = new FilesBeside(first, work);
        var basesOrigin = new Lazy<string>(() => TranslateBeside(annotation!, beside, work));
        var proteinsBeside = new Lazy<ProteinFiles>(() => new ProteinFiles(beside.OfProteins(), texts, work));
        foreach (var proteome in proteomes)
        {
            var genes = annotation?.GenesOf(proteome.Genome) ?? new Feature?[proteome.Genome.GeneCount];
            var ids = new Lazy<string[][]>(() => IdsOf(proteome.Genome, genes));
            Array.ConvertAll(genes, Proteome.KindOf).CopyTo(proteome.Kinds, 0);
            if (given?.Join(proteome, ids.Value, work) == true)
            {
                WarnOfMissing(proteome, genes.Count(gene => gene is { IsCoding: true, IsPseudo: false }));
                continue;
            }

            if (annotation is not null)
                TakeFrom(annotation, genes, basesOrigin.Value, proteome, work);
            if (proteome.Count > 0 && given is not null)
                proteome.Warnings.Add(
                    $"No id of {Wording.Quote(proteome.Genome.Name)} is in the files of -ProteinPath, so its proteins come from {proteome.Origin}."
                );
            if (proteome.Count == 0 && !proteinsBeside.Value.Join(proteome, ids.Value, work))
                throw NoProteins(proteome.Genome, annotation, genes);
        }
    }

    /// <summary>Says where the annotation's proteins came from.</summary>
    private static string TranslateBeside(Annotation annotation, FilesBeside beside, WorkContext work)
    {
        if (
            !annotation.LacksBases
            || beside.OfBases().FirstOrDefault(entry => annotation.Named(entry.Header) is not null).File is not { } file
        )
            return annotation.HasTranslations ? "its file's translations" : "its file's sequence";
        return file.Read(work, source =>
        {
            annotation.TranslateOn(source);
            return $"the sequence in {file.Name}";
        });
    }

    private void TakeFrom(Annotation annotation, Feature?[] genes, string origin, Proteome proteome, WorkContext work)
    {
        texts.Share(Array.ConvertAll(genes, annotation.ProteinOf), work)?.CopyTo(proteome.Proteins, 0);
        proteome.Origin = origin;
        int count = proteome.Count,
            stopped = genes.Count(annotation.HasStopInside),
            waiting = genes.Count(annotation.IsWaiting);
        string name = Wording.Quote(proteome.Genome.Name);
        if (count > 0 && waiting > 0)
            proteome.Warnings.Add(
                $"{name} has no sequence for {Wording.Count(waiting, "coding gene")}, such as {Wording.Quote(genes.First(annotation.IsWaiting)!.Name)}. Each is a family of its own."
            );
        if (10 * stopped > count)
        {
            proteome.Warnings.Add(
                $"{Wording.Number(stopped)} of the {Wording.Count(count, "protein")} of {name} have a stop codon inside. "
                    + "The sequence is not the one that was annotated, or -GeneticCode is needed, such as 4 for Mycoplasma, or 2 or 5 for an animal's mitochondrion."
            );
        }
    }

    /// <summary>Without a word on which genes are coding, most are taken to be.</summary>
    private static void WarnOfMissing(Proteome proteome, int coding)
    {
        int expected = coding > 0 ? coding : proteome.Genome.GeneCount;
        if (proteome.Count < (coding > 0 ? 0.9 : 0.5) * expected)
            proteome.Warnings.Add(
                $"Only {Wording.Number(proteome.Count)} of the {Wording.Count(expected, coding > 0 ? "coding gene" : "gene")} of {Wording.Quote(proteome.Genome.Name)} have a protein in {proteome.Origin}."
            );
    }

    private GeneOrderException NoProteins(GeneOrder genome, Annotation? annotation, Feature?[] genes)
    {
        string cause =
            given is not null
                ? $"It has ids such as {Wording.Quote(genome.Table.IdAt(0))}, and the files of -ProteinPath such as {Wording.Quote(given.ExampleId(genome) ?? "")}."
            : annotation is null
                ? "Import it from GenBank, EMBL or GFF3, or give FASTA files of its proteins with -ProteinPath."
            : genes.Any(annotation.IsWaiting)
                ? "Its file has neither translations nor the sequence. Put the sequence beside it, in a .fna file of the same name, or give the proteins with -ProteinPath."
            : "Its file has no CDS. Give FASTA files of its proteins with -ProteinPath.";
        return new GeneOrderException(
            ErrorCode.NoProteins,
            $"There are no proteins for {Wording.Quote(genome.Name)}. {cause}",
            genome.Source,
            token: genome.Name
        );
    }
}
