using NestedIntervals.Formats.Annotations;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// Gets genomes their proteins, which an import does not keep: from the files given, else from their own file or its
/// bases, else from a file beside that. Threads may share it.
/// </summary>
/// <param name="files">The FASTA files at hand.</param>
/// <param name="geneticCode">The code for coding sequences that name none.</param>
internal sealed class ProteinSources(SequenceFiles files, int? geneticCode)
{
    /// <summary>The files that bear no genome's name, and so may serve many. Others are forgotten after use.</summary>
    private readonly ProteinFiles pooled = new();

    /// <summary>Takes the genomes of one file, and gives that file as it was read again.</summary>
    public Annotation? Fill(List<Proteome> proteomes, WorkContext work)
    {
        var annotation = Annotation.Of(proteomes[0].Genome, geneticCode, work);
        var own = new ProteinFiles();
        string? basesFile = null;
        foreach (var proteome in proteomes)
        {
            var genome = proteome.Genome;
            var genes = new AnnotatedGenes(genome, annotation);
            Describe(proteome, genes);
            var given = files.Given(genome, ofBases: false, work);
            if (Join(proteome, genes, given.Exists(files.IsUnclaimed) ? pooled : own, given, work) is { } file)
            {
                if (!file.HasPlaces(work))
                    WarnOfMissing(proteome, genes.Features.Count(gene => gene is { IsCoding: true, IsPseudo: false }));
                continue;
            }

            if (annotation is not null)
            {
                if (genes.Features.Any(Annotation.IsWaiting))
                    basesFile = new BaseFinder(files).ReadOthers(
                        genome,
                        annotation.LackingBases(),
                        annotation.Translate,
                        proteome.Warnings,
                        work
                    );
                proteome.Origin =
                    basesFile is not null ? $"the sequence in {basesFile}"
                    : annotation.HasTranslations ? "its file's translations"
                    : "its file's sequence";
                TakeFrom(genes.Features, proteome);
                CheckStops(proteome, genes, own, work);
            }

            if (
                proteome.Count == 0
                && Join(proteome, genes, own, files.Beside(genome, ofBases: false, work), work) is null
            )
                proteome.Fault = NoProteins(genome, WhyNone(genome, annotation, genes.Features, work));
            else if (files.AllGiven.Any(file => !file.HasBases(work)))
                proteome.Warnings.Add(
                    $"The files of FamilyOptions.ProteinPaths have no protein of {Wording.Quote(genome.Name)}, so its "
                        + $"proteins come from {proteome.Origin}."
                );
        }

        return annotation;
    }

    public static GeneOrderException NoProteins(GeneOrder genome, string cause) =>
        new(
            ErrorCode.NoProteins,
            $"There are no proteins for {Wording.Quote(genome.Name)}. {cause}",
            genome.Source,
            token: genome.Name
        );

    private static int? CommonestCode(Feature?[] genes) =>
        genes
            .Select(gene => gene?.Isoform?.Coding.GeneticCode)
            .Where(code => code > 0)
            .GroupBy(code => code)
            .OrderByDescending(same => same.Count())
            .FirstOrDefault()
            ?.Key;

    private static void TakeFrom(Feature?[] genes, Proteome proteome)
    {
        var isoforms = Array.ConvertAll(genes, gene => gene?.Isoform);
        Array.ConvertAll(isoforms, isoform => isoform?.Protein).CopyTo(proteome.Proteins, 0);
        int count = proteome.Count;
        string name = Wording.Quote(proteome.Genome.Name);
        if (count > 0 && Array.FindAll(genes, Annotation.IsWaiting) is [{ } example, ..] waiting)
            proteome.Warnings.Add(
                $"{name} has no sequence for {Wording.Count(waiting.Length, "coding gene")}, such as "
                    + $"{Wording.Quote(example.Name)}. Those genes are left without a protein."
            );
    }

    /// <summary>Without a word on which genes are coding, most are taken to be.</summary>
    private static void WarnOfMissing(Proteome proteome, int coding)
    {
        var (expected, noun, leastShare) =
            coding > 0 ? (coding, "coding gene", 0.9) : (proteome.Genome.GeneCount, "gene", 0.5);
        if (proteome.Count < leastShare * expected)
            proteome.Warnings.Add(
                $"Only {Wording.Number(proteome.Count)} of the {Wording.Count(expected, noun)} of "
                    + $"{Wording.Quote(proteome.Genome.Name)} have a protein in {proteome.Origin}."
            );
    }

