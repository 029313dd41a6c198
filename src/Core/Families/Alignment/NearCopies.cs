using System.Runtime.CompilerServices;

namespace NestedIntervals.Families.Alignment;

/// <summary>
/// Finds, among the proteins added so far, one that is nearly identical to a given one. It takes time linear in that
/// protein's length.
/// </summary>
/// <remarks>
/// Each protein is filed under the few words of eight letters that have the least hashes, and proteins that share a
/// word are compared without gaps. What is found is a near copy. One with a gap inside is missed, and left to DIAMOND.
/// </remarks>
/// <param name="rule">Its limits hold where they are stricter.</param>
internal sealed class NearCopies(FamilyRule rule)
{
    /// <summary>Proteins this identical are the same gene, wherever they lie.</summary>
    public const double Identity = 95;

    /// <summary>The two lie side by side over this much of the longer, in per cent.</summary>
    private const double Coverage = 90;

    private const int WordLength = sizeof(ulong);
    private const int WordsPerProtein = 6;

    /// <summary>Bounds the work on a word that very many proteins have.</summary>
    private const int MostTriesPerWord = 16;

    private readonly double leastIdentity = Math.Max(Identity, rule.LeastIdentity);
    private readonly double leastCoverage = Math.Max(Coverage, rule.LeastCoverage);
    private readonly Dictionary<ulong, Entry> latest = [];

    /// <summary>
    /// For each protein, the first one that it is a near copy of, or itself. No protein that stands for others is a
    /// near copy of an earlier one that does.
    /// </summary>
    public static int[] Gather(byte[][] proteins, FamilyRule rule, WorkContext context)
    {
        var copies = new NearCopies(rule);
        int[] representatives = new int[proteins.Length];
        for (int protein = 0; protein < proteins.Length; protein++)
        {
            context.PollAt(protein);
            representatives[protein] = copies.Find(proteins[protein]) ?? protein;
            if (representatives[protein] == protein)
                copies.Add(protein, proteins[protein]);
        }

        return representatives;
    }

    public void Add(int number, byte[] letters)
    {
        foreach (var (hash, at) in WordsOf(letters))
            latest[hash] = new Entry(number, letters, at, latest.TryGetValue(hash, out var earlier) ? earlier : null);
    }

    /// <summary>The number of the protein with the most identical letters, and the lowest of several.</summary>
    public int? Find(byte[] letters)
    {
        (int Matches, int Number) best = (0, -1);
        foreach (var (hash, at) in WordsOf(letters))
        {
            latest.TryGetValue(hash, out var entry);
            for (int tries = 0; entry is not null && tries < MostTriesPerWord; tries++, entry = entry.Earlier)
            {
                int matches = entry.Number == best.Number ? 0 : MatchesOf(letters, entry.Letters, entry.At - at);
                if (matches > best.Matches || (matches == best.Matches && entry.Number < best.Number))
                    best = (matches, entry.Number);
            }
        }

        return best.Number < 0 ? null : best.Number;
    }

    /// <summary>The words with the least hashes, each at its first place.</summary>
    [MethodImpl(Compile.Optimized)]
    private static List<(ulong Hash, int At)> WordsOf(byte[] letters)
    {
        var words = new List<(ulong Hash, int At)>(WordsPerProtein + 1);
        ulong bound = ulong.MaxValue;
        for (int at = 0; at + WordLength <= letters.Length; at++)
        {
            ulong hash = SplitMix64.Mix(BitConverter.ToUInt64(letters, at));
            if (hash >= bound)
                continue;
            int place = 0;
            while (place < words.Count && words[place].Hash < hash)
                place++;
            if (place < words.Count && words[place].Hash == hash)
                continue;
            words.Insert(place, (hash, at));
            if (words.Count > WordsPerProtein)
                words.RemoveAt(WordsPerProtein);
            bound = words.Count == WordsPerProtein ? words[^1].Hash : bound;
        }

        return words;
    }

    /// <summary>The identical letters when the other is shifted so, or 0 if they are too few.</summary>
    [MethodImpl(Compile.Optimized)]
    private int MatchesOf(byte[] one, byte[] other, int shift)
    {
        var (start, end) = (Math.Max(0, -shift), Math.Min(one.Length, other.Length - shift));
        if (100.0 * (end - start) < leastCoverage * Math.Max(one.Length, other.Length))
            return 0;
        int matches = 0;
        for (int at = start; at < end; at++)
            matches += one[at] == other[at + shift] && one[at] != 'X' ? 1 : 0;
        return 100.0 * matches >= leastIdentity * Math.Min(one.Length, other.Length) ? matches : 0;
    }

    private sealed record Entry(int Number, byte[] Letters, int At, Entry? Earlier);
}
