using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// What a CDS feature, or one CDS row of GFF, says of its protein. Readers keep it only when proteins are wanted.
/// </summary>
internal sealed class Coding
{
    /// <summary>From the 5' end on. Empty if some lie in another record.</summary>
    public List<BaseRange> Parts { get; set; } = [];

    /// <summary>The bases before the first whole codon.</summary>
    public int Phase { get; set; }

    /// <summary>NCBI's number of the genetic code, or 0.</summary>
    public int GeneticCode { get; set; }

    public string? Translation { get; private set; }

    /// <summary>Codons that are read otherwise, as in (pos:213..215,aa:Sec).</summary>
    public string OtherResidues { get; private set; } = "";

    public bool IsPseudo { get; set; }

    /// <summary>Whether the first codon is not the protein's first.</summary>
    public bool LacksStart { get; set; }

    /// <summary>Whether the protein goes on after the last codon.</summary>
    public bool LacksEnd { get; set; }

    public string? ProteinId { get; set; }

    /// <summary>In GFF: the transcripts, or whatever else this row shares with the other rows of its protein.</summary>
    public string[] Owners { get; set; } = [];

    /// <summary>In GFF: the row's own id.</summary>
    public string? RowId { get; set; }

    /// <summary>In GFF: NCBI's number of the row from the 5' end, or 0.</summary>
    public long PartNumber { get; set; }

    /// <summary>The same with other parts.</summary>
    public Coding With(List<BaseRange> parts)
    {
        var copy = (Coding)MemberwiseClone();
        copy.Parts = parts;
        return copy;
    }

    public void Describe(Qualifier qualifier, string key, Slice value)
    {
        bool isReversed = Parts is [{ IsReversed: true }, ..];
        if (qualifier == Qualifier.Translation)
            Translation = value.ToString();
        else if (qualifier == Qualifier.CodonStart && value is ['1' or '2' or '3'])
            Phase = value[0] - '1';
        else if (qualifier == Qualifier.GeneticCode && value.IsNumber(out long code))
            GeneticCode = (int)Math.Min(code, int.MaxValue);
        else if (qualifier == Qualifier.OtherResidue)
            OtherResidues += GffAttributes.Unescape(value.ToString());
        else if (qualifier == Qualifier.Partial)
        {
            // Prodigal's partial=10 is a digit for each end, from the left. NCBI gives a range for an open end.
            bool isLeftOpen = key == "start_range" || (key == "partial" && value is ['1', _]);
            bool isRightOpen = key == "end_range" || (key == "partial" && value is [_, '1']);
            LacksStart |= isReversed ? isRightOpen : isLeftOpen;
            LacksEnd |= isReversed ? isLeftOpen : isRightOpen;
        }
    }
}
