namespace NestedIntervals.Families.Proteins;

/// <summary>One of NCBI's genetic codes, as its differences from the standard one and its start codons.</summary>
internal sealed class GeneticCode
{
    /// <summary>The bacterial code: the standard amino acids, and every usual start codon.</summary>
    public const int Usual = 11;

    /// <summary>A codon is three sets from <see cref="Dna.SetOf"/>, four bits each, the first base highest.</summary>
    public const int CodonMask = 0xFFF;

    /// <summary>The amino acids of TTT, TTC, TTA, TTG, TCT and so on.</summary>
    private const string Standard = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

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
        [27] = new("TAAQ TAGQ TGAW", "ATG", lastCodons: "TGA"),
        [28] = new("TAAQ TAGQ TGAW", "ATG", lastCodons: "TAA TAG TGA"),
        [29] = new("TAAY TAGY", "ATG"),
        [30] = new("TAAE TAGE", "ATG"),
        [31] = new("TAAE TAGE TGAW", "ATG", lastCodons: "TAA TAG"),
        [32] = new("TAGW", "TTG CTG ATT ATC ATA ATG GTG"),
        [33] = new("TAAY TGAW AGAS AGGK", "TTG CTG ATG GTG"),
    };

    private readonly string changes;
    private readonly string starts;
    private readonly string lastCodons;

    /// <param name="changes">Each codon that differs from the standard code, followed by its amino acid.</param>
    /// <param name="starts">The start codons.</param>
    /// <param name="lastCodons">The codons that are stops at the end of a gene, and amino acids elsewhere.</param>
    private GeneticCode(string changes, string starts, string lastCodons = "") =>
        (this.changes, this.starts, this.lastCodons) = (changes, starts, lastCodons);

    /// <summary>The amino acid of each codon.</summary>
    private char[] AminoAcids => field ??= Tabulate();

    public static GeneticCode? Find(int number) => ByNumber.TryGetValue(number, out var code) ? code : null;

    /// <summary>B, Z, J or X where the sets of bases leave the amino acid open.</summary>
    public char Read(int codon) => AminoAcids[codon];

    public bool IsStart(int codon) => starts.Contains(Spell(codon));

    public bool IsStopAtTheEnd(int codon) => lastCodons.Length > 0 && lastCodons.Contains(Spell(codon));

    private static string Spell(int codon) =>
        new([Dna.LetterOf(codon >> 8), Dna.LetterOf((codon >> 4) & 15), Dna.LetterOf(codon & 15)]);

    private static char Either(char one, char other) =>
        (one, other) switch
        {
            _ when one == other => one,
            ('D' or 'N' or 'B', 'D' or 'N') => 'B',
            ('E' or 'Q' or 'Z', 'E' or 'Q') => 'Z',
            ('I' or 'L' or 'J', 'I' or 'L') => 'J',
            _ => 'X',
        };

    /// <summary>Whether each base of a plain codon, given by its index in the table, is in its set.</summary>
    private static bool Allows(int codon, int plain)
    {
        int bits = (0x100 << (plain / 16)) | (0x10 << (plain / 4 % 4)) | (1 << (plain % 4));
        return (codon & bits) == bits;
    }

    private char[] Tabulate()
    {
        char[] acids = Standard.ToCharArray();
        foreach (string change in changes.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            int plain = change.Take(3).Aggregate(0, (index, letter) => (4 * index) + Dna.Bases.IndexOf(letter));
            acids[plain] = change[3];
        }

        char[] table = new char[CodonMask + 1];
        for (int codon = 0; codon < table.Length; codon++)
        {
            char? found = null;
            for (int plain = 0; plain < acids.Length && found != 'X'; plain++)
            {
                if (Allows(codon, plain))
                    found = Either(found ?? acids[plain], acids[plain]);
            }

            table[codon] = found ?? 'X';
        }

        return table;
    }
}
