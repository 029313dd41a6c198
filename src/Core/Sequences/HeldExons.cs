using NestedIntervals.Formats.Annotations;

namespace NestedIntervals.Sequences;

/// <summary>
/// As much of a gene's CDS or RNA as a record holds. antiSMASH refuses a whole record in which a translation is longer
/// than its bases allow, so the protein is cut to fit.
/// </summary>
internal sealed class HeldExons
{
    private readonly long basesBefore;
    private readonly long bases;
    private readonly int phaseOfWhole;

    public HeldExons(LocusGene gene, LocusWindow window)
    {
        var all = gene.Exons.Exists(window.Holds) ? gene.Exons : [gene.Span];
        int first = Math.Max(0, all.FindIndex(window.Holds));

        // After an exon that lies elsewhere, the next would be read in the wrong frame.
        List<BaseRange> held = [.. all.Skip(first).TakeWhile(window.Holds)];
        (basesBefore, bases) = (all.Take(first).Sum(window.LengthOf), held.Sum(window.LengthOf));
        phaseOfWhole = gene.Coding?.Phase ?? 0;
        AreAll = held.Count == all.Count;
        LacksStart = gene.Coding is { LacksStart: true } || phaseOfWhole > 0 || first > 0;
        LacksEnd = gene.Coding is { LacksEnd: true } || first + held.Count < all.Count;
        Location = FeatureEntry.Location(window.Map(held), LacksStart, LacksEnd);
    }

    public bool AreAll { get; }

    public bool LacksStart { get; }

    public bool LacksEnd { get; }

    /// <summary>In the record's positions.</summary>
    public string Location { get; }

    /// <summary>The bases before the first whole codon.</summary>
    public int Phase => (int)((phaseOfWhole + 3 - (basesBefore % 3)) % 3);

    /// <summary>The residues of these bases. Null if there are none, or if it is not known which they are.</summary>
    public string? ResiduesOf(string? protein)
    {
        long codons = Math.Max(0, bases - Phase) / 3;
        if (protein is null)
            return null;

        // Two bases at the end may settle one more amino acid, which antiSMASH allows only if that end is open.
        bool hasOneMore = protein.Length == codons + 1 && (bases - Phase) % 3 == 2;
        if (AreAll && (protein.Length <= codons || (hasOneMore && LacksEnd)))
            return protein;
        bool isStartKnown = !AreAll || hasOneMore || (LacksEnd && !LacksStart);

        // Counted from the end, the last codon is the stop.
        long? first =
            isStartKnown ? (basesBefore + Phase - phaseOfWhole) / 3
            : LacksStart && !LacksEnd ? protein.Length - (codons - 1)
            : null;
        return first < protein.Length && codons > 0
            ? protein.Substring((int)first, (int)Math.Min(codons, protein.Length - first.Value))
            : null;
    }
}
