using System.Globalization;
using System.Runtime.CompilerServices;

namespace NestedIntervals.Families.Alignment;

/// <summary>The scores of Henikoff and Henikoff (PNAS 89, 1992), which DIAMOND uses too.</summary>
internal static class Blosum62
{
    private const string AminoAcids = "ARNDCQEGHILKMFPSTWYV";
    private const int ForOtherLetters = -1;

    /// <summary>The low five bits tell the capital letters apart.</summary>
    private const int Letters = 32;

    private const string LowerTriangle = """
         4
        -1  5
        -2  0  6
        -2 -2  1  6
         0 -3 -3 -3  9
        -1  1  0  0 -3  5
        -1  0  0  2 -4  2  5
         0 -2  0 -1 -3 -2 -2  6
        -2  0  1 -1 -3  0  0 -2  8
        -1 -3 -3 -3 -1 -3 -3 -4 -3  4
        -1 -2 -3 -4 -1 -2 -3 -4 -3  2  4
        -1  2  0 -1 -3  1  1 -2 -1 -3 -2  5
        -1 -1 -2 -3 -1  0 -2 -3 -2  1  2 -1  5
        -2 -3 -3 -3 -2 -3 -3 -3 -1  0  0 -3  0  6
        -1 -2 -2 -1 -3 -1 -1 -2 -2 -3 -3 -1 -2 -4  7
         1 -1  1  0 -1  0  0  0 -1 -2 -2  0 -1 -2 -1  4
         0 -1  0 -1 -1 -1 -1 -2 -2 -1 -1 -1 -1 -2 -1  1  5
        -3 -3 -4 -4 -2 -2 -3 -2 -2 -3 -2 -3 -1  1 -4 -3 -2 11
        -2 -2 -2 -3 -2 -1 -2 -3  2 -1 -1 -2 -1  3 -3 -2 -2  2  7
         0 -3 -3 -3 -1 -2 -2 -3 -3  3  1 -2  1 -1 -2 -2  0 -3 -1  4
        """;

    private static readonly int[][] Rows = ReadTriangle();

    /// <summary>The scores of one letter, by <see cref="IndexOf"/> of the other.</summary>
    public static int[] RowOf(byte letter) => Rows[IndexOf(letter)];

    [MethodImpl(Compile.Inline)]
    public static int IndexOf(byte letter) => letter % Letters;

    /// <summary>The score of a protein against itself. It is at least 1, so that it can divide.</summary>
    public static int SelfScore(byte[] protein)
    {
        int score = 0;
        foreach (byte letter in protein)
            score += Math.Max(0, RowOf(letter)[IndexOf(letter)]);
        return Math.Max(1, score);
    }

    /// <summary>
    /// How often random sequences of these lengths align with such a score, by Karlin and Altschul's formula with
    /// BLAST's constants for gaps that cost 11 + length.
    /// </summary>
    public static double EValue(int score, double length, double otherLength)
    {
        const double Lambda = 0.267;
        const double K = 0.041;
        return K * length * otherLength * Math.Exp(-Lambda * score);
    }

    private static int[][] ReadTriangle()
    {
        int[][] rows =
        [
            .. Enumerable.Range(0, Letters).Select(_ => Enumerable.Repeat(ForOtherLetters, Letters).ToArray()),
        ];
        var scores = new Queue<string>(LowerTriangle.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        for (int row = 0; row < AminoAcids.Length; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                var (one, other) = (AminoAcids[row] % Letters, AminoAcids[column] % Letters);
                rows[one][other] = rows[other][one] = int.Parse(scores.Dequeue(), CultureInfo.InvariantCulture);
            }
        }

        return rows;
    }
}
