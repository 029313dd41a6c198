using NestedIntervals.Formats;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// The genes of a GenBank, EMBL or GFF file, read again with their proteins. A gene has that of its longest isoform.
/// </summary>
internal sealed class Annotation
{
    private readonly Dictionary<SequenceKey, ChromosomeDraft> chromosomes = [];
    private readonly Dictionary<SequenceKey, (long[] Starts, Feature[] Genes)> genesByStart = [];
    private readonly string? path;
    private readonly int usualCode;
    private readonly WorkContext context;

    private Annotation(string? path, int? geneticCode, WorkContext context) =>
        (this.path, usualCode, this.context) = (path, geneticCode ?? GeneticCode.Usual, context);

    /// <summary>Whether the file gave any protein as such.</summary>
    public bool HasTranslations { get; private set; }

    public static bool CanRead(GeneOrder genome) =>
        GenomeSource.FormatOf(genome) is GeneOrderFormat.GenBank or GeneOrderFormat.Embl or GeneOrderFormat.Gff3;

    /// <summary>Reads the genome's file. Null if that is of another format.</summary>
    /// <param name="genome">The genome.</param>
    /// <param name="geneticCode">The code for coding sequences that name none.</param>
    /// <param name="context">Cancellation.</param>
    public static Annotation? Of(GeneOrder genome, int? geneticCode, WorkContext context)
    {
        if (!CanRead(genome) || GenomeSource.FormatOf(genome) is not { } format)
            return null;
        var annotation = new Annotation(genome.Source, geneticCode, context);
        GenomeSource.Reopen(genome, context, source => annotation.Read(source, format));

        // The readers of flat files pass over the bases if every CDS has a /translation, even a placeholder.
        if (
            annotation
                .chromosomes.Values.SelectMany(draft => draft.Loci)
                .Any(gene => WaitingOf(gene)?[0].Translation is not null)
        )
            BaseFinder.ReadOwn(genome, annotation.LackingBases(), annotation.Translate, context);
        return annotation;
    }

    /// <summary>The sequences on which genes wait for <see cref="Translate"/>.</summary>
    public WantedSequences LackingBases() =>
        new(
            chromosomes
                .Values.Where(draft => draft.Loci.Any(gene => WaitingOf(gene) is not null))
                .Select(draft => new ChromosomeLayout(
                    draft.Loci.Count,
                    draft.IsCircular,
                    draft.Name,
                    draft.BasePairs,
                    draft.Accession,
                    draft.Namesakes
                ))
        );

    /// <summary>Translates the waiting genes of one sequence.</summary>
    public void Translate(SequenceKey key, Slice bases)
    {
        var chromosome = chromosomes[key];

        // The file may not say that the sequence is a circle, but a gene that passes its stated end does.
        bool isCircular = chromosome.IsCircular || chromosome.BasePairs == bases.Length;
        foreach (var gene in chromosome.Loci.Cast<Feature>())
        {
            context.Poll();
            if (WaitingOf(gene) is not { } codings)
                continue;
            var longest = Longest(codings.Select(coding => Translated(coding, chromosome, bases, isCircular)));
            if (longest.Protein is not { } letters)
                continue;
            gene.Isoform!.Waiting = null;
            bool hasStop = letters.TrimEnd('*').Contains('*');
            string? protein = Proteome.Tidy(letters);
            if (!gene.Isoform.IsDoubtful || (protein is not null && !hasStop))
                gene.Isoform = new(longest.Coding, protein) { HasStopInside = hasStop };
        }
    }

    /// <summary>The file's gene for each of the genome's, which may have lost, joined or gained some since.</summary>
    public Feature?[] GenesOf(GeneOrder genome)
    {
        var found = new Feature?[genome.GeneCount];
        foreach (var chromosome in genome.Parts)
        {
            for (int position = chromosome.First; position < chromosome.First + chromosome.GeneCount; position++)
            {
                context.PollAt(position);
                found[position] = GeneAt(SequenceKey.Of(chromosome.Layout), genome.Table, position);
            }
        }

        return found;
    }

