using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Sequences;

/// <summary>
/// The feature table of a locus: its source, the result's own stretch, and each gene with its CDS or RNA. Only the
/// INSDC's keys and qualifiers are used, so what the module adds stands in notes.
/// </summary>
/// <param name="locus">The locus.</param>
/// <param name="window">Its bases.</param>
/// <param name="geneticCode">The user's code for coding sequences that name none.</param>
internal sealed class LocusFeatures(ChosenLocus locus, LocusWindow window, int? geneticCode)
{
    private const int StandardCode = 1;

    /// <summary>The INSDC's values of /ncRNA_class that are also types of GFF3.</summary>
    private static readonly string[] RnaClasses = Fields.Words(
        "antisense_RNA guide_RNA lncRNA miRNA piRNA RNase_MRP_RNA RNase_P_RNA scRNA siRNA snoRNA snRNA SRP_RNA"
    );

    /// <summary>The genes that share their name with another of the record. Their places become their tags.</summary>
    private readonly HashSet<LocusGene> namesakes = [];

    /// <param name="genes">The genes in the order of the chromosome.</param>
    /// <param name="organelle">Whose chromosome that is.</param>
    /// <param name="bases">The whole chromosome.</param>
    public List<FeatureEntry> Of(List<LocusGene> genes, Organelle organelle, Slice bases)
    {
        namesakes.UnionWith(
            genes.GroupBy(NameOf).Where(same => same.Key is not null && same.Count() > 1).SelectMany(same => same)
        );
        List<FeatureEntry> features =
        [
            new FeatureEntry("source", FeatureEntry.Location([new(1, window.Length, false)]))
                .Text("organism", locus.Region.Genome)
                .Text("organelle", organelle == Organelle.Unknown ? null : organelle.ToString().ToLowerInvariant())
                .Text("mol_type", "genomic DNA"),
        ];
        if (
            locus.Tag is not null
            && locus.Region.BasePairs() is var (start, end)
            && window.Map([new(start, end, locus.IsTurned)]) is [_, ..] own
        )
            features.Add(new FeatureEntry("misc_feature", FeatureEntry.Location(own)).Text("note", locus.Tag));
        foreach (var gene in genes.OrderBy(gene => window.Map([gene.Span]).Min(part => part.Start)))
            features.AddRange(FeaturesOf(gene, bases));
        return features;
    }

    /// <summary>
    /// antiSMASH knows a CDS by its tag, else its symbol, else its protein's id, and takes none twice.
    /// </summary>
    private static string? NameOf(LocusGene gene) =>
        gene.HasTag ? gene.Id
        : gene.IsCds ? gene.Symbol ?? gene.Coding?.ProteinId
        : null;

    private static FeatureEntry Noted(FeatureEntry entry, LocusGene gene)
    {
        entry.Text("note", gene.Family is null ? null : $"family: {gene.Family}");
        if (gene.Match is not var (identity, coverage, evidence))
            return entry;
        string how = evidence switch
        {
            GeneEvidence.Unannotated => "; found in the DNA, and not in the annotation",
            GeneEvidence.Broken => "; found in the DNA, with a stop or a shift of frame",
            _ => "",
        };
        return entry.Text(
            "note",
            FormattableString.Invariant($"query: {identity:0.#}% identity, {coverage:0.#}% coverage{how}")
        );
    }

    private FeatureEntry Named(FeatureEntry entry, LocusGene gene) =>
        entry
            .Text("gene", gene.Symbol)
            .Text(
                "locus_tag",
                namesakes.Contains(gene) ? gene.IdByPlace
                    : gene.HasTag ? gene.Id
                    : null
            );

    private FeatureEntry Rna(LocusGene gene, string type, string location)
    {
        bool IsType(string known) => known.Equals(type, StringComparison.OrdinalIgnoreCase);
        string? key = Array.Find(["tRNA", "rRNA", "tmRNA"], IsType);
        return Named(new FeatureEntry(key ?? "ncRNA", location), gene)
            .Text("ncRNA_class", key is null ? Array.Find(RnaClasses, IsType) ?? "other" : null)
            .Text("note", gene.Feature?.Anticodon is { } anticodon ? $"anticodon: {anticodon}" : null);
    }

