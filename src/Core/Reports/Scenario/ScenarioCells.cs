using System.Text.RegularExpressions;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.Reports;

/// <summary>
/// The arrows of a scenario's rows. Each is a gene or, in a long genome, a stretch that no step cuts, and is as wide as
/// its label in every row.
/// </summary>
internal sealed class ScenarioCells
{
    public static readonly Font LabelFont = new(11, IsItalic: true);

    private const int MostGenesOneByOne = 60;
    private const int MostCells = 400;
    private const double WidestName = 110;
    private const double Padding = 13;

    private static readonly Regex Trna = new("^trn(?=[A-Z][0-9]?$)", RegexOptions.CultureInvariant);

    private readonly ScenarioPair pair;

    /// <summary>For each rank, the number of its cell.</summary>
    private readonly int[] cellOf;

    public ScenarioCells(ScenarioPair pair, List<int[]> orders)
    {
        this.pair = pair;
        int[] first = orders[0];
        var places = orders.ConvertAll(order => SignedOrder.Inverse(order));
        bool StayTogether(int left, int right) =>
            places.TrueForAll(place =>
                SignedOrder.Follows(place[left >> 1] ^ (left & 1), place[right >> 1] ^ (right & 1))
            );
        cellOf = new int[first.Length];
        for (int position = 1; position < first.Length; position++)
            cellOf[first[position] >> 1] =
                cellOf[first[position - 1] >> 1]
                + (first.Length > MostGenesOneByOne && StayTogether(first[position - 1], first[position]) ? 0 : 1);
        Limits.Check(cellOf.Max() + 1, MostCells, "stretches of genes in a row of a figure");
        HasShortNames = Array.Exists(first, code => Trna.IsMatch(pair.NameOf(code)));
    }

    public bool HasShortNames { get; }

    public List<Cell> Row(int[] order)
    {
        List<Cell> row = [];
        double left = 0;
        foreach (var genes in order.GroupBy(code => cellOf[code >> 1]))
        {
            int[] codes = [.. genes];
            string label =
                codes.Length == 1 ? Name(codes[0])
                : codes.Length == 2 ? $"{Name(codes[0])} {Name(codes[1])}"
                : $"{Name(codes[0])} {Font.Ellipsis} {Name(codes[codes.Length - 1])} ({Wording.Number(codes.Length)})";
            int strands = codes.Sum(code => pair.IsReversed(code) ? -1 : 1);
            row.Add(
                new Cell(
                    genes.Key,
                    codes,
                    label,
                    Math.Abs(strands) == codes.Length ? Math.Sign(strands) : 0,
                    left,
                    left += Math.Ceiling(LabelFont.WidthOf(label) + Padding)
                )
            );
        }

        return row;
    }

    private string Name(int code) => LabelFont.Fit(Trna.Replace(pair.NameOf(code), ""), WidestName);

    /// <summary>An arrow in one row. Its direction is 0 if its genes lie on both strands.</summary>
    internal sealed record Cell(int Number, int[] Codes, string Label, int Direction, double Left, double Right);
}
