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
            var genes = annotation?.GenesOf(genome) ?? new Feature?[genome.GeneCount];
            var ids = new Lazy<string[][]>(() => IdsOf(genome, genes));
            bool Join(ProteinFiles from, List<FastaFile> candidates)
            {
                if (candidates.Count == 0 || from.Join(candidates, genome, ids.Value, work) is not var (file, records))
                    return false;
                proteome.Origin = file.Name;
                if (files.DoubtOf(file, genome, work) is { } doubt)
                    proteome.Warnings.Add(doubt);
                ProteinFit.Take(proteome, records, genes, annotation, work);
                return true;
            }

            Array.ConvertAll(genes, Proteome.KindOf).CopyTo(proteome.Kinds, 0);
            for (int position = 0; position < genes.Length; position++)
            {
                if (genes[position] is { IsPseudogene: true } gene && CodingSequences.OfPseudogene(gene) is { } coding)
                    proteome.PseudogeneCodings[position] = coding;
            }

            proteome.GeneticCode = CommonestCode(genes, annotation) ?? geneticCode ?? GeneticCode.Usual;
            var given = files.Given(genome, ofBases: false, work);
            if (Join(given.Exists(files.IsUnclaimed) ? pooled : own, given))
            {
                WarnOfMissing(proteome, genes.Count(gene => gene is { IsCoding: true, IsPseudo: false }));
                continue;
            }

            if (annotation is not null)
            {
                if (genes.Any(annotation.IsWaiting))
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
                TakeFrom(annotation, genes, proteome);
            }

            if (proteome.Count == 0 && !Join(own, files.Beside(genome, ofBases: false, work)))
                proteome.Fault = NoProteins(genome, WhyNone(genome, annotation, genes, work));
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

    private static int? CommonestCode(Feature?[] genes, Annotation? annotation) =>
        genes
            .Select(gene => annotation?.IsoformOf(gene)?.Coding.GeneticCode)
            .Where(code => code > 0)
            .GroupBy(code => code)
            .OrderByDescending(same => same.Count())
            .FirstOrDefault()
            ?.Key;

    private static string[][] IdsOf(GeneOrder genome, Feature?[] genes)
    {
        var table = genome.Table;
        string[] IdsAt(Chromosome chromosome, int position)
        {
            string?[] own = [table.IdAt(position), table.SymbolAt(position), PlaceId.Of(chromosome, table, position)];
            var all = own.OfType<string>().Concat(genes[position]?.Aliases ?? []);
            return [.. all.Where(id => id != Gene.NoFamily).Distinct()];
        }

        return [.. genome.Parts.SelectMany(part => Enumerable.Range(part.First, part.GeneCount), IdsAt)];
    }

    private static void TakeFrom(Annotation annotation, Feature?[] genes, Proteome proteome)
    {
        var isoforms = Array.ConvertAll(genes, annotation.IsoformOf);
        Array.ConvertAll(isoforms, isoform => isoform?.Protein).CopyTo(proteome.Proteins, 0);
        int count = proteome.Count;
        string name = Wording.Quote(proteome.Genome.Name);
        if (count > 0 && Array.FindAll(genes, annotation.IsWaiting) is [{ } example, ..] waiting)
            proteome.Warnings.Add(
                $"{name} has no sequence for {Wording.Count(waiting.Length, "coding gene")}, such as "
                    + $"{Wording.Quote(example.Name)}. Those have no protein."
            );
        int stopped = isoforms.Count(isoform => isoform is { HasStopInside: true });
        if (10 * stopped > count)
            proteome.Warnings.Add(
                $"{Wording.Number(stopped)} of the {Wording.Count(count, "protein")} of {name} have a stop codon "
                    + "inside. The sequence is not the one that was annotated, or FamilyOptions.GeneticCode is needed, "
                    + "such as 4 for Mycoplasma, or 2 or 5 for an animal's mitochondrion."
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

    private string WhyNone(GeneOrder genome, Annotation? annotation, Feature?[] genes, WorkContext work)
    {
        bool lacksBases = annotation is not null && genes.Any(annotation.IsWaiting);
        if (files.Given(genome, ofBases: false, work) is [var proteins, ..])
            return $"It has ids such as {Wording.Quote(genome.Table.IdAt(0))}, and the files of "
                + $"FamilyOptions.ProteinPaths such as {Wording.Quote(pooled.ExampleId(proteins, work))}.";
        if (files.Given(genome, ofBases: true, work) is [var bases, ..])
            return $"{bases.Name} holds sequences of bases, "
                + (
                    lacksBases
                        ? $"and none is called {Wording.Quote(genome.Parts[0].Name)}."
                        : "which serve only with the CDSs of GenBank, EMBL or GFF3. Give a file of proteins."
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
