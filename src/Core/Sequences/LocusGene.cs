using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Sequences;

/// <summary>A gene of a locus, with what its file says beyond the genome's table.</summary>
/// <param name="region">The locus.</param>
/// <param name="index">The gene's index there.</param>
/// <param name="feature">The gene in its file. Null for a table's gene, and for one that a search has found.</param>
internal sealed class LocusGene(Region region, int index, Feature? feature)
{
    public int Index => index;

    public bool IsMember => region.IsMember(index);

    public bool IsInFlank => index < 0 || index >= region.Length;

    public Feature? Feature => feature;

    public string Id => Table.IdAt(Position);

    /// <summary>False if the id is only a stand-in, which other genes may share.</summary>
    public bool HasTag => Id != Gene.NoFamily && Id != Symbol && Id != Product && Id != Coding?.ProteinId;

    /// <summary>What a table of families calls the gene if its id is repeated or holds blanks.</summary>
    public string IdByPlace => PlaceId.Of(region.Chromosome, Table, Position);

    /// <summary>The id, unless that is a product or nothing.</summary>
    public string ShortId => HasCoordinates && (Id == Gene.NoFamily || Id == Product) ? IdByPlace : Id;

    public string? Family => Table.NameAt(Position) is not Gene.NoFamily and var name ? name : null;

    public string? Symbol => Table.SymbolAt(Position);

    public string? Product => Table.ProductAt(Position);

    public QueryMatch? Match => Table.MatchAt(Position);

    /// <summary>The gene's bases in its chromosome, UTRs and introns included.</summary>
    public BaseRange Span => new(Table.Starts![Position], Table.Ends![Position], Table.IsReversedAt(Position));

    public bool HasCoordinates => Table.HasCoordinatesAt(Position);

    /// <summary>That of the longest isoform. Null if no file gives the exons.</summary>
    public Coding? Coding { get; set; }

    public string? Protein { get; set; }

    /// <summary>A coding gene that has no coding sequence to use is a pseudogene too.</summary>
    public bool IsPseudo =>
        Match is { Evidence: GeneEvidence.Broken }
        || feature is { IsPseudo: true }
        || (feature is { IsCoding: true } && Coding is null)
        || (Table.IsPseudogeneAt(Position) && Protein is null);

    public bool IsCds => Coding is not null || Protein is not null;

    public bool IsUnannotated => Match is { Evidence: GeneEvidence.Unannotated };

    /// <summary>Whether anything says that the gene makes no protein.</summary>
    public bool IsNonCoding => IsPseudo || Proteome.KindOf(feature) == GeneKind.Rna;

    /// <summary>The exons of its protein or RNA from the 5' end on, or else its span without UTRs.</summary>
    public List<BaseRange> Exons
    {
        get
        {
            if ((Coding?.Parts ?? feature?.Rna?.Parts) is [_, ..] exons)
                return exons;
            var (start, end) = Table.CodingSpanAt(Position);
            return [Span with { Start = start, End = end }];
        }
    }

    private GeneTable Table => region.Table;

    private int Position => region.Position(index);

    /// <summary>For a gene that a search has found in the DNA, as one open frame.</summary>
    public void Translate(Slice bases, int geneticCode)
    {
        var code = GeneticCode.Find(geneticCode) ?? GeneticCode.Find(GeneticCode.Usual)!;
        Coding = new Coding { Parts = [Span], GeneticCode = geneticCode };
        if (Translator.Splice(Coding.Parts, bases, isCircular: true) is not { Length: >= 3 } gene)
            return;
        Coding.LacksStart = !Translator.HasStart(gene, code);
        Protein = Proteome.Tidy(Translator.Translate(Coding, bases, code, isCircular: true)!);
        Coding.LacksEnd = 3 * Protein?.Length >= gene.Length;
    }
}
