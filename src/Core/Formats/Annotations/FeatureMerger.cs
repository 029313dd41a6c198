using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Names;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Makes one locus of the gene, CDS and RNA features that describe one gene. It sweeps them by start, and each joins an
/// earlier gene that it overlaps (by tag, by symbol, or as the missing half of it) or starts a new one. O(n log n).
/// </summary>
internal sealed class FeatureMerger(ChromosomeDraft chromosome)
{
    /// <summary>How far back a feature without a tag or symbol looks for its gene.</summary>
    private const int LookBack = 8;

    private readonly List<Feature> genes = [];
    private readonly Dictionary<string, Feature> byTag = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Feature> bySymbol = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Gives the chromosome its genes, in order.</summary>
    /// <param name="features">The gene, CDS and RNA features.</param>
    /// <param name="transcripts">
    /// Features that may span several genes or none, and so are genes only if they have a tag of their own.
    /// </param>
    /// <param name="context">Cancellation.</param>
    [MethodImpl(Compile.Optimized)]
    public void Merge(List<Feature> features, List<Feature> transcripts, WorkContext context)
    {
        long wrappedEnd = 0;
        bool hasTransSplicing = false;
        foreach (var feature in features)
        {
            Placement.Place(feature, chromosome);
            wrappedEnd = feature.End < feature.Start ? Math.Max(wrappedEnd, feature.End) : wrappedEnd;
            hasTransSplicing |= feature.IsTransSpliced;
        }

        features.Sort(ByStart, context);
        var laterExons = hasTransSplicing ? LaterExons(features) : null;
        genes.Capacity = features.Count;
        for (int index = 0; index < features.Count; index++)
        {
            context.PollAt(index);
            var feature = features[index];
            if (laterExons is not null && MarksLaterExon(feature, laterExons))
                continue;

            // Only a gene that a later feature can overlap is ever looked up.
            var gene = Add(feature);
            if (
                gene.End < gene.Start
                || gene.Start <= wrappedEnd
                || (index + 1 < features.Count && features[index + 1].Start <= gene.End)
            )
                Remember(gene, feature);
        }

        if (transcripts.Count > 0)
            AddTranscripts(transcripts, context);
        chromosome.Loci = new(genes.Count);
        foreach (var gene in genes)
        {
            context.Poll();
            chromosome.Loci.Add(gene.Finish(chromosome));
        }

        chromosome.Sort(context);
    }

    [MethodImpl(Compile.Optimized)]
    private static int ByStart(Feature one, Feature other) =>
        one.Start != other.Start ? one.Start.CompareTo(other.Start)
        : one.IsGene != other.IsGene ? (one.IsGene ? -1 : 1)
        : one.Line.CompareTo(other.Line);

    /// <summary>The exons after the first of each trans-spliced gene, by its symbol.</summary>
    private static ILookup<string, BaseRange> LaterExons(List<Feature> features) =>
        features
            .FindAll(feature => feature is { IsTransSpliced: true, Symbol: not null, Parts: not null })
            .SelectMany(feature => feature.Parts!.Skip(1).Select(part => (feature.Symbol!, Part: part)))
            .ToLookup(exon => exon.Item1, exon => exon.Part, StringComparer.OrdinalIgnoreCase);

    /// <summary>Some files give each exon of a trans-spliced gene a gene feature of its own.</summary>
    private static bool MarksLaterExon(Feature feature, ILookup<string, BaseRange> laterExons) =>
        feature is { IsProduct: false, Parts: not { Count: > 1 } }
        && laterExons[feature.Symbol ?? ""].Any(exon => exon.Start <= feature.End && feature.Start <= exon.End);

    /// <summary>A transcript gives its gene only its ids, as its product is often that of one variant.</summary>
    private void AddTranscripts(List<Feature> transcripts, WorkContext context)
    {
        bool areAllThereIs = genes.Count == 0;
        genes.ForEach(gene => Remember(gene, gene));
        var named = genes
            .Where(gene => gene.Symbol is not null)
            .ToLookup(gene => gene.Symbol!, StringComparer.OrdinalIgnoreCase);
        foreach (var transcript in transcripts)
        {
            context.Poll();
            Placement.Place(transcript, chromosome);
            var gene =
                transcript.Tag is not null && byTag.TryGetValue(transcript.Tag, out var tagged)
                    ? tagged
                    : named[transcript.Symbol ?? ""].FirstOrDefault(same => Overlap(same, transcript) > 0);
            if (gene is not null)
                transcript.Aliases?.ForEach(gene.AddAlias);
            else if (transcript.Id is not null || (areAllThereIs && transcript.Symbol is not null))
                Remember(Add(transcript), transcript);
        }
    }

    /// <summary>Gives the gene that the feature has joined or become.</summary>
    [MethodImpl(Compile.Optimized)]
    private Feature Add(Feature feature)
    {
        var gene = FindByTag(feature) ?? FindBySymbol(feature) ?? FindOtherHalf(feature) ?? FindRepeat(feature);

        // GenBank copies a gene's name to every feature inside it, even to a neighbouring tRNA that it overruns.
        if (
            gene is not null
            && feature is { IsTrna: true, IsTransSpliced: false, Product: not null }
            && 4 * Length(feature) < Length(gene)
            && IsOtherThanTrna(gene.Symbol)
        )
            (gene, feature.Symbol, feature.Tag, feature.Id) = (null, null, null, null);
        if (gene is null)
        {
            genes.Add(feature);
            return feature;
        }

        // A gene feature has the last word on the extent and the symbol. Without one, the gene covers all its products.
        if (feature.IsGene && !gene.IsGene)
        {
            (gene.Start, gene.End) = (feature.Start, feature.End);
            (gene.Symbol, gene.NamedBy) = (feature.Symbol ?? gene.Symbol, feature.NamedBy ?? gene.NamedBy);
        }
        else if (!gene.IsGene && gene.Start <= gene.End && feature.Start <= feature.End)
        {
            gene.End = Math.Max(gene.End, feature.End);
        }

        gene.Absorb(feature);
        return gene;
    }

