using System.Text;
using NestedIntervals.Families.Alignment;

namespace NestedIntervals.Tests.Families;

public sealed class PairAlignerTests : IDisposable
{
    private readonly Simulated made = new();

    public void Dispose() => made.Dispose();

    [Fact]
    public void The_score_is_the_best_of_all_local_alignments()
    {
        var dice = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            // So short that the band holds every cell.
            string one = made.Protein(dice.Next(12, PairAligner.Margin));
            string other = made.Identical(one, dice.Next(30, 100)).Remove(dice.Next(4, 8), dice.Next(4));
            byte[][] proteins = Letters(
                one + "WWCH",
                other.Insert(dice.Next(other.Length), "PP"[dice.Next(3)..]) + "WC"
            );
            var found = PairAligner.Align(proteins, 0, 1)!.Value;
            Assert.Equal(BestByDefinition(proteins[0], proteins[1]), found.Score);

            // The stretches that it names hold the whole score.
            byte[] Cut(int protein, Residues part) => proteins[protein][(part.First - 1)..part.Last];
            Assert.Equal(found.Score, BestByDefinition(Cut(0, found.OnLonger), Cut(1, found.OnShorter)));
        }
    }

    [Fact]
    public void Identity_counts_the_columns_of_gaps_and_is_null_for_unrelated_proteins()
    {
        string protein = made.Protein(200);
        byte[][] proteins = Letters(protein, made.Protein(200), protein.Remove(90, 10), protein[120..]);
        Assert.Null(PairAligner.IdentityOf(proteins, 0, 1));
        Assert.Equal(95, PairAligner.IdentityOf(proteins, 2, 0));
        Assert.Equal(new Residues(121, 200), PairAligner.Align(proteins, 0, 3)!.Value.OnLonger);
    }

    private static byte[][] Letters(params string[] proteins) => Array.ConvertAll(proteins, Encoding.ASCII.GetBytes);

    /// <summary>Smith and Waterman's own recurrence, which tries every length of gap.</summary>
    private static int BestByDefinition(byte[] one, byte[] other)
    {
        int[,] best = new int[one.Length + 1, other.Length + 1];
        for (int row = 1; row <= one.Length; row++)
        {
            for (int column = 1; column <= other.Length; column++)
            {
                int paired =
                    best[row - 1, column - 1] + Blosum62.RowOf(one[row - 1])[Blosum62.IndexOf(other[column - 1])];
                var down = Enumerable.Range(1, row).Select(gap => best[row - gap, column] - 11 - gap);
                var across = Enumerable.Range(1, column).Select(gap => best[row, column - gap] - 11 - gap);
                best[row, column] = down.Concat(across).Append(paired).Append(0).Max();
            }
        }

        return best.Cast<int>().Max();
    }
}
