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
/// <param name="leastIdentity">In per cent of the shorter protein.</param>
internal sealed class NearCopies(double leastIdentity)
{
    /// <summary>Proteins this identical are the same gene, wherever they lie.</summary>
    public const double Identity = 95;

    /// <summary>The shorter has at least this much of the longer's length, in per cent.</summary>
    public const double Coverage = 90;

    private const int WordLength = sizeof(ulong);
    private const int WordsPerProtein = 6;

    /// <summary>Bounds the work on a word that very many proteins have.</summary>
    private const int MostTriesPerWord = 16;

    private readonly Dictionary<ulong, Entry> latest = [];

    /// <summary>
    /// For each protein, the first one that it is a near copy of, or itself. No protein that stands for others is a
    /// near copy of an earlier one that does.
    /// </summary>
    public static int[] Gather(byte[][] proteins, double leastIdentity, WorkContext context)
    {
        var copies = new NearCopies(leastIdentity);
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
        int shorter = Math.Min(one.Length, other.Length);
        if (100.0 * shorter < Coverage * Math.Max(one.Length, other.Length))
            return 0;
        int matches = 0;
        int end = Math.Min(one.Length, other.Length - shift);
        for (int at = Math.Max(0, -shift); at < end; at++)
            matches += one[at] == other[at + shift] && one[at] != 'X' ? 1 : 0;
        return 100.0 * matches >= leastIdentity * shorter ? matches : 0;
    }

    private sealed record Entry(int Number, byte[] Letters, int At, Entry? Earlier);
}
