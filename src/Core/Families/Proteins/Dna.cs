namespace NestedIntervals.Families.Proteins;

/// <summary>IUPAC's letters for bases. Each stands for a set of bases, held as four bits: T, C, A and G.</summary>
internal static class Dna
{
    /// <summary>The bases in the order of their bits, which is also that of NCBI's tables of codons.</summary>
    public const string Bases = "TCAG";

    /// <summary>The letter of each set.</summary>
    private const string Letters = "-TCYAWMHGKSBRDVN";

    private static readonly byte[] SetOfLetter = Tabulate();

    /// <summary>The set of a letter, on its own strand or on the other. It is empty if the letter is no base.</summary>
    public static int SetOf(char letter, bool isComplemented)
    {
        int set = letter < SetOfLetter.Length ? SetOfLetter[letter] : 0;

        // T and C have the low bits, and their partners A and G the high ones.
        return isComplemented ? ((set & 0b11) << 2) | (set >> 2) : set;
    }

    public static char LetterOf(int set) => set == 0 ? 'N' : Letters[set];

    /// <summary>In capitals, with N for whatever is no base.</summary>
    public static string ReverseComplement(string letters)
    {
        char[] turned = new char[letters.Length];
        for (int at = 0; at < letters.Length; at++)
            turned[letters.Length - 1 - at] = LetterOf(SetOf(letters[at], isComplemented: true));
        return new string(turned);
    }

    private static byte[] Tabulate()
    {
        byte[] sets = new byte[128];
        for (byte set = 1; set < Letters.Length; set++)
            sets[Letters[set]] = sets[char.ToLowerInvariant(Letters[set])] = set;
        sets['U'] = sets['u'] = sets['T'];
        return sets;
    }
}
