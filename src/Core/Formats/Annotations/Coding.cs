using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// What a CDS feature, or one CDS row of GFF, says of its protein. Readers keep it only when proteins are wanted.
/// </summary>
internal sealed class Coding
{
    /// <summary>GFF has this among the exceptions, and GenBank as a qualifier of its own.</summary>
    public const string Slippage = "ribosomal slippage";

    /// <summary>From the 5' end on. Empty if some lie in another record.</summary>
    public List<BaseRange> Parts { get; set; } = [];

    /// <summary>The bases before the first whole codon.</summary>
    public int Phase { get; set; }

    /// <summary>NCBI's number of the genetic code, or 0.</summary>
    public int GeneticCode { get; set; }

    public string? Translation { get; private set; }

    /// <summary>Codons that are read otherwise, as in (pos:213..215,aa:Sec).</summary>
    public string OtherResidues { get; private set; } = "";

    /// <summary>Why the protein is not plainly that of the bases, such as 'RNA editing'.</summary>
    public string[] Exceptions { get; private set; } = [];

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

    /// <summary>The rows of one protein as one. What holds for the whole may stand on any of them.</summary>
    /// <param name="rows">From the 5' end on.</param>
    public static Coding Joined(List<Coding> rows)
    {
        var whole = (Coding)rows[0].MemberwiseClone();
        whole.Parts = rows.ConvertAll(row => row.Parts[0]);
        whole.LacksEnd = rows[rows.Count - 1].LacksEnd;
        whole.OtherResidues = string.Concat(rows.Select(row => row.OtherResidues).Distinct());
        foreach (var row in rows)
        {
            whole.AddExceptions(row.Exceptions);
            whole.Translation ??= row.Translation;
            whole.GeneticCode = whole.GeneticCode > 0 ? whole.GeneticCode : row.GeneticCode;
        }

        return whole;
    }

    public void AddExceptions(string[] more)
    {
        if (more.Length > 0)
            Exceptions = [.. Exceptions.Union(more.Select(exception => exception.Trim()))];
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
        else if (qualifier == Qualifier.Slippage)
            AddExceptions([Slippage]);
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
