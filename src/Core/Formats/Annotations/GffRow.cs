using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Names;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// One row of GFF3 or GTF that may say something about a gene: a feature, with its links to other rows.
/// </summary>
internal sealed class GffRow() : Feature(isGene: false)
{
    private string? geneId;
    private string? proteinId;

    /// <summary>All of them, if there are several.</summary>
    private string[]? parents;

    public FeatureKind Kind { get; private set; }

    public string? RowId { get; private set; }

    public string? Parent { get; private set; }

    /// <summary>
    /// The gene of a CDS on a transcript of several, the precursor of an RNA, or the transcript of a protein.
    /// </summary>
    public string? DerivesFrom { get; private set; }

    public string? RowName { get; private set; }

    /// <summary>GTF has no ids of rows. All the rows of a gene name it, which here makes it their parent.</summary>
    public bool IsGtf { get; private set; }

    public string? TranscriptId { get; private set; }

    /// <summary>NCBI numbers the rows of a trans-spliced gene from its 5' end. Otherwise 0.</summary>
    public long PartNumber { get; private set; }

    /// <summary>The attribute that gave <see cref="RowId"/>, or for a GTF row <see cref="Parent"/>.</summary>
    public string IdKey =>
        !IsGtf ? "ID"
        : geneId is null && !IsGene ? "transcript_id"
        : "gene_id";

    public bool HasLinks => RowId is not null || Parent is not null;

    /// <summary>
    /// Fills a row that is new or cleared. <see cref="Complete"/> follows, once the dialects have seen it.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void Read(GffColumns columns, FeatureKind kind, RecentValues strings, TextPool texts, bool keepsProteins)
    {
        Kind = kind;
        (IsGene, IsProduct, IsCoding) = (kind == FeatureKind.Gene, kind != FeatureKind.Gene, kind == FeatureKind.Cds);
        (Start, End, IsReversed) = (columns.Start, columns.End, columns.IsReversed);
        TakeType(columns.Type, IsGene);

        // GTF leaves the stop codon out of its CDS rows.
        if (IsCoding || (kind == FeatureKind.Piece && columns.Type.Is("stop_codon")))
            AddCodingBases(Start, End);
        if (keepsProteins && IsCoding)
            Codings = [CodingOf(columns)];
        else if (keepsProteins && kind == FeatureKind.Rna)
            Rna = new RnaFeature(columns.Type.ToString()) { Parts = [FirstPart] };
        for (var attributes = new GffAttributes(columns.Attributes); attributes.MoveNext(); )
        {
            var (key, qualifier) = Qualifiers.Known.Find(attributes.Key);
            if (!Needs(qualifier) || DescribeInPlace(qualifier, key!, attributes.Value))
                continue;
            if (qualifier == Qualifier.Product && !attributes.Value.Contains('%'))
                Product ??= texts.Share(attributes.Value);
            else
                Take(qualifier, key!, strings.Of(attributes.Value));
        }

        if (!HasLinks && (geneId ?? TranscriptId) is not null)
            LinkAsGtf();
    }

    /// <summary>Makes the gene's id a row's own, or else its parent.</summary>
    /// <param name="ownId">The id of a gene or transcript that has no attributes.</param>
    public void LinkAsGtf(string? ownId = null)
    {
        if (IsGene)
            RowId = geneId ?? ownId;
        else
            Parent = geneId ?? (TranscriptId ??= ownId);
        IsGtf = HasLinks;
    }

    [MethodImpl(Compile.Optimized)]
    public override void Clear()
    {
        base.Clear();
        RowId = RowName = Parent = DerivesFrom = TranscriptId = geneId = proteinId = null;
        (Kind, IsGtf, PartNumber, parents) = (FeatureKind.None, false, 0, null);
    }

    /// <summary>Takes the gene of another row of the same transcript, if this one names none.</summary>
    public void AdoptGeneOf(GffRow other)
    {
        if (geneId is null && other.geneId is not null)
            (geneId, Parent) = (other.geneId, other.Parent);
    }

    [MethodImpl(Compile.Inline)]
    private bool Needs(Qualifier qualifier) =>
        qualifier == Qualifier.ProteinId ? KeepsAliases : qualifier != Qualifier.Inference && Wants(qualifier);

    [MethodImpl(Compile.Optimized)]
    private void Take(Qualifier qualifier, string key, string escaped)
    {
        string value = GffAttributes.Unescape(escaped);
        switch (qualifier)
        {
            case Qualifier.Id:
                RowId = value;
                break;
            case Qualifier.Parent:
                parents =
                    escaped.IndexOf(',') < 0 ? null : Array.ConvertAll(escaped.Split(','), GffAttributes.Unescape);
                Parent = parents?[0] ?? value;
                break;
            case Qualifier.DerivesFrom:
                DerivesFrom = GffAttributes.Unescape(escaped.Split(',')[0]);
                break;
            case Qualifier.Name:
                RowName = value;
                break;
            case Qualifier.GeneId:
                geneId = value;
                break;
            case Qualifier.Part:
                PartNumber = Fields.IsPosition(value.Split('/')[0], out long number) ? number : 0;
                break;
            default:
                TranscriptId = qualifier == Qualifier.TranscriptId ? value : TranscriptId;
                proteinId = qualifier == Qualifier.ProteinId ? value : proteinId;
                Describe(qualifier, key, value);
                break;
        }
    }

    private Coding CodingOf(GffColumns columns) =>
        new()
        {
            Parts = [FirstPart],
            Phase = columns.Phase,
            LacksStart = IsReversed == true ? columns.IsEndOpen : columns.IsStartOpen,
            LacksEnd = IsReversed == true ? columns.IsStartOpen : columns.IsEndOpen,
        };

    [MethodImpl(Compile.Optimized)]
    public void Complete()
    {
        if (RowName is not null && !IsCoding && RowName != Symbol)
            NotedAnticodon ??= Anticodons.FromNote(RowName);

        // A gene id that only repeats the transcript's tells no genes apart.
        Tag ??= geneId == TranscriptId && !IsGene ? null : geneId;
        if (IsGene && Id is null && geneId is not null)
            (Id, IdentifiedBy) = (geneId, "gene_id");
        AddAlias(IsGene || RowId == Id ? null : RowId);
        AddAlias(RowName == Product || RowName == Symbol || RowName == Id ? null : RowName);
        AddAlias(geneId == Id ? null : geneId);
        if (Codings is [var coding])
        {
            string[] owners = parents ?? [(IsGtf ? TranscriptId : null) ?? Parent ?? RowId ?? Wording.Digits(Line)];
            (coding.Owners, coding.RowId, coding.PartNumber) = (
                Array.ConvertAll(owners, owner => $"{owner}\t{proteinId}"),
                RowId,
                PartNumber
            );
        }
    }
}
