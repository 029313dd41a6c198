namespace NestedIntervals.Families.Proteins;

/// <summary>One of NCBI's genetic codes, as its differences from the standard one and its start codons.</summary>
internal sealed class GeneticCode
{
    /// <summary>The bacterial code: the standard amino acids, and every usual start codon.</summary>
    public const int Usual = 11;

    private const string Bases = "TCAG";
    private const string Standard = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

    /// <summary>IUPAC's letter for each set of bases, with a bit for each of <see cref="Bases"/>.</summary>
    private const string Sets = "-TCYAWMHGKSBRDVN";

    private static readonly Dictionary<int, GeneticCode> ByNumber = new()
    {
        [1] = new("", "TTG CTG ATG"),
        [2] = new("TGAW ATAM AGA* AGG*", "ATT ATC ATA ATG GTG"),
        [3] = new("TGAW CTTT CTCT CTAT CTGT ATAM", "ATA ATG GTG"),
        [4] = new("TGAW", "TTA TTG CTG ATT ATC ATA ATG GTG"),
        [5] = new("TGAW ATAM AGAS AGGS", "TTG ATT ATC ATA ATG GTG"),
        [6] = new("TAAQ TAGQ", "ATG"),
        [9] = new("TGAW AAAN AGAS AGGS", "ATG GTG"),
        [10] = new("TGAC", "ATG"),
        [11] = new("", "TTG CTG ATT ATC ATA ATG GTG"),
        [12] = new("CTGS", "CTG ATG"),
        [13] = new("TGAW ATAM AGAG AGGG", "TTG ATA ATG GTG"),
        [14] = new("TAAY TGAW AAAN AGAS AGGS", "ATG"),
        [15] = new("TAGQ", "ATG"),
        [16] = new("TAGL", "ATG"),
        [21] = new("TGAW ATAM AAAN AGAS AGGS", "ATG GTG"),
        [22] = new("TCA* TAGL", "ATG"),
        [23] = new("TTA*", "ATT ATG GTG"),
        [24] = new("TGAW AGAS AGGK", "TTG CTG ATG GTG"),
        [25] = new("TGAG", "TTG ATG GTG"),
        [26] = new("CTGA", "CTG ATG"),
        [27] = new("TAAQ TAGQ TGAW", "ATG"),
        [28] = new("TAAQ TAGQ TGAW", "ATG"),
        [29] = new("TAAY TAGY", "ATG"),
        [30] = new("TAAE TAGE", "ATG"),
        [31] = new("TAAE TAGE TGAW", "ATG"),
        [32] = new("TAGW", "TTG CTG ATT ATC ATA ATG GTG"),
        [33] = new("TAAY TGAW AGAS AGGK", "TTG CTG ATG GTG"),
    };

    private static readonly byte[] SetOfLetter =
    [
        .. Enumerable
            .Range(0, 128)
            .Select(code =>
                (byte)
                    Math.Max(
                        0,
                        Sets.IndexOf(char.ToUpperInvariant((char)code) is not 'U' and var letter ? letter : 'T')
                    )
            ),
    ];

    private readonly string changes;
    private readonly string starts;

    private GeneticCode(string changes, string starts) => (this.changes, this.starts) = (changes, starts);

    /// <summary>The amino acid of each codon of three sets of bases.</summary>
    private char[] AminoAcids => field ??= Tabulate();

    public static GeneticCode? Find(int number) => ByNumber.TryGetValue(number, out var code) ? code : null;

    /// <summary>The bases that a letter stands for, on its own strand or on the other.</summary>
    public static int SetOf(char letter, bool isComplemented)
    {
        int set = letter < SetOfLetter.Length ? SetOfLetter[letter] : 0;
        return isComplemented ? ((set & 3) << 2) | (set >> 2) : set;
    }

    /// <summary>
    /// Takes three sets from <see cref="SetOf"/>, four bits each. B, Z, J or X where they leave the amino acid open.
    /// </summary>
    public char Read(int codon) => AminoAcids[codon];

    public bool IsStart(int codon) =>
        starts.Contains(new string([Sets[codon >> 8], Sets[(codon >> 4) & 15], Sets[codon & 15]]));

    private static char Either(char one, char other) =>
        (one, other) switch
        {
            ('D' or 'N' or 'B', 'D' or 'N') => 'B',
            ('E' or 'Q' or 'Z', 'E' or 'Q') => 'Z',
            ('I' or 'L' or 'J', 'I' or 'L') => 'J',
            _ => 'X',
        };

    private char[] Tabulate()
    {
        char[] plain = Standard.ToCharArray(),
            table = new char[1 << 12];
        foreach (string change in changes.Split([' '], StringSplitOptions.RemoveEmptyEntries))
            plain[(16 * Bases.IndexOf(change[0])) + (4 * Bases.IndexOf(change[1])) + Bases.IndexOf(change[2])] = change[
                3
            ];
        for (int sets = 0; sets < table.Length; sets++)
        {
            char found = '\0';
            for (int codon = 0; codon < plain.Length && found != 'X'; codon++)
            {
                if (((sets >> (8 + (codon / 16))) & (sets >> (4 + (codon / 4 % 4))) & (sets >> (codon % 4)) & 1) != 0)
                    found = found == '\0' || found == plain[codon] ? plain[codon] : Either(found, plain[codon]);
            }

            table[sets] = found == '\0' ? 'X' : found;
        }

        return table;
    }
}