    private IEnumerable<FeatureEntry> FeaturesOf(LocusGene gene, Slice bases)
    {
        var exons = new HeldExons(gene, window);
        bool isTransSpliced = gene.Feature is { IsTransSpliced: true };
        var product =
            gene.IsPseudo ? null
            : gene.IsCds ? Cds(gene, exons, bases)
            : gene.Feature?.Rna is { } rna ? Rna(gene, rna.Key, exons.Location)
            : null;

        string span = isTransSpliced
            ? exons.Location
            : FeatureEntry.Location(window.Map([gene.Span]), exons.LacksStart, exons.LacksEnd);
        var whole = Named(new FeatureEntry("gene", span), gene)
            .Text("old_locus_tag", gene.HasTag ? null : gene.IdByPlace)
            .Text("old_locus_tag", gene.HasTag && namesakes.Contains(gene) ? gene.Id : null)
            .Flag("trans_splicing", isTransSpliced)
            .Flag("pseudo", gene.IsPseudo);
        string role = gene.IsInFlank ? "flanking gene" : "inserted gene";
        Noted(product ?? whole, gene)
            .Text("note", gene.IsMember ? null : role)
            .Text("note", exons.AreAll ? null : "has exons outside this record")
            .Text("product", gene.Product);
        yield return whole;
        if (product is null)
            yield break;
        string? residues = exons.ResiduesOf(gene.Protein);
        yield return product
            .Text(
                "note",
                residues == gene.Protein
                    ? null
                    : $"the whole protein has {Wording.Count(gene.Protein!.Length, "residue")}"
            )
            .Flag("trans_splicing", isTransSpliced)
            .Translation(residues);
    }

    private FeatureEntry Cds(LocusGene gene, HeldExons exons, Slice bases)
    {
        string[] exceptions = gene.Coding?.Exceptions ?? [];
        var entry = Named(new FeatureEntry("CDS", exons.Location), gene)
            .Plain("codon_start", Wording.Digits(exons.Phase + 1))
            .Plain("transl_table", CodeOf(gene, bases) is { } code ? Wording.Digits(code) : null)
            .Text("protein_id", gene.Coding?.ProteinId)
            .Text("note", gene.Coding is { Parts.Count: > 0 } ? null : "its exons are not known")
            .Flag("ribosomal_slippage", exceptions.Contains(Coding.Slippage));
        foreach (string exception in exceptions.Except([Coding.Slippage, "trans-splicing"]))
            entry.Text("exception", exception);
        foreach (var (codon, aminoAcid) in gene.Coding is null ? [] : Translator.ExceptionsOf(gene.Coding))
        {
            if (window.Map(codon) is [_, ..] place)
                entry.Plain("transl_except", $"(pos:{FeatureEntry.Location(place)},aa:{aminoAcid})");
        }

        return entry;
    }

    /// <summary>
    /// Where neither the file nor the user names a code, the bacterial one was used. It is named only if the standard
    /// one lacks the gene's start codon, since that is all that they differ in.
    /// </summary>
    private int? CodeOf(LocusGene gene, Slice bases)
    {
        if (gene.Coding is { GeneticCode: > 0 })
            return gene.Coding.GeneticCode;
        if (geneticCode is not null || gene is not { Coding: { Phase: 0, LacksStart: false }, Protein: ['M', ..] })
            return geneticCode;
        string letters = Translator.Splice(gene.Exons, bases, isCircular: true) ?? "";
        bool Starts(int code) => Translator.HasStart(letters, GeneticCode.Find(code)!);
        return Starts(GeneticCode.Usual) && !Starts(StandardCode) ? GeneticCode.Usual : null;
    }
}