    /// <summary>By its start, and then by its id, strand and end. Null for a gene that a search has added.</summary>
    public Feature? GeneAt(SequenceKey key, GeneTable genes, int position)
    {
        if (
            !genes.HasCoordinatesAt(position)
            || genes.MatchAt(position) is { Evidence: not GeneEvidence.Annotated }
            || !chromosomes.TryGetValue(key, out var chromosome)
        )
            return null;
        if (!genesByStart.TryGetValue(key, out var byStart))
            genesByStart[key] = byStart = SortedByStart(chromosome);
        (bool Id, bool Strand, bool End) Likeness(Feature gene) =>
            (
                gene.Id == genes.IdAt(position),
                (gene.IsReversed ?? false) == genes.IsReversedAt(position),
                gene.End == genes.Ends![position]
            );
        Feature? best = null;
        long start = genes.Starts![position];
        int index = Array.BinarySearch(byStart.Starts, start);
        while (index > 0 && byStart.Starts[index - 1] == start)
            index--;
        for (; index >= 0 && index < byStart.Starts.Length && byStart.Starts[index] == start; index++)
        {
            var gene = byStart.Genes[index];
            best = best is null || Likeness(gene).CompareTo(Likeness(best)) > 0 ? gene : best;
        }

        return best;
    }

    public static bool IsWaiting(Feature? gene) => gene?.Isoform is { Waiting: not null, IsDoubtful: false };

    public Organelle OrganelleOf(SequenceKey key) =>
        chromosomes.TryGetValue(key, out var chromosome) ? chromosome.Organelle : Organelle.Unknown;

    private static List<Coding>? WaitingOf(Locus gene) => ((Feature)gene).Isoform?.Waiting;

    /// <summary>Genes with one start keep their order.</summary>
    private static (long[] Starts, Feature[] Genes) SortedByStart(ChromosomeDraft chromosome)
    {
        Feature[] genes = [.. chromosome.Loci.Cast<Feature>().OrderBy(gene => gene.Start)];
        return (Array.ConvertAll(genes, gene => gene.Start), genes);
    }

    /// <summary>Of two as long, the first in the alphabet, so that the order of rows does not matter.</summary>
    private static Isoform Longest(IEnumerable<Isoform> isoforms) =>
        isoforms.Aggregate(
            (best, next) =>
            {
                int gain = (next.Protein?.Length ?? -1) - (best.Protein?.Length ?? -1);
                return gain > 0 || (gain == 0 && string.CompareOrdinal(next.Protein, best.Protein) < 0) ? next : best;
            }
        );

    private static Isoform Stated(Coding coding)
    {
        if (Proteome.Stated(coding.Translation) is not { } protein)
            return new(coding, null);
        var fit = ProteinFit.Of(coding.Translation!, protein, coding);
        return new(coding, fit is Fit.Protein or Fit.Doubtful ? protein : null) { IsDoubtful = fit == Fit.Doubtful };
    }

    private Annotation Read(TextSource source, GeneOrderFormat format)
    {
        if (format == GeneOrderFormat.Gff3)
        {
            var rows = new GffReader(source) { KeepsProteins = true };
            rows.ReadChromosomes(topology: null).ForEach(Add);
            LackingBases().TakeFrom(source, Translate);
            return this;
        }

        FlatFileReader reader =
            format == GeneOrderFormat.Embl
                ? new EmblReader(source) { KeepsProteins = true }
                : new GenBankReader(source) { KeepsProteins = true };
        foreach (var record in reader.Records())
        {
            var key = SequenceKey.Of(record.Chromosome);
            Add(record.Chromosome);
            Translate(key, record.Bases);
        }

        return this;
    }

    private void Add(ChromosomeDraft chromosome)
    {
        chromosomes[SequenceKey.Of(chromosome)] = chromosome;
        foreach (var gene in chromosome.Loci.Cast<Feature>())
        {
            context.Poll();
            var codings = CodingSequences.Of(gene);
            if (codings.Count == 0)
                continue;
            var longest = gene.Isoform = codings is [var only] ? Stated(only) : Longest(codings.Select(Stated));
            if (longest.Protein is null || longest.IsDoubtful)
                longest.Waiting = codings;
            HasTranslations |= longest.Protein is not null;
            gene.Codings = null;
        }
    }

    private Isoform Translated(Coding coding, ChromosomeDraft chromosome, Slice bases, bool isCircular)
    {
        var code = GeneticCode.Find(coding.GeneticCode > 0 ? coding.GeneticCode : usualCode)
            ?? throw new GeneOrderException(
                ErrorCode.MalformedInput,
                $"A CDS on {Wording.Quote(chromosome.Name ?? "")} has the genetic code "
                    + $"{Wording.Digits(coding.GeneticCode)}, which NCBI does not list.",
                path
            );

        // BioPerl's GFF has a 1 for the phase of genes that start with their first base.
        bool mayBeWhole = coding is { Phase: 1, LacksStart: false, Owners.Length: > 0 };
        if (
            mayBeWhole
            && Translator.Splice(coding.Parts, bases, isCircular) is { } gene
            && Translator.IsOpenFrame(gene, code)
        )
            coding.Phase = 0;
        return new(coding, Translator.Translate(coding, bases, code, isCircular));
    }
}
