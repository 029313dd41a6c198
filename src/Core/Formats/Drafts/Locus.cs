using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Drafts;

/// <summary>A gene as its file describes it, with what naming it and finding its family may need.</summary>
internal class Locus
{
    /// <summary>Counted from 1. <see cref="End"/> is less for a gene across the origin.</summary>
    public long Start { get; set; }

    public long End { get; set; }

    /// <summary>
    /// Whether the file leaves no doubt of that, as it does if it merely gives an end before the start.
    /// </summary>
    public bool IsAcrossOrigin { get; set; }

    /// <summary>The lowest base of any CDS of the gene, or 0 if the file gives none.</summary>
    public long CodingStart { get; private set; }

    public long CodingEnd { get; private set; }

    /// <summary>The coding bases within the gene, if it has others too.</summary>
    public (long Start, long End)? SpanWithoutUtrs =>
        (Math.Max(Start, CodingStart), Math.Min(End, CodingEnd)) is var (start, end)
        && start <= end
        && (start, end) != (Start, End)
            ? (start, end)
            : null;

    /// <summary>Null if the file gives no strand.</summary>
    public bool? IsReversed { get; set; }

    public string Name { get; set; } = Gene.NoFamily;

    public string? Id { get; set; }

    /// <summary>The file's own symbol, which the gene keeps under any other name.</summary>
    public string? Symbol { get; set; }

    public string? Product { get; set; }

    /// <inheritdoc cref="Gene.IsPseudogene"/>
    public bool IsPseudogene { get; set; }

    /// <summary>Whether a row of Get-Gene says that this pseudogene does not count for its family.</summary>
    public bool IsBroken { get; set; }

    /// <summary>
    /// The qualifier, attribute or column that gave <see cref="Name"/>, such as 'gene' or 'locus_tag'.
    /// </summary>
    public string? NamedBy { get; set; }

    /// <summary>The qualifier, attribute or column that gave <see cref="Id"/>.</summary>
    public string? IdentifiedBy { get; set; }

    /// <summary>False if <see cref="Name"/> is only a stand-in, such as a locus tag.</summary>
    public bool HasSymbol { get; set; } = true;

    /// <summary>A tRNA's anticodon in DNA letters, from anywhere but its name.</summary>
    public string? Anticodon { get; set; }

    /// <summary>The other ids of the gene, its transcripts and its proteins.</summary>
    public List<string>? Aliases { get; set; }

    /// <summary>
    /// Only a table of families or a file of proteins looks at aliases, and they are half of a gene's objects.
    /// </summary>
    public bool KeepsAliases { get; init; } = true;

    public long Line { get; set; }

    /// <summary>The place of the gene's first CDS among those of its file, from 1. 0 if it has none.</summary>
    public int CdsNumber { get; set; }

    /// <summary>Forgets all that was read, so that the object can serve again.</summary>
    [MethodImpl(Compile.Optimized)]
    public virtual void Clear()
    {
        (Start, End, Line, IsAcrossOrigin, IsReversed) = (0, 0, 0, false, null);
        (CodingStart, CodingEnd, CdsNumber) = (0, 0, 0);
        (Name, HasSymbol, Aliases, IsPseudogene, IsBroken) = (Gene.NoFamily, true, null, false, false);
        Id = Symbol = Product = NamedBy = IdentifiedBy = Anticodon = null;
    }

    [MethodImpl(Compile.Inline)]
    public void AddCodingBases(long start, long end)
    {
        if (start > 0)
            (CodingStart, CodingEnd) = (
                CodingStart == 0 ? start : Math.Min(CodingStart, start),
                Math.Max(CodingEnd, end)
            );
    }

    [MethodImpl(Compile.Optimized)]
    public void AddAlias(string? alias)
    {
        if (!KeepsAliases || alias is not { Length: > 0 })
            return;

        // Repeats come close together, and a gene may have hundreds of isoforms.
        Aliases ??= new(2);
        for (int index = Math.Max(0, Aliases.Count - 8); index < Aliases.Count; index++)
        {
            if (Aliases[index] == alias)
                return;
        }

        Aliases.Add(alias);
    }
}
