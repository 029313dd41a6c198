using static NestedIntervals.Formats.Drafts.GeneIds;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>The ids of a table that a rewrite may change by more than their punctuation.</summary>
internal enum ChangedIds
{
    Any,

    /// <summary>Those that are not <see cref="IsPlain"/>.</summary>
    Wrapped,
    None,
}

/// <summary>
/// A way in which a program may have changed ids. A table's id and a genome's match if they give the same key.
/// </summary>
internal sealed class IdRewrite(Func<string, string[]> ofTable, Func<string, string> ofGenome)
{
    public static readonly IdRewrite Punctuation = Both(id => id, ChangedIds.None);

    public static readonly IdRewrite Wrapper = Both(id => IsPlain(id) ? id : Bare(id), ChangedIds.Wrapped);

    public static readonly IdRewrite Isoform = Both(
        id => IsPlain(id) ? id : WithoutIsoform(Bare(id)),
        ChangedIds.Wrapped
    );

    /// <summary>
    /// A prefix that is not the genome's name, as in Hsap_ENSG01, or one field of jgi|Aspni1|12345|gw1.
    /// </summary>
    public static readonly IdRewrite Piece = new(
        id => [.. Pieces(id).Select(piece => Unpunctuated(Bare(piece))).Distinct()],
        id => Unpunctuated(Bare(id))
    );

    public Func<string, string[]> OfTable => ofTable;

    public Func<string, string> OfGenome => ofGenome;

    public ChangedIds Changes { get; private init; }

    private static IdRewrite Both(Func<string, string> strip, ChangedIds changes) =>
        new(id => [Unpunctuated(strip(id))], id => Unpunctuated(strip(id))) { Changes = changes };

    /// <summary>What follows a locus tag's prefix is a number, and says nothing.</summary>
    private static IEnumerable<string> Pieces(string id) =>
        id.IndexOf('|') >= 0
            ? id.Split('|', '@')
            : id.Split(['_', ':', '.', '-', '@'], 2)
                .Skip(1)
                .Where(rest => rest.Any(char.IsLetter))
                .Concat(id.Split('@').Take(1));
}
