using static NestedIntervals.Formats.Drafts.GeneIds;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// A way in which a program may have changed ids. A table's id and a genome's match if they give the same key.
/// </summary>
internal sealed class IdRewrite(Func<string, string[]> ofTable, Func<string, string> ofGenome)
{
    public static readonly IdRewrite Punctuation = Both(id => id);

    public static readonly IdRewrite Wrapper = Both(Bare);

    public static readonly IdRewrite Isoform = Both(id => WithoutIsoform(Bare(id)));

    /// <summary>
    /// A prefix that is not the genome's name, as in Hsap_ENSG01, or one field of jgi|Aspni1|12345|gw1.
    /// </summary>
    public static readonly IdRewrite Piece = new(
        id => [.. Pieces(id).Select(piece => Unpunctuated(Bare(piece))).Distinct()],
        id => Unpunctuated(Bare(id))
    );

    public Func<string, string[]> OfTable => ofTable;

    public Func<string, string> OfGenome => ofGenome;

    private static IdRewrite Both(Func<string, string> strip) =>
        new(id => [Unpunctuated(strip(id))], id => Unpunctuated(strip(id)));

    /// <summary>What follows a locus tag's prefix is a number, and says nothing.</summary>
    private static IEnumerable<string> Pieces(string id) =>
        id.Contains('|')
            ? id.Split('|', '@')
            : id.Split(['_', ':', '.', '-', '@'], 2)
                .Skip(1)
                .Where(rest => rest.Any(char.IsLetter))
                .Concat(id.Split('@').Take(1));
}
