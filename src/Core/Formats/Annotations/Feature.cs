using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Annotations.Dialects;
using NestedIntervals.Formats.Names;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Annotations;

/// <summary>An exon, or any other range of bases in a location.</summary>
internal readonly record struct BaseRange(long Start, long End, bool? IsReversed)
{
    /// <summary>For a range across the origin, this falls short by the sequence's length.</summary>
    public long Length => End - Start + 1;
}

/// <summary>A gene, or a CDS or RNA that a gene may yet take in.</summary>
internal class Feature(bool isGene) : Locus
{
    private static readonly string[] WordsThatSayNothing =
    [
        "hypothetical",
        "unknown",
        "uncharacteri",
        "predicted",
        "putative",
        "unnamed",
    ];

    /// <summary>Whether the feature is, or has taken in, a gene feature.</summary>
    public bool IsGene { get; protected set; } = isGene;

    /// <summary>Whether the feature is, or has taken in, a CDS or an RNA.</summary>
    public bool IsProduct { get; protected set; } = !isGene;

    /// <summary>Whether the feature is, or has taken in, a CDS.</summary>
    public bool IsCoding { get; set; }

    /// <summary>Whether this very feature has a qualifier that forbids its translation.</summary>
    public bool IsPseudo { get; private set; }

    /// <summary>Those of this feature and of all that it has taken in.</summary>
    public PseudoMarks Marks { get; set; }

    public bool IsTrna { get; init; }

    /// <summary>The location, from the 5' end on. Null for most features, whose one part is their place.</summary>
    public List<BaseRange>? Parts { get; set; }

    /// <summary>The location as a list that may be added to.</summary>
    public List<BaseRange> AllParts => Parts ??= [FirstPart];

    public BaseRange FirstPart => Parts?[0] ?? new BaseRange(Start, End, IsReversed);

    public bool IsTransSpliced { get; set; }

    /// <summary>
    /// A transcript whose gene has no row. It is one gene with a neighbour of the same tag, even if they do not
    /// overlap.
    /// </summary>
    public bool IsIsoform { get; set; }

    /// <summary>Prokka numbers a symbol that it gives more than once: bla_1, bla_2.</summary>
    public bool IsFromProkka { get; set; }

    /// <summary>What a gene's features have in common and other genes lack: a locus tag or a gene id.</summary>
    public string? Tag { get; set; }

    /// <summary>A name for a gene that has neither a symbol nor a tag, and the key that gave it.</summary>
    public (string Text, string Key)? Fallback { get; set; }

    /// <summary>An anticodon from a note, which a qualifier made for the purpose overrules.</summary>
    public string? NotedAnticodon { get; set; }

    /// <summary>The CDS features or rows of the gene, if the reader keeps them.</summary>
    public List<Coding>? Codings { get; set; }

    /// <summary>The isoform that gives the gene its protein, once that has been chosen.</summary>
    public Isoform? Isoform { get; set; }

    /// <summary>The gene's RNA, if it is the final product and the reader keeps proteins.</summary>
    public RnaFeature? Rna { get; set; }

    private string? Description { get; set; }

    private PseudoMarks MarksWithSoundCds =>
        IsCoding && (Marks & PseudoMarks.OnProduct) == 0 ? Marks | PseudoMarks.SoundCds : Marks;

    [MethodImpl(Compile.Optimized)]
    public override void Clear()
    {
        base.Clear();
        (IsGene, IsProduct, Marks) = (false, true, PseudoMarks.None);
        IsCoding = IsPseudo = IsTransSpliced = IsIsoform = IsFromProkka = false;
        Tag = NotedAnticodon = Description = null;
        (Parts, Codings, Isoform, Rna, Fallback) = (null, null, null, null, null);
    }

