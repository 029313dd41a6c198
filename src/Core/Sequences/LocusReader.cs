using NestedIntervals.Families.Proteins;
using NestedIntervals.Families.Sequences;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Sequences;

/// <summary>
/// Gives the loci of one file their records. The file is read twice, however many loci it has: for its genes and
/// proteins, and then for its bases, one chromosome at a time. Threads may share the reader.
/// </summary>
internal sealed class LocusReader(SequenceFiles files, SequenceOptions options)
{
    private readonly ProteinSources proteins = new(files, options.GeneticCode);
    private readonly BaseFinder bases = new(files);

    /// <summary>Leaves each locus with its records or with a fault.</summary>
    public void Fill(List<ChosenLocus> loci, WorkContext work)
    {
        try
        {
            var drafts = Describe(loci, work);
            foreach (var draft in drafts.FindAll(draft => !NeedsBases(draft)))
                AddProteins(draft);
            ReadBases(drafts.FindAll(NeedsBases), work);
        }
        catch (GeneOrderException fault)
        {
            loci.ForEach(locus => locus.Fault ??= fault);
        }
    }

    private static GeneOrderException NoSequence(ChosenLocus locus, string cause) =>
        new(
            ErrorCode.NoSequence,
            $"There is no sequence for {Wording.Quote(locus.Region.Genome)}, so it is left out. {cause}",
            locus.Region.Order.Source,
            token: locus.Region.Genome
        );

    private static string WhyNoBases(Region region) =>
        region.Order.Provenance.Stamp is null
            ? "The result does not record a file for that genome. Import the genome from its file, and "
                + "search again."
            : $"Its file has no bases for {Wording.Quote(region.Chromosome.Name)}. Put them beside it, in a .fna file "
                + "of the same name, or give that file with SequenceOptions.ProteinPaths.";

    private static void AddProteins(Draft draft)
    {
        var (locus, genes, proteome) = draft;
        if (proteome.Fault is { } fault && genes.Exists(gene => gene is { IsNonCoding: false, Protein: null }))
        {
            locus.Fault = new GeneOrderException(ErrorCode.NoSequence, fault.Message, token: locus.Region.Genome);
            return;
        }

        foreach (var gene in genes)
        {
            if (gene.Protein is null)
                locus.WithoutProtein.Add(gene.ShortId);
            else
                locus.Records.Add(FastaRecords.OfGene(locus, gene, gene.Protein));
        }
    }

    private static void AddGenes(Draft draft, Slice letters)
    {
        foreach (var gene in draft.Genes)
        {
            // From the first whole codon on, so that aligners of codons find the frame.
            string spliced = Translator.Splice(gene.Exons, letters, isCircular: true) ?? "";
            int phase = gene.Coding?.Phase ?? 0;
            if (spliced.Length > phase)
                draft.Locus.Records.Add(FastaRecords.OfGene(draft.Locus, gene, spliced.Substring(phase)));
        }
    }

    private bool NeedsBases(Draft draft) =>
        options.Format != SequenceFormat.Protein || draft.Genes.Exists(gene => gene.IsUnannotated);

    private List<Draft> Describe(List<ChosenLocus> loci, WorkContext work)
    {
        var proteomes = loci.Select(locus => locus.Region.Order)
            .Distinct()
            .ToDictionary(genome => genome, genome => new Proteome(genome));
        var annotation = options.Format == SequenceFormat.Dna ? null : proteins.Fill([.. proteomes.Values], work);
        return loci.ConvertAll(locus =>
        {
            work.Poll();
            var (region, proteome) = (locus.Region, proteomes[locus.Region.Order]);
            LocusGene GeneAt(int index)
            {
                var feature = annotation?.GeneAt(locus.Key, region.Table, region.Position(index));
                return new LocusGene(region, index, feature)
                {
                    Coding = feature?.Isoform?.Coding,
                    Protein = proteome.Proteins[region.Position(index)],
                };
            }

            locus.Warnings.AddRange(proteome.Warnings);
            var organelle = annotation?.OrganelleOf(locus.Key) ?? Organelle.Unknown;
            return new Draft(locus, [.. locus.Indexes.Select(GeneAt)], proteome) { Organelle = organelle };
        });
    }

    private void ReadBases(List<Draft> drafts, WorkContext work)
    {
        foreach (var (locus, _, _) in drafts.Where(draft => !draft.Genes.TrueForAll(gene => gene.HasCoordinates)))
            locus.Fault = NoSequence(locus, "Its genes have no coordinates. Import it from GenBank, EMBL or GFF3.");
        drafts.RemoveAll(draft => draft.Locus.Fault is not null);
        if (drafts.Count == 0)
            return;

        var byKey = drafts.ToLookup(draft => draft.Locus.Key);
        var wanted = new WantedSequences(byKey.Select(same => same.First().Locus.Region.Chromosome.Layout));
        void Take(SequenceKey key, Slice letters)
        {
            foreach (var draft in byKey[key])
            {
                work.Poll();
                AddRecords(draft, letters);
            }
        }

        var warnings = bases.Read([.. drafts.Select(draft => draft.Proteome.Genome).Distinct()], wanted, Take, work);
        drafts.ForEach(draft => draft.Locus.Warnings.AddRange(warnings));
        foreach (var (locus, _, _) in drafts.Where(draft => wanted.Contains(draft.Locus.Key)))
            locus.Fault = NoSequence(locus, WhyNoBases(locus.Region));
    }

    private void AddRecords(Draft draft, Slice letters)
    {
        var (locus, genes, proteome) = draft;
        var chromosome = locus.Region.Chromosome;
        string found = $"The sequence of {Wording.Quote(chromosome.Name)} has {Wording.Count(letters.Length, "base")}";
        if (LocusWindow.Around(locus, genes, letters.Length) is not { } window)
        {
            locus.Fault = NoSequence(
                locus,
                $"{found}, and genes lie beyond them. It is not the one that was annotated."
            );
            return;
        }

        if (chromosome.BasePairs is { } stated && stated != letters.Length)
            locus.Warnings.Add(
                $"{found}, and the annotation of {Wording.Quote(locus.Region.Genome)} says {Wording.Number(stated)}. "
                    + "Check that the two belong together."
            );
        foreach (var gene in genes.Where(gene => gene.IsUnannotated))
            gene.Translate(letters, proteome.GeneticCode);
        if (options.Format == SequenceFormat.Protein)
            AddProteins(draft);
        else if (options.Format == SequenceFormat.Gene)
            AddGenes(draft, letters);
        else if (options.Format == SequenceFormat.Dna)
            locus.Records.Add(FastaRecords.OfLocus(locus, window, window.Cut(letters)));
        else
            locus.Records.Add(
                GenBankRecord.Of(
                    locus,
                    window,
                    window.Cut(letters),
                    new LocusFeatures(locus, window, options.GeneticCode).Of(genes, draft.Organelle, letters)
                )
            );
    }

    /// <summary>A locus whose genes are known, and whose bases are yet to come.</summary>
    private sealed record Draft(ChosenLocus Locus, List<LocusGene> Genes, Proteome Proteome)
    {
        public Organelle Organelle { get; init; }
    }
}
