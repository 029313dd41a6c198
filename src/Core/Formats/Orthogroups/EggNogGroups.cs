using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// eggNOG-mapper lists a gene's groups at all taxonomic levels. Each version writes them in its own way: COG1@NOG,
/// COG1@1, COG1@1|root, and since eggNOG 7 ABC_tran@131567|A-1, where the name is that of a whole tree and the group is
/// the clade after the bar.
/// </summary>
internal static class EggNogGroups
{
    /// <summary>The header that some releases before 2.0.1 write stops after so many columns.</summary>
    private const int ShortHeader = 17;

    /// <summary>NCBI's numbers for the root, all cells, and then the domains and viruses.</summary>
    private static readonly string[] WidestTaxa = ["1", "NOG", "131567", "2", "2157", "2759", "10239"];

    public static bool IsHeader(string[] keys) =>
        keys is ["query" or "queryname", ..] && (keys.Contains("eggnogogs") || keys.Contains("ogs") || IsShort(keys));

    public static string[] Complete(string[] header) =>
        IsShort(Array.ConvertAll(header, Fields.Key))
            ? [.. header, "tax_scope", "eggNOG OGs", "bestOG", "COG category", "Description"]
            : header;

    /// <summary>The group of the widest taxon, which holds across most genomes.</summary>
    public static string Widest(string cell)
    {
        string widest = cell.Split(',').OrderBy(RankOf).ThenBy(DepthOf).First().Trim();
        return DepthOf(widest) > 0 ? widest.TrimEnd('*') : widest.Split('@')[0];
    }

    private static bool IsShort(string[] keys) =>
        keys is { Length: ShortHeader } and [_, "seedeggnogortholog", .., "biggreaction"]
        && !keys.Contains("eggnogogs");

    private static int RankOf(string group) =>
        group.Split('|')[0].Split('@') is [_, var taxon] && Array.IndexOf(WidestTaxa, taxon) is >= 0 and var rank
            ? rank
            : WidestTaxa.Length;

    /// <summary>
    /// The number of a clade, which grows from the root of its tree. 0 for a group of an earlier eggNOG.
    /// </summary>
    private static long DepthOf(string group) =>
        group.Contains('-')
        && Fields.IsPosition(Regex.Match(group, @"\|[A-Za-z]+-([0-9]+)\*?$").Groups[1].Value, out long depth)
            ? depth
            : 0;
}
