using NestedIntervals.Formats;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// Finds the bases of chromosomes, which an import does not keep: in the genome's own file, else in a FASTA file that
/// the user names, else in one beside the genome's. One sequence is in memory at a time. Threads may share it.
/// </summary>
internal sealed class BaseFinder(SequenceFiles files)
{
    /// <param name="genomes">All the genomes at hand, so that none is given another's file.</param>
    /// <param name="options">The user's FASTA files.</param>
    public BaseFinder(IReadOnlyList<GeneOrder> genomes, FamilyOptions options)
        : this(new SequenceFiles(genomes, options.ProteinPaths)) { }

    /// <summary>Null if the bases of none of the chromosomes are at hand.</summary>
    /// <param name="genome">The genome.</param>
    /// <param name="context">The calling thread's context.</param>
    /// <param name="chromosomes">Those to keep. Null for all.</param>
    public GenomeBases? Find(GeneOrder genome, WorkContext context, IEnumerable<Chromosome>? chromosomes = null)
    {
        var found = new Dictionary<SequenceKey, string>();
        var wanted = new WantedSequences((chromosomes ?? genome.Parts).Select(chromosome => chromosome.Layout));
        var warnings = Read([genome], wanted, (key, bases) => found[key] = bases.ToString(), context);
        return found.Count > 0 ? new GenomeBases(found) { Warnings = warnings } : null;
    }

    /// <summary>Hands over the wanted sequences that the genome's own file has.</summary>
    public static void ReadOwn(GeneOrder genome, WantedSequences wanted, TakeBases take, WorkContext context)
    {
        if (Annotation.CanRead(genome) && GenomeSource.FormatOf(genome) is { } format)
            GenomeSource.Reopen(genome, context, source => ReadOwn(source, format, wanted, take));
    }

    /// <summary>
    /// Hands over the wanted sequences, which are those of some genomes of one file. Gives the warnings of FASTA files
    /// that may be another genome's, as a worker's context would drop them.
    /// </summary>
    public List<string> Read(List<GeneOrder> genomes, WantedSequences wanted, TakeBases take, WorkContext context)
    {
        // The import has given the file's warnings already.
        var quiet = new WorkContext { Cancellation = context.Cancellation };
        ReadOwn(genomes[0], wanted, take, quiet);
        List<string> warnings = [];
        foreach (var namesakes in genomes.GroupBy(genome => genome.Name))
            ReadOthers(namesakes.First(), wanted, take, warnings, quiet);
        return warnings;
    }

    /// <summary>Hands over the wanted sequences that a FASTA file has, and gives that file's name.</summary>
    public string? ReadOthers(
        GeneOrder genome,
        WantedSequences wanted,
        TakeBases take,
        List<string> warnings,
        WorkContext context
    )
    {
        string? first = null,
            doubt = null;
        foreach (var offer in new[] { files.Given, files.Beside })
        {
            if (wanted.IsEmpty)
                break;
            foreach (var file in Choose(genome, offer(genome, true, context), wanted, context))
            {
                if (file.File.Read(context, source => wanted.TakeFrom(source, take)))
                    (first, doubt) = (first ?? file.Name, doubt ?? files.DoubtOf(file, genome, context));
            }
        }

        if (doubt is not null)
            warnings.Add(doubt);
        return first;
    }

    private static bool ReadOwn(TextSource source, GeneOrderFormat format, WantedSequences wanted, TakeBases take)
    {
        if (format == GeneOrderFormat.Gff3)
        {
            new GffReader(source) { KeepsAliases = false }.ReadChromosomes(topology: null);
            return wanted.TakeFrom(source, take);
        }

        FlatFileReader reader =
            format == GeneOrderFormat.Embl
                ? new EmblReader(source) { KeepsBases = true, KeepsAliases = false }
                : new GenBankReader(source) { KeepsBases = true, KeepsAliases = false };
        bool hasAny = false;
        using var records = reader.Records().GetEnumerator();
        while (!wanted.IsEmpty && records.MoveNext())
            hasAny |= wanted.Offer(SequenceKey.Of(records.Current.Chromosome), records.Current.Bases, take);
        return hasAny;
    }

    /// <summary>
    /// Several files may share a genome's chromosomes out. Where two have one chromosome, its length must tell which.
    /// </summary>
    private static List<FastaFile> Choose(
        GeneOrder genome,
        List<FastaFile> candidates,
        WantedSequences wanted,
        WorkContext context
    )
    {
        if (candidates.Count < 2)
            return candidates;
        var holders =
            from file in candidates
            from sequence in file.Lengths(context)
            let key = wanted.Named(sequence.Key)
            where key is not null
            group (File: file, Length: sequence.Value) by key.Value;
        List<FastaFile> chosen = [];
        foreach (var rivals in holders)
        {
            var fitting = rivals.Where(holder => holder.Length == wanted.LengthOf(rivals.Key)).ToList();
            var best = (fitting.Count > 0 ? fitting : [.. rivals]).ConvertAll(holder => holder.File);

            // One assembly may be there twice, as a.fna and a.fna.gz.
            if (best.Select(one => (one.File.Folder, FileStem.Bare(FileStem.Of(one.Name)))).Distinct().Count() > 1)
                throw new GeneOrderException(
                    ErrorCode.AmbiguousInput,
                    $"The sequence {Wording.Quote(rivals.Key.Name ?? "")} of {Wording.Quote(genome.Name)} is in "
                        + $"{Wording.Examples(best.Select(file => file.Name))}. Name each FASTA file after its genome.",
                    genome.Source
                );
            chosen.Add(best[0]);
        }

        return [.. chosen.Distinct()];
    }
}
