using System.Text.RegularExpressions;
using NestedIntervals.Rearrangements;
using NestedIntervals.Rearrangements.Scenarios;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Scenario;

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

        // A place is coded as a gene is, and the gene's own sign turns it round.
        static int PlaceIn(int[] place, int code) => place[RankOf(code)] ^ (code & 1);
        bool StayTogether(int left, int right) =>
            places.TrueForAll(place => SignedOrder.Follows(PlaceIn(place, left), PlaceIn(place, right)));

        cellOf = new int[first.Length];
        for (int position = 1; position < first.Length; position++)
        {
            var (left, right) = (first[position - 1], first[position]);
            bool isJoined = first.Length > MostGenesOneByOne && StayTogether(left, right);
            cellOf[RankOf(right)] = cellOf[RankOf(left)] + (isJoined ? 0 : 1);
        }

        Limits.Check(cellOf.Max() + 1, MostCells, "stretches of genes in a row of a figure");
        HasShortNames = Array.Exists(first, code => Trna.IsMatch(pair.LabelOf(code)));
    }

    public bool HasShortNames { get; }

    /// <summary>A gene's code is twice its rank, plus 1 if it is turned over.</summary>
    public static int RankOf(int code) => code >> 1;

    public List<Cell> Row(int[] order)
    {
        List<Cell> row = [];
        double left = 0;
        foreach (var genes in order.GroupBy(code => cellOf[RankOf(code)]))
        {
            int[] codes = [.. genes];
            string label = LabelOf(codes);
            int strands = codes.Sum(code => pair.IsReversed(code) ? -1 : 1);
            int direction = Math.Abs(strands) == codes.Length ? Math.Sign(strands) : 0;
            double right = left + Math.Ceiling(LabelFont.WidthOf(label) + Padding);
            row.Add(new Cell(genes.Key, codes, label, direction, left, right));
            left = right;
        }

        return row;
    }

    private string LabelOf(int[] codes) =>
        codes.Length <= 2
            ? string.Join(" ", codes.Select(Name))
            : $"{Name(codes[0])} {Font.Ellipsis} {Name(codes[codes.Length - 1])} ({Wording.Number(codes.Length)})";

    private string Name(int code) => LabelFont.Fit(Trna.Replace(pair.LabelOf(code), ""), WidestName);

    /// <summary>An arrow in one row. Its direction is 0 if its genes lie on both strands.</summary>
    internal sealed record Cell(int Number, int[] Codes, string Label, int Direction, double Left, double Right)
    {
        /// <summary>Its first gene, which stands for all.</summary>
        public int Rank => RankOf(Codes[0]);
    }
}