    private void Remember(Feature gene, Feature feature)
    {
        if (feature.Tag is not null)
            byTag[feature.Tag] = gene;
        if (feature.Symbol is not null)
            bySymbol[feature.Symbol] = gene;
    }

    [MethodImpl(Compile.Optimized)]
    private Feature? FindByTag(Feature feature)
    {
        if (feature.Tag is null)
            return null;
        if (genes is [.., var last] && last.Tag == feature.Tag)
        {
            if (Overlap(last, feature) > 0 || (feature.IsIsoform && last.IsReversed == feature.IsReversed))
                return last;
        }

        return byTag.TryGetValue(feature.Tag, out var tagged) && Overlap(tagged, feature) > 0 ? tagged : null;
    }

    [MethodImpl(Compile.Optimized)]
    private Feature? FindBySymbol(Feature feature)
    {
        if (
            feature.Symbol is null
            || !bySymbol.TryGetValue(feature.Symbol, out var named)
            || named.IsReversed != feature.IsReversed
        )
            return null;

        // Neighbours of one name, such as two trnL, may overlap by a few bases.
        bool mostlyOverlap = 2 * Overlap(named, feature) > Math.Min(Length(named), Length(feature));
        return HaveSameExtent(named, feature) || (mostlyOverlap && !AreToldApart(named, feature)) ? named : null;
    }

    /// <summary>A gene feature that lacks its product, or the reverse, at much the same place.</summary>
    [MethodImpl(Compile.Optimized)]
    private Feature? FindOtherHalf(Feature feature)
    {
        for (int index = genes.Count - 1; index >= Math.Max(0, genes.Count - LookBack); index--)
        {
            var gene = genes[index];
            if (
                gene.IsGene == feature.IsGene
                || gene.IsProduct == feature.IsProduct
                || gene.IsReversed != feature.IsReversed
            )
                continue;
            bool isUnclaimed = !AreToldApart(gene, feature) && (gene.Symbol is null || feature.Symbol is null);
            long longer = Math.Max(feature.IsIsoform ? 0 : Length(gene), Length(feature));
            if (HaveSameExtent(gene, feature) || (isUnclaimed && 2 * Overlap(gene, feature) > longer))
                return gene;
        }

        return null;
    }

    /// <summary>
    /// The same feature written again, as joined files and converters leave it. Under another id, it is the same only
    /// if it codes for the same bases: two genes of one transcript may have one extent.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private Feature? FindRepeat(Feature feature)
    {
        static bool Differ(string? one, string? other) =>
            one is not null && other is not null && !one.Equals(other, StringComparison.OrdinalIgnoreCase);
        for (
            int index = genes.Count - 1;
            index >= Math.Max(0, genes.Count - LookBack) && genes[index].Start == feature.Start;
            index--
        )
        {
            var gene = genes[index];
            if (gene.End != feature.End || gene.IsReversed != feature.IsReversed || Differ(gene.Symbol, feature.Symbol))
                continue;
            bool codeAlike =
                gene.CodingStart > 0 && (gene.CodingStart, gene.CodingEnd) == (feature.CodingStart, feature.CodingEnd);
            if (codeAlike || (gene.Id == feature.Id && !Differ(gene.Product, feature.Product)))
                return gene;
        }

        return null;
    }

    private static bool IsOtherThanTrna(string? symbol) =>
        symbol is not null
        && !symbol.StartsWith("trn", StringComparison.OrdinalIgnoreCase)
        && TrnaName.Parse(symbol, allowsLetter: true) is null;

    private static bool HaveSameExtent(Feature one, Feature other) => one.Start == other.Start && one.End == other.End;

    private static bool AreToldApart(Feature one, Feature other) =>
        (one.IsGene && other.IsGene) || (one.Tag is not null && other.Tag is not null && one.Tag != other.Tag);

    private long Length(Feature feature) => Overlap(feature, feature);

    private long Overlap(Feature one, Feature other) =>
        one.End < one.Start || other.End < other.Start
            ? OverlapAcrossOrigin(one, other)
            : Overlap((one.Start, one.End), (other.Start, other.End));

    private long OverlapAcrossOrigin(Feature one, Feature other)
    {
        long last = chromosome.BasePairs ?? Math.Max(one.Start, other.Start);
        (long, long)[] Pieces(Feature of) => of.End < of.Start ? [(of.Start, last), (1, of.End)] : [(of.Start, of.End)];
        return Pieces(one).Sum(piece => Pieces(other).Sum(otherPiece => Overlap(piece, otherPiece)));
    }

    private static long Overlap((long Start, long End) one, (long Start, long End) other) =>
        Math.Max(0, Math.Min(one.End, other.End) - Math.Max(one.Start, other.Start) + 1);
}
