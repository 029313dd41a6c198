using NestedIntervals.Formats;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// The genes of a GenBank, EMBL or GFF file, read again with their proteins. A gene has that of its longest isoform.
/// </summary>
/// <param name="geneticCode">The code for coding sequences that name none.</param>
/// <param name="context">Cancellation.</param>
internal sealed class Annotation(int? geneticCode, WorkContext context)
{
    private readonly Dictionary<(string? Name, int Namesakes), ChromosomeDraft> chromosomes = [];
    private readonly Dictionary<Feature, string> proteins = [];

    /// <summary>The genes that have a coding sequence, but no protein for want of bases.</summary>
    private readonly Dictionary<Feature, List<Coding>> waiting = [];
    private readonly HashSet<Feature> withStops = [];

    public bool LacksBases => waiting.Count > 0;

    /// <summary>Whether the file gave any protein as such.</summary>
    public bool HasTranslations { get; private set; }

    public static bool CanRead(GeneOrder genome) =>
        GenomeSource.FormatOf(genome) is GeneOrderFormat.GenBank or GeneOrderFormat.Embl or GeneOrderFormat.Gff3;

    public Annotation Read(TextSource source, GeneOrderFormat format)
    {
        if (format == GeneOrderFormat.Gff3)
        {
            new GffReader(source) { KeepsProteins = true }
                .ReadChromosomes(topology: null)
                .ForEach(Add);
            TranslateOn(source);
            return this;
        }

        FlatFileReader reader =
            format == GeneOrderFormat.Embl
                ? new EmblReader(source) { KeepsProteins = true }
                : new GenBankReader(source) { KeepsProteins = true };
        foreach (var record in reader.Records())
        {
            Add(record.Chromosome);
            Translate(record.Chromosome, record.Bases, source);
        }

        return this;
    }

    /// <summary>The sequence that a FASTA header names.</summary>
    public ChromosomeDraft? Named(string header) =>
        Fasta.IdOf(header) is var id && chromosomes.TryGetValue((id, 0), out var named) ? named
        : chromosomes.TryGetValue((header, 0), out named) ? named
        : chromosomes.Values.FirstOrDefault(chromosome => chromosome.Accession == id);

    /// <summary>Translates the waiting genes on the sequences of a FASTA text.</summary>
    public void TranslateOn(TextSource fasta)
    {
        foreach (var (header, bases) in Fasta.Read(fasta))
        {
            if (!LacksBases)
                return;
            if (Named(header) is { } chromosome)
                Translate(chromosome, bases, fasta);
        }
    }

    /// <summary>The file's gene for each of the genome's, which may have lost or joined some since.</summary>
    public Feature?[] GenesOf(GeneOrder genome)
    {
        var genes = genome.Table;
        var found = new Feature?[genes.Count];
        foreach (var part in genome.Parts)
        {
            if (
                genes.Starts is null
                || !chromosomes.TryGetValue((part.Layout.Name, part.Layout.Namesakes), out var chromosome)
            )
                continue;
            var byStart = chromosome.Loci.Cast<Feature>().ToLookup(gene => gene.Start);
            for (int position = part.First; position < part.First + part.GeneCount; position++)
            {
                context.PollAt(position);
                int Likeness(Feature gene) =>
                    (gene.Id == genes.IdAt(position) ? 4 : 0)
                    + (gene.IsReversed == true == genes.IsReversedAt(position) ? 2 : 0)
                    + (gene.End == genes.Ends![position] ? 1 : 0);
                foreach (var gene in byStart[genes.Starts[position]])
                    found[position] = found[position] is { } best && Likeness(best) >= Likeness(gene) ? best : gene;
            }
        }

        return found;
    }

    public string? ProteinOf(Feature? gene) =>
        gene is not null && proteins.TryGetValue(gene, out string? protein) ? protein : null;

    public bool IsWaiting(Feature? gene) => gene is not null && waiting.ContainsKey(gene);

    public bool HasStopInside(Feature? gene) => gene is not null && withStops.Contains(gene);

    private static string? Given(Coding coding) =>
        coding.Translation is null ? null : Proteome.Tidy(coding.Translation);

    /// <summary>Of two as long, the first in the alphabet, so that the order of rows does not matter.</summary>
    private static string? Longest(IEnumerable<string?> isoforms) =>
        isoforms.Aggregate((string?)null, (best, next) =>
            best is null
            || next?.Length > best.Length
            || (next?.Length == best.Length && string.CompareOrdinal(next, best) < 0)
                ? next
                : best
        );

    private void Add(ChromosomeDraft chromosome)
    {
        chromosomes[(chromosome.Name, chromosome.Namesakes)] = chromosome;
        foreach (var gene in chromosome.Loci.Cast<Feature>())
        {
            context.Poll();
            var codings = CodingSequences.Of(gene);
            if ((codings is [var only] ? Given(only) : Longest(codings.Select(Given))) is { } given)
                (proteins[gene], HasTranslations) = (given, true);
            else if (codings.Count > 0)
                waiting[gene] = codings;
            gene.Codings = null;
        }
    }

    private void Translate(ChromosomeDraft chromosome, Slice bases, TextSource source)
    {
        foreach (var gene in chromosome.Loci.Cast<Feature>())
        {
            context.Poll();
            if (!waiting.TryGetValue(gene, out var codings))
                continue;

            // The file may not say that the sequence is a circle, but a gene that passes its stated end does.
            bool isCircular = chromosome.IsCircular || chromosome.BasePairs == bases.Length;
            if (
                Longest(
                    codings.Select(coding =>
                        Translator.Translate(coding, bases, CodeOf(coding, chromosome, source), isCircular)
                    )
                )
                is not { } translated
            )
                continue;
            waiting.Remove(gene);
            if (translated.TrimEnd('*').Contains('*'))
                withStops.Add(gene);
            if (Proteome.Tidy(translated) is { } protein)
                proteins[gene] = protein;
        }
    }

    private GeneticCode CodeOf(Coding coding, ChromosomeDraft chromosome, TextSource source) =>
        GeneticCode.Find(coding.GeneticCode > 0 ? coding.GeneticCode : geneticCode ?? GeneticCode.Usual)
        ?? throw new GeneOrderException(
            ErrorCode.MalformedInput,
            $"A CDS on {Wording.Quote(chromosome.Name ?? "")} has the genetic code {Wording.Digits(coding.GeneticCode)}, which NCBI does not list.",
            source.Path
        );
}
