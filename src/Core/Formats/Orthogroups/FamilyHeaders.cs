using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The usual headers of tables of families, as <see cref="Fields.Key"/> spells them, and the search for the line that
/// has them.
/// </summary>
internal static class FamilyHeaders
{
    public const string Delimiters = "\t,; ";

    /// <summary>Headers over one gene in each row.</summary>
    public static readonly string[] Gene = Fields.Keys(
        """
        gene geneid genename id protein proteinid locustag transcript member memberid transcriptid proteinaccession
        featid featureid sequenceid seqid query queryname queryid qseqid genecallersid genecallerid cds cdsid locus orf
        orfid accession
        """
    );

    /// <summary>Headers over a list of genes.</summary>
    public static readonly string[] Genes = Fields.Keys(
        "genes geneids members proteins proteinids proteinnames sequences locustags"
    );

    /// <summary>The likeliest first.</summary>
    public static readonly string[] Family = Fields.Keys(
        """
        hog orthogroup orthogroupid family familyid genefamily genefamilyid familyname og ogid ogname orthologgroup
        orthologousgroup homologygroup hogid roothog geneclusterid genecluster geneclustername clusterid cluster
        clustername groupid group pangene cog cogid ko phrog vog pham representative centroid
        """
    );

    public static readonly string[] Genome = Fields.Keys(
        "genome genomename genomeid species strain organism sample assembly isolate taxon binid"
    );

    public static readonly string[] Symbol = Fields.Keys("preferredname predictedgenename symbol genesymbol");

    public static readonly string[] Product = Fields.Keys(
        "product description annotation annot eggnogannot eggnogfreetextdesc bestogdesc"
    );

    /// <summary>Broccoli lists a fused protein in the group of each of its parts.</summary>
    public static bool IsBroccoli(string[] keys) => keys is ["ogname", ..];

    /// <summary>The index of the first of the wanted headers that a row has, or -1.</summary>
    public static int Find(string[] keys, params string[] wanted) =>
        wanted.Select(key => Array.IndexOf(keys, key)).Where(index => index >= 0).DefaultIfEmpty(-1).First();

    public static bool IsLong(string[] keys) =>
        Find(keys, Family) >= 0 && (Find(keys, Gene) >= 0 || Find(keys, Genes) >= 0);

    /// <summary>
    /// The first possible header that is accepted. Only a short one may be parted by blanks, because a title is too.
    /// </summary>
    public static (int Line, char Delimiter)? Locate(Opening text, Predicate<string[]> acceptsKeys) =>
        text.Headers.Find(header => acceptsKeys(header.Keys) && (header.Delimiter != ' ' || IsLong(header.Keys)))
            is { } found
            ? (found.Line, found.Delimiter)
            : null;

    /// <summary>
    /// The rows from a header on, or from the first line that is no comment, without the comments among them.
    /// </summary>
    public static IEnumerable<string[]> Rows(
        TextSource source,
        Opening text,
        (int Line, char Delimiter)? header,
        Quoting quoting = Quoting.Strict
    )
    {
        while (source.Line < header?.Line)
            source.SkipLine();
        return DelimitedRows
            .Read(source, header?.Delimiter ?? DelimiterOf(text), quoting)
            .Where((row, index) => row[0] is not ['#', ..] || (index == 0 && header is not null));
    }

    public static char DelimiterOf(Opening text) =>
        text.First.IndexOf(": ", StringComparison.Ordinal) is > 0 and var colon
        && text.First.IndexOfAny(Delimiters.ToCharArray()) > colon
            ? ' '
            : Delimiters.OrderByDescending(text.First.Contains).First();
}
