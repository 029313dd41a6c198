using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace NestedIntervals.Formats.Drafts;

/// <summary>What annotation and clustering programs put around one and the same id.</summary>
internal static class GeneIds
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Longer text is no id, and is not worth a search.</summary>
    private const int LongestId = 500;

    private static readonly string[] Prefixes = ["gene", "transcript", "mrna", "rna", "cds", "protein"];

    private static readonly char[] Separators = ['.', '-', '_', ':'];

    /// <summary>An accession's version, and Panaroo's marks on doubtful genes.</summary>
    private static Regex Suffix =>
        field ??= new(@"(?<=^[A-Za-z_]+[0-9]{5,})\.[0-9]{1,2}$|(?:_len|_stop|_pseudo)+$", RegexOptions.RightToLeft);

    /// <summary>
    /// NCBI's FASTA files of proteins and CDS: the sequence, the protein, and a running number. MMseqs2 drops the lcl.
    /// </summary>
    private static Regex NcbiLocal =>
        field ??= new(@"^(?:lcl[|_].+?|[A-Z][A-Z0-9_]*[0-9][._][0-9]+)_(?:prot|cds)_(?<protein>.+)_[0-9]+$");

    /// <summary>As in .1, .t1, -RA, -PA, _T001, -T1, -mRNA-1, .1.p, .t1.cds and -T-p1.</summary>
    private static Regex Isoform =>
        field ??= new(
            @"(?<=.)(?:\.[0-9]{1,2}|[._-](?:[tpm]|mrna|cds|pep)-?[0-9]{1,3}|-[RP][A-Z]|-T|-t[0-9]+_[0-9]+)?"
                + "(?:[.:_-](?:p[0-9]?|cds[0-9]?|pep|protein|mrna))?$",
            AnyCase | RegexOptions.RightToLeft
        );

    /// <summary>
    /// Whether an id is sure to have no wrapper, version or isoform, as a locus tag has none. It costs a small part of
    /// what <see cref="Bare"/> and <see cref="WithoutIsoform"/> do.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static bool IsPlain(string id)
    {
        const int MostIsoformDigits = 3;
        int last = id.Length - 1;
        while (last >= 0 && id[last] is >= '0' and <= '9')
            last--;
        int digits = id.Length - 1 - last;
        if (digits == 0 || (digits <= MostIsoformDigits && last >= 0 && ".-tpmasTPMAS".IndexOf(id[last]) >= 0))
            return false;
        for (int at = 0; at < last; at++)
        {
            if (id[at] == '|' || (id[at], id[at + 1]) is ('-', 't' or 'T'))
                return false;
            if ((id[at], id[at + 1]) is ('_', 'p' or 'c') && MayBeNcbiLocal(id))
                return false;
        }

        return last < 0 || (id[last] != '|' && ReferenceEquals(WithoutPrefix(id), id));
    }

    /// <summary>'gene_12' keeps its prefix, without which it would be only a number.</summary>
    [MethodImpl(Compile.Optimized)]
    public static string WithoutPrefix(string id)
    {
        foreach (string prefix in Prefixes)
        {
            if (
                id.Length > prefix.Length + 1
                && id[prefix.Length] is '-' or ':' or '_'
                && id.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            )
                return id.Substring(prefix.Length + 1) is var rest && rest.All(char.IsDigit) ? id : rest;
        }

        return id;
    }

    /// <summary>
    /// 'CBH40498' for gi|290752526|emb|CBH40498.1|, 'WP_000001' for lcl|NC_1.1_prot_WP_000001.1_7, and 'ENST01' for
    /// transcript:ENST01.
    /// </summary>
    public static string Bare(string id)
    {
        if (id.Length > LongestId)
            return id;
        string last =
            MayBeNcbiLocal(id) && NcbiLocal.Match(id) is { Success: true } local
                ? local.Groups["protein"].Value
                : id.TrimEnd('|');
        last = WithoutPrefix(last.Substring(last.LastIndexOf('|') + 1));
        return last is [.., '.', _] or [.., '.', >= '0' and <= '9', _] or [.., 'n' or 'p' or 'o']
            ? Suffix.Replace(last, "")
            : last;
    }

    /// <summary>'g1' for g1.t2, g1-RB and g1.2. The commonest suffixes need no search.</summary>
    public static string WithoutIsoform(string id) =>
        id.Length > LongestId || id.IndexOfAny(Separators) < 0 ? id
        : id is [_, .., '.', 't', >= '0' and <= '9'] ? id.Substring(0, id.Length - 3)
        : id is [_, .., '.', >= '0' and <= '9'] ? id.Substring(0, id.Length - 2)
        : id.Substring(0, Isoform.Match(id).Index);

    /// <summary>
    /// With _ for all that is no letter or digit. OrthoFinder and others rewrite what would break a tree's notation.
    /// </summary>
    public static string Unpunctuated(string id)
    {
        char[]? plain = null;
        for (int at = 0; at < id.Length; at++)
        {
            if (id[at] != '_' && !char.IsLetterOrDigit(id[at]))
                (plain ??= id.ToCharArray())[at] = '_';
        }

        return plain is null ? id : new string(plain);
    }

    private static bool MayBeNcbiLocal(string id) => id.Contains("_prot_") || id.Contains("_cds_");
}