    /// <summary>Takes in a qualifier or attribute that means the same in all the formats.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Describe(Qualifier qualifier, string key, string value)
    {
        switch (qualifier)
        {
            case Qualifier.Symbol:
                (Symbol, NamedBy) = (value, key);
                break;
            case Qualifier.LocusTag:
                (Tag, Id, IdentifiedBy) = (value, value, key);
                break;
            case Qualifier.Product:
                Product ??= value;
                break;
            case Qualifier.Description:
                Description ??= value.IndexOf(" [Source:", StringComparison.Ordinal) is > 0 and var credit
                    ? value.Substring(0, credit)
                    : value;
                break;
            case Qualifier.Anticodon:
                Anticodon = Anticodons.FromAnticodonText(value) ?? Anticodon;
                break;
            case Qualifier.Codon:
                Anticodon ??= Anticodons.FromCodonText(value);
                break;
            case Qualifier.Note:
                NotedAnticodon ??= Anticodons.FromNote(value);
                if (value is "(5' truncated)" or "(3' truncated)" or "(partial)")
                    Marks |= PseudoMarks.AsBakta;
                break;
            case Qualifier.Alias or Qualifier.ProteinId or Qualifier.TranscriptId:
                if (qualifier == Qualifier.ProteinId && Codings is [var coding])
                    coding.ProteinId = value;
                if (value.IndexOf(',') < 0)
                    AddAlias(value);
                else
                    Array.ForEach(value.Split(','), AddAlias);
                break;
            case Qualifier.Exception:
                IsTransSpliced |= value.Contains("trans-splicing");
                if (Codings is [var excepted])
                    excepted.AddExceptions(value.Split(','));
                break;
        }
    }

    /// <summary>Takes in what needs no string, or has no value. False for any other qualifier.</summary>
    [MethodImpl(Compile.Optimized)]
    public bool DescribeInPlace(Qualifier qualifier, string key, Slice value)
    {
        if (qualifier == Qualifier.TransSplicing)
            IsTransSpliced = true;
        else if (qualifier == Qualifier.Pseudo)
            TakePseudo(key, value);
        else if (qualifier == Qualifier.Biotype)
            TakeType(value, isOfGene: true);
        else if (qualifier.IsOfProtein())
            Codings?[0].Describe(qualifier, key, value);
        else if (qualifier == Qualifier.Reference)
            TakeReferences(value);
        else
            return value.Length == 0;
        return true;
    }

    /// <summary>Takes in a type such as 'pseudogene', 'unitary_pseudogene' or 'pseudogenic_tRNA'.</summary>
    [MethodImpl(Compile.Inline)]
    public void TakeType(Slice type, bool isOfGene)
    {
        const string Word = "pseudogene";
        if (
            type.Length >= Word.Length
            && (type.StartsWith("pseudogen") || type.From(type.Length - Word.Length).Is(Word))
        )
            Marks |= PseudoMarks.InFull | (isOfGene ? PseudoMarks.OnGene : PseudoMarks.OnProduct);
    }

    /// <summary>Whether a qualifier can still tell anything. Notes matter only for the anticodon of a tRNA.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Wants(Qualifier qualifier) =>
        qualifier switch
        {
            Qualifier.None => false,
            Qualifier.Note => !IsCoding,
            Qualifier.Alias => KeepsAliases,
            Qualifier.Reference => Tag is null || KeepsAliases,
            Qualifier.Inference => !IsFromProkka && ProkkaDialect.WithoutCopyNumber(Symbol) is not null,
            _ => Codings is not null || !qualifier.IsOfProtein(),
        };

    /// <summary>
    /// Takes in GFF's Name, which is the symbol in most files, the id in some, and the product in Bakta's and RAST's.
    /// </summary>
    /// <returns>Whether the gene should be named by its product rather than by its row's id.</returns>
    public bool TakeName(string? name)
    {
        if (name is null || Symbol is not null || name == Id)
            return false;
        if (name.LastIndexOf(' ') is > 0 and var space && name.Substring(space + 1) is "gene" or "CDS")
            name = name.Substring(0, space);
        bool isProduct =
            IsProduct && !IsGene
                ? name.IndexOf(' ') > 0 || (name == Product && Id is not null)
                : name == Product && name.IndexOf(' ') > 0;
        if (isProduct)
            Product ??= name;
        else
            (Symbol, NamedBy) = (name, "Name");
        return isProduct;
    }

    /// <summary>Learns what another feature of the same gene says, apart from where it is.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Absorb(Feature other)
    {
        Marks = MarksWithSoundCds | other.MarksWithSoundCds;
        IsGene |= other.IsGene;
        IsProduct |= other.IsProduct;
        IsCoding |= other.IsCoding;
        IsFromProkka |= other.IsFromProkka;
        if (Symbol is null)
            (Symbol, NamedBy) = (other.Symbol, other.NamedBy);
        if (Id is null)
            (Id, IdentifiedBy) = (other.Id, other.IdentifiedBy);
        else if (other.Id != Id)
            AddAlias(other.Id);
        Tag ??= other.Tag;
        Product ??= other.Product;
        Description ??= other.Description;
        Fallback ??= other.Fallback;
        Rna ??= other.Rna;
        Anticodon ??= other.Anticodon;
        NotedAnticodon ??= other.NotedAnticodon ?? (other.IsCoding ? null : Anticodons.FromNote(other.Symbol ?? ""));
        if (Aliases is null)
            (Aliases, other.Aliases) = (other.Aliases, null);
        for (int index = 0; index < other.Aliases?.Count; index++)
            AddAlias(other.Aliases[index]);
        TakeCodings(other);
    }

