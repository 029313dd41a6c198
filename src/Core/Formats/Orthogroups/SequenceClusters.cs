using System.Text.RegularExpressions;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>Reads the clusters of CD-HIT, and those of USEARCH and VSEARCH.</summary>
internal static class SequenceClusters
{
    public static bool IsCdHit(Opening text) => text.StartsWith(">Cluster ") && text.Second.Contains("...");

    public static bool IsUc(Opening text) =>
        text.First.Split('\t') is [var type, var cluster, _, _, _, _, _, _, _, _]
        && (type is "S" or "H" or "C" or "L" ? RowShapes.IsNumber(cluster) : (type, cluster) is ("N", "*"));

    /// <summary>'>Cluster 0', and then rows such as '1 298aa, >b2... at 97.10%'.</summary>
    public static void ReadCdHit(FamilyTable table, TextSource source)
    {
        var all = table.Open(new FamilyIndex(null));
        TableFamily? family = null;
        string? repeated = null;
        bool isCut = true;
        while (source.ReadLine()?.Trim() is { } line)
        {
            if (line is ['>', _, ..])
            {
                family = new TableFamily(string.Join("_", Fields.Words(line.Substring(1))));
            }
            else if (family is not null && CdHitMember(line) is var (id, bases))
            {
                if (id.Length == IdHabits.CdHitLength)
                {
                    all.Habits = table.Habits = IdHabits.CdHit;
                    repeated ??= all.Find(id)?.Id;
                }

                isCut &= id.Length <= IdHabits.CdHitLength;
                table.Add(all, id, family, leastBases: bases);
            }
            else if (!Fields.IsBlankOrComment(line))
            {
                throw source.Incomplete("After a '>Cluster' line, each row has '>id...'", line);
            }
        }

        // One longer id shows that none was cut.
        if (!isCut)
            all.Habits = IdHabits.None;
        else if (repeated is not null && all.Conflict is null)
            source.Warn(
                $"{Wording.Quote(repeated)} stands for several genes, which may get no family. {all.Habits.Remedy}"
            );
    }

    /// <summary>
    /// Ten columns, of which the second is the cluster, the ninth the sequence and the tenth its seed. In the result of
    /// a search the seeds have no rows, a sequence may have several hits, the best first, and N marks one without any.
    /// </summary>
    public static void ReadUc(FamilyTable table, TextSource source, Opening text)
    {
        var all = table.Open(new FamilyIndex(null));
        var seeds = new Dictionary<string, string>(StringComparer.Ordinal);
        string? previous = null;
        foreach (string[] row in FamilyHeaders.Rows(source, text, null, Quoting.None))
        {
            if (row.Length < 10)
                throw source.Incomplete("A row of a .uc file has ten columns", string.Join(" ", row));
            if (row[0] is not ("S" or "H") || (row[0] == "H" && row[8] == previous))
                continue;
            string family = "Cluster_" + row[1];
            table.Add(all, UcId(row[8]), family);
            previous = row[0] == "H" ? row[8] : null;
            seeds[family] = row[0] == "H" ? row[9] : row[8];
        }

        foreach (var seed in seeds.Where(seed => all.Find(UcId(seed.Value)) is null))
            table.Add(all, UcId(seed.Value), seed.Key);
    }

    /// <summary>Without what these programs add to a label, as in a1;size=3;.</summary>
    private static string UcId(string label) =>
        FirstWord(label.IndexOf(';') < 0 ? label : Regex.Replace(label, ";[a-z]+=.*", ""));

    /// <summary>The id in a row of CD-HIT, and the bases that its sequence needs.</summary>
    private static (string Id, long Bases)? CdHitMember(string line)
    {
        int from = line.IndexOf('>'),
            to = line.LastIndexOf("...", StringComparison.Ordinal);
        if (from <= 0 || to <= from)
            return null;
        string size = Fields.Words(line.Substring(0, from)).Last();
        Fields.IsPosition(size.TrimEnd('a', 'n', 't', ','), out long length);
        return (FirstWord(line.Substring(from + 1, to - from - 1)), size.Contains("aa") ? 3 * length : length);
    }

    private static string FirstWord(string label) => Fields.Words(label, 2).FirstOrDefault() ?? "";
}
