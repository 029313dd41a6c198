using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Names;

/// <summary>The table of organelle genes and their spellings, from organelle-genes.tsv.</summary>
internal static class OrganelleGenes
{
    private const int LongestSpelling = 80;

    private static readonly char[] WordBreaks = [' ', '-', '_', ':'];
    private static readonly Dictionary<string, Entry> Mitochondrial = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, Entry> Plastid = new(StringComparer.Ordinal);

    static OrganelleGenes()
    {
        using var rows = new StreamReader(
            typeof(OrganelleGenes).Assembly.GetManifestResourceStream(typeof(OrganelleGenes), "organelle-genes.tsv")!
        );
        for (; rows.ReadLine() is { } row; Count++)
        {
            string[] cells = row.Split('\t');
            for (int index = 1; index < cells.Length && row[0] != '#'; index++)
                (cells[0] == "plastid" ? Plastid : Mitochondrial).Add(
                    Key(cells[index]),
                    new Entry(Count, cells[1].TrimStart('?'), isTelling: cells[index][0] != '?')
                );
        }
    }

    /// <summary>More than any <see cref="Entry.Row"/>.</summary>
    public static int Count { get; }

    /// <summary>The entries for a spelling, where there are any.</summary>
    public static void Find(string spelling, out Entry? mitochondrial, out Entry? plastid)
    {
        string key = spelling.Length < LongestSpelling ? Key(spelling) : "";
        Mitochondrial.TryGetValue(key, out mitochondrial);
        Plastid.TryGetValue(key, out plastid);
    }

    private static string Key(string spelling)
    {
        string[] words = spelling.ToLowerInvariant().Split(WordBreaks);
        for (int index = 0; index < words.Length; index++)
        {
            if (words[index] is "subunit" or "chain" or "gene" or "protein" || (index == 0 && words[0] == "mt"))
                words[index] = "";
        }

        return Fields.Key(string.Concat(words));
    }

    /// <summary>One spelling of a gene.</summary>
    public sealed class Entry(int row, string name, bool isTelling)
    {
        /// <summary>The same for all spellings of one gene.</summary>
        public int Row => row;

        public string Name => name;

        /// <summary>Whether the spelling is used for organelle genes only.</summary>
        public bool IsTelling => isTelling;
    }
}
