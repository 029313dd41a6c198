using System.Runtime.CompilerServices;

namespace NestedIntervals.Families.Alignment;

/// <summary>
/// Aligns two proteins that are expected to match from end to end, for the few pairs that DIAMOND was not asked about
/// or has passed over. It finds the best local alignment (Gotoh, J. Mol. Biol. 162, 1982) within a band, at DIAMOND's
/// scores, in O(length × band).
/// </summary>
internal static class PairAligner
{
    /// <summary>How far the band reaches beyond the diagonals that join the proteins' starts and their ends.</summary>
    public const int Margin = 24;

    private const int GapOpening = 11;
    private const int GapExtension = 1;
    private const long MostCells = 1 << 24;
    private const double MostEValue = 0.001;

    /// <summary>How a cell was reached, and whether the gaps that end in it began earlier.</summary>
    [Flags]
    private enum Steps : byte
    {
        None = 0,
        Pair = 1,
        SkipLonger = 2,
        SkipShorter = 4,
        SkipsMoreOfLonger = 8,
        SkipsMoreOfShorter = 16,
    }

    /// <summary>Null if no two letters score, or if the band would take too much memory.</summary>
    public static ProteinPair? Align(byte[][] proteins, int one, int other)
    {
        var (longer, shorter) = (Math.Min(one, other), Math.Max(one, other));
        var (columns, rows) = (proteins[longer], proteins[shorter]);
        int width = columns.Length - rows.Length + (2 * Margin) + 1;
        if ((long)width * rows.Length > MostCells)
            return null;
        var steps = new Steps[width * rows.Length];
        var (score, cell) = Fill(rows, columns, width, steps);
        if (score == 0)
            return null;
        var (onShorter, onLonger, identity) = Trace(rows, columns, width, steps, cell);
        return new ProteinPair(longer, shorter, onLonger, onShorter, identity, score);
    }

    /// <summary>In per cent. Null if the alignment could be chance.</summary>
    public static float? IdentityOf(byte[][] proteins, int one, int other)
    {
        var (letters, others) = (proteins[one], proteins[other]);
        if (letters.Length == others.Length)
        {
            // The proteins of strains mostly differ in a few letters, and need no gaps.
            int identical = Enumerable.Range(0, letters.Length).Count(at => letters[at] == others[at]);
            if (100.0 * identical >= NearCopies.Identity * letters.Length)
                return (float)(100.0 * identical / letters.Length);
        }

        return Align(proteins, one, other) is { } pair && EValue(proteins, pair) <= MostEValue ? pair.Identity : null;
    }

    /// <summary>
    /// How often two random proteins of these lengths align as well, by Karlin and Altschul's formula.
    /// </summary>
    public static double EValue(byte[][] proteins, ProteinPair pair)
    {
        const double Lambda = 0.267;
        const double K = 0.041;
        return K * proteins[pair.Longer].Length * proteins[pair.Shorter].Length * Math.Exp(-Lambda * pair.Score);
    }

    /// <summary>The best score and its cell. In the band, a row's place p is the column row + p - Margin.</summary>
    [MethodImpl(Compile.Optimized)]
    private static (int Score, int Cell) Fill(byte[] rows, byte[] columns, int width, Steps[] steps)
    {
        int[] scores = new int[width + 1];
        int[] gapsDown = new int[width + 1];
        (int Score, int Cell) best = (0, 0);
        for (int row = 0; row < rows.Length; row++)
        {
            var (left, gapAcross) = (0, 0);
            int end = Math.Min(width, columns.Length - row + Margin);
            for (int place = Math.Max(0, Margin - row); place < end; place++)
            {
                var (fromLeft, fromAbove) = (left - GapOpening, scores[place + 1] - GapOpening);
                var step = gapAcross > fromLeft ? Steps.SkipsMoreOfLonger : Steps.None;
                step |= gapsDown[place + 1] > fromAbove ? Steps.SkipsMoreOfShorter : Steps.None;
                gapAcross = Math.Max(gapAcross, fromLeft) - GapExtension;
                int gapDown = gapsDown[place] = Math.Max(gapsDown[place + 1], fromAbove) - GapExtension;
                int paired = scores[place] + Blosum62.Score(rows[row], columns[row + place - Margin]);
                left = scores[place] = Math.Max(Math.Max(0, paired), Math.Max(gapAcross, gapDown));
                steps[(row * width) + place] = step | Chosen(left, paired, gapAcross);
                if (left > best.Score)
                    best = (left, (row * width) + place);
            }
        }

        return best;
    }

    [MethodImpl(Compile.Inline)]
    private static Steps Chosen(int score, int paired, int gapAcross) =>
        score == 0 ? Steps.None
        : score == paired ? Steps.Pair
        : score == gapAcross ? Steps.SkipLonger
        : Steps.SkipShorter;

    private static (Residues OnRows, Residues OnColumns, float Identity) Trace(
        byte[] rows,
        byte[] columns,
        int width,
        Steps[] steps,
        int cell
    )
    {
        var (row, column) = (cell / width, (cell / width) + (cell % width) - Margin);
        var (lastRow, lastColumn) = (row, column);
        var (identical, length) = (0, 0);
        var gap = Steps.None;
        for (; row >= 0 && column >= 0; length++)
        {
            var found = steps[(row * width) + column - row + Margin];
            var step = gap != Steps.None ? gap : found & (Steps.Pair | Steps.SkipLonger | Steps.SkipShorter);
            if (step == Steps.None)
                break;
            identical += step == Steps.Pair && rows[row] == columns[column] ? 1 : 0;
            var goesOn = step == Steps.SkipLonger ? Steps.SkipsMoreOfLonger : Steps.SkipsMoreOfShorter;
            gap = step != Steps.Pair && (found & goesOn) != 0 ? step : Steps.None;
            row -= step == Steps.SkipLonger ? 0 : 1;
            column -= step == Steps.SkipShorter ? 0 : 1;
        }

        // Residues count from 1, and the walk has gone one step too far.
        return (new(row + 2, lastRow + 1), new(column + 2, lastColumn + 1), (float)(100.0 * identical / length));
    }
}
