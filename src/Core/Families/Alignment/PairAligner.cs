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
    private const long MostCells = 1 << 23;

    /// <summary>Null if no two letters score, or if the band would take too much memory.</summary>
    public static ProteinPair? Align(byte[][] proteins, int one, int other)
    {
        var (longer, shorter) = (Math.Min(one, other), Math.Max(one, other));
        var (columns, rows) = (proteins[longer], proteins[shorter]);
        int width = columns.Length - rows.Length + (2 * Margin) + 1;
        if ((long)width * rows.Length > MostCells)
            return null;
        int[] cells = new int[width * rows.Length];
        var (score, cell) = Fill(rows, columns, width, cells);
        if (score == 0)
            return null;
        var (onShorter, onLonger, identity) = Trace(rows, columns, width, cells, cell);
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

        return Align(proteins, one, other) is { } pair && EValue(proteins, pair) <= DiamondWorkspace.UsualEValue
            ? pair.Identity
            : null;
    }

    public static double EValue(byte[][] proteins, ProteinPair pair) =>
        Blosum62.EValue(pair.Score, proteins[pair.Longer].Length, proteins[pair.Shorter].Length);

    /// <summary>The best score and its cell. In the band, a row's place p is the column row + p - Margin.</summary>
    [MethodImpl(Compile.Optimized)]
    private static (int Score, int Cell) Fill(byte[] rows, byte[] columns, int width, int[] cells)
    {
        int[] scores = new int[width + 1];
        int[] gapsDown = new int[width + 1];
        (int Score, int Cell) best = (0, 0);
        for (int row = 0; row < rows.Length; row++)
        {
            int[] against = Blosum62.RowOf(rows[row]);
            var (left, gapAcross) = (0, 0);
            int end = Math.Min(width, columns.Length - row + Margin);
            for (int place = Math.Max(0, Margin - row); place < end; place++)
            {
                gapAcross = Larger(gapAcross, left - GapOpening) - GapExtension;
                gapsDown[place] = Larger(gapsDown[place + 1], scores[place + 1] - GapOpening) - GapExtension;
                int paired = scores[place] + against[Blosum62.IndexOf(columns[row + place - Margin])];
                left = scores[place] = Larger(Larger(Larger(0, paired), gapsDown[place]), gapAcross);
                if (left > best.Score)
                    best = (left, (row * width) + place);
            }

            Array.Copy(scores, 0, cells, row * width, width);
        }

        return best;
    }

    /// <summary>
    /// Which of two scores is larger is as good as random, so a branch would mostly be guessed wrong.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private static int Larger(int one, int other) => one - ((one - other) & ((one - other) >> 31));

    /// <summary>Walks back from a cell, by finding each time the step that explains its score.</summary>
    private static (Residues OnRows, Residues OnColumns, float Identity) Trace(
        byte[] rows,
        byte[] columns,
        int width,
        int[] cells,
        int cell
    )
    {
        var (row, column) = (cell / width, (cell / width) + (cell % width) - Margin);
        var (lastRow, lastColumn) = (row, column);
        var (identical, length) = (0, 0);
        int At(int down, int across) =>
            down < 0 || across < 0 || across - down + Margin < 0 || across - down + Margin >= width
                ? 0
                : cells[(down * width) + across - down + Margin];
        while (At(row, column) is > 0 and var score)
        {
            if (score == At(row - 1, column - 1) + Blosum62.RowOf(rows[row])[Blosum62.IndexOf(columns[column])])
            {
                identical += rows[row] == columns[column] ? 1 : 0;
                (row, column, length) = (row - 1, column - 1, length + 1);
                continue;
            }

            int gap = 1;
            bool Explains(int before) => score == before - GapOpening - (gap * GapExtension);
            while (!Explains(At(row, column - gap)) && !Explains(At(row - gap, column)))
                gap++;
            (row, column) = Explains(At(row, column - gap)) ? (row, column - gap) : (row - gap, column);
            length += gap;
        }

        // Residues count from 1, and the walk has gone one step too far.
        return (new(row + 2, lastRow + 1), new(column + 2, lastColumn + 1), (float)(100.0 * identical / length));
    }
}