    public void TakeCodings(Feature other)
    {
        AddCodingBases(other.CodingStart, other.CodingEnd);
        CdsNumber = CdsNumber == 0 ? other.CdsNumber : CdsNumber;
        if (other.Codings is null)
            return;
        foreach (var coding in other.Codings)
            coding.IsPseudo |= other.IsPseudo;
        (Codings ??= []).AddRange(other.Codings);
    }

    /// <summary>Settles the name, once every feature of the gene is in.</summary>
    [MethodImpl(Compile.Optimized)]
    public Locus Finish(ChromosomeDraft chromosome)
    {
        if ((Marks & (PseudoMarks.OnGene | PseudoMarks.OnProduct)) != 0)
            SettleMarks(chromosome);
        if (IsFromProkka && ProkkaDialect.WithoutCopyNumber(Symbol) is { } stem)
        {
            AddAlias(Symbol);
            (Id, IdentifiedBy, Symbol) = (Id ?? Symbol, IdentifiedBy ?? NamedBy, stem);
        }

        HasSymbol = Symbol is not null;
        (Name, NamedBy) =
            Symbol is not null ? (Symbol, NamedBy)
            : Id is not null ? (Id, IdentifiedBy)
            : Product is not null && IsTelling(Product) ? (Product, "product")
            : Fallback is { } fallback ? fallback
            : (Gene.NoFamily, null);
        if (Id is null)
            (Id, IdentifiedBy) =
                Symbol is not null ? (Symbol, NamedBy)
                : Fallback is { } standIn ? standIn
                : (Product, Product is null ? null : "product");
        Product ??= Description;
        Anticodon ??= NotedAnticodon;
        Parts = null;
        return this;
    }

    public static bool IsTelling(string product) =>
        !Array.Exists(WordsThatSayNothing, word => product.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    private void TakePseudo(string key, Slice value)
    {
        IsPseudo = !value.Is("false");
        if (!IsPseudo)
            return;
        Marks |= IsGene ? PseudoMarks.OnGene : PseudoMarks.OnProduct;
        Marks |=
            key == "pseudogene" ? PseudoMarks.InFull
            : value.Is("True") ? PseudoMarks.AsBakta
            : PseudoMarks.None;
    }

    /// <summary>
    /// Bakta also marks a sound gene that runs off its contig, and so ends less than a codon from the contig's end.
    /// </summary>
    private void SettleMarks(ChromosomeDraft chromosome)
    {
        bool isCutLeft = Start <= 3,
            isCutRight = End > chromosome.BasePairs - 3;
        if ((Marks & (PseudoMarks.AsBakta | PseudoMarks.InFull)) != PseudoMarks.AsBakta || !(isCutLeft || isCutRight))
        {
            IsPseudogene = IsPseudo || (Marks & PseudoMarks.OnGene) != 0 || (Marks & PseudoMarks.SoundCds) == 0;
            return;
        }

        IsPseudo = false;
        foreach (var coding in Codings ?? [])
        {
            coding.IsPseudo = false;

            // Its GFF does not say which end is open.
            if (coding is { LacksStart: false, LacksEnd: false })
                (coding.LacksStart, coding.LacksEnd) =
                    IsReversed == true ? (isCutRight, isCutLeft) : (isCutLeft, isCutRight);
        }
    }

    /// <summary>Most databases name a class of genes, such as a COG. Only a few name this very gene.</summary>
    private void TakeReferences(Slice references)
    {
        while (references.Length > 0)
        {
            var reference = references.Cut(',', out references);
            var database = reference.Cut(':', out var id);
            if (database.Is("GeneID"))
                Tag ??= reference.ToString();
            else if (KeepsAliases && (id.StartsWith("fig|") || database.StartsWith("UniProtKB/")))
                AddAlias(id.ToString());
        }
    }
}