    private void Describe(Proteome proteome, AnnotatedGenes genes)
    {
        Array.ConvertAll(genes.Features, Proteome.KindOf).CopyTo(proteome.Kinds, 0);
        for (int position = 0; position < genes.Features.Length; position++)
        {
            if (
                genes.Features[position] is { IsPseudogene: true } gene
                && CodingSequences.OfPseudogene(gene) is { } coding
            )
                proteome.PseudogeneCodings[position] = coding;
        }

        proteome.GeneticCode = CommonestCode(genes.Features) ?? geneticCode ?? GeneticCode.Usual;
    }

    /// <summary>Fills in the proteins from one of some files, and gives that file. Null if none has any.</summary>
    private FastaFile? Join(
        Proteome proteome,
        AnnotatedGenes genes,
        ProteinFiles from,
        List<FastaFile> candidates,
        WorkContext work
    )
    {
        var hasPlaces = candidates.ToLookup(file => file.HasPlaces(work));
        var taken = PlacedProteins.Take(proteome, hasPlaces[true], work);
        if (taken is not null)
        {
            proteome.Origin = taken.Name;
        }
        else if (
            hasPlaces.Contains(false)
            && from.Join([.. hasPlaces[false]], proteome.Genome, genes.Ids, work) is var (file, records)
        )
        {
            (taken, proteome.Origin) = (file, file.Name);
            ProteinFit.Take(proteome, records, genes.Features, work);
        }

        if (taken is not null && files.DoubtOf(taken, proteome.Genome, work) is { } doubt)
            proteome.Warnings.Insert(0, doubt);
        return taken;
    }

    /// <summary>An annotator that chose a code for each contig may have left its proteins beside the file.</summary>
    private void CheckStops(Proteome proteome, AnnotatedGenes genes, ProteinFiles own, WorkContext work)
    {
        var stops = new InnerStops(proteome, at => genes.Features[at]?.Isoform is { HasStopInside: true });
        if (!stops.AreMany)
            return;
        var stated = new Proteome(proteome.Genome);
        try
        {
            Join(stated, genes, own, files.Beside(proteome.Genome, ofBases: false, work), work);
        }
        catch (GeneOrderException)
        {
            // Nobody asked for that file, so its faults end nothing. The warning of the stops stands.
        }

        stops.Mend(stated.Proteins);
        stops.Warn();
    }

    private string WhyNone(GeneOrder genome, Annotation? annotation, Feature?[] genes, WorkContext work)
    {
        bool lacksBases = genes.Any(Annotation.IsWaiting);
        if (files.Given(genome, ofBases: false, work) is [var placed, ..] && placed.HasPlaces(work))
            return $"The headers of {placed.Name} give positions, but none of them matches a gene on "
                + $"{Wording.Quote(genome.Parts[0].Name)}. That file belongs to another sequence or annotation.";
        if (files.Given(genome, ofBases: false, work) is [var proteins, ..])
            return $"It has ids such as {Wording.Quote(genome.Table.IdAt(0))}, and the files of "
                + $"FamilyOptions.ProteinPaths such as {Wording.Quote(pooled.ExampleId(proteins, work))}.";
        if (files.Given(genome, ofBases: true, work) is [var bases, ..])
            return $"{bases.Name} holds sequences of bases, "
                + (
                    lacksBases
                        ? $"and none is called {Wording.Quote(genome.Parts[0].Name)}."
                        : "which can be used only with the CDSs of GenBank, EMBL or GFF3. Give a file of proteins."
                );
        if (files.AllGiven.Count > 0)
            return "Each file of FamilyOptions.ProteinPaths has the name of another genome. Add one with this genome's "
                + "name.";
        if (annotation is null)
            return "Import it from GenBank, EMBL or GFF3, or give FASTA files of its proteins with "
                + "FamilyOptions.ProteinPaths.";
        return lacksBases
            ? "Its file has neither translations nor the sequence. Put the sequence beside it, in a .fna file of the "
                + "same name, or give the proteins with FamilyOptions.ProteinPaths."
            : "Its file has no CDS. Give FASTA files of its proteins with FamilyOptions.ProteinPaths.";
    }
}
