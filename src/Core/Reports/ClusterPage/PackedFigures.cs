using System.IO.Compression;
using System.Text;
using NestedIntervals.Genomes;
using NestedIntervals.Reports.ClusterFigure;

namespace NestedIntervals.Reports.ClusterPage;

/// <summary>
/// The figures of a page, each gzipped and in base64, so that it opens quickly and unpacks only the one that is chosen.
/// </summary>
internal sealed class PackedFigures
{
    /// <summary>Figures are made in the order given until they fill so many bytes.</summary>
    public const long Budget = 6_500_000;

    public const int MostRows = 60;

    /// <summary>So many are drawn in parallel between two looks at the budget.</summary>
    private const int Batch = 64;

    private readonly string?[] packed;
    private readonly bool[] areTooLarge;
    private readonly (string? Given, string Shown)[]?[] names;

    /// <summary>
    /// Draws the groups in order as far as the budget allows. Those after the first <paramref name="wanted"/> may fill
    /// only a third of it.
    /// </summary>
    public PackedFigures(List<Result> groups, int wanted, FigureOptions options, long budget, WorkContext context)
    {
        Options = options with { IsEditable = true, MostRows = MostRows };
        packed = new string?[groups.Count];
        areTooLarge = new bool[groups.Count];
        names = new (string?, string)[groups.Count][];
        long used = 0;
        int count = groups.Count;
        bool HasRoom(int index) => used < (index < wanted ? budget : budget / 3);

        for (int first = 0; first < count && HasRoom(first); first += Batch)
        {
            context.Report("Drawing clusters", Math.Max(used, budget * first / count), budget);
            int size = Math.Min(Batch, count - first);
            Workers.ForEach(size, Workers.CountFor(size, context), context, (_, item, own) =>
                packed[first + item] = Pack(groups[first + item], out names[first + item], own)
            );
            for (int index = first; index < first + size; index++)
            {
                areTooLarge[index] = packed[index] is null;
                if (!HasRoom(index))
                    packed[index] = null;
                used += packed[index]?.Length ?? 0;
            }
        }
    }

    public FigureOptions Options { get; }

    /// <summary>Null if the figure was left out.</summary>
    public string? this[int index] => packed[index];

    /// <summary>Whether a figure was refused as it would be on its own, and not just for the page's budget.</summary>
    public bool IsTooLarge(int index) => areTooLarge[index];

    /// <summary>For each family, the user's label and what the figure calls it. Null if it was never drawn.</summary>
    public (string? Given, string Shown)[]? NamesOf(int index) => names[index];

    private string? Pack(Result group, out (string? Given, string Shown)[]? called, WorkContext context)
    {
        called = null;
        using var bytes = new MemoryStream();
        try
        {
            var figure = new PanelSheet([group], Options, context);
            using var writer = new StreamWriter(
                new GZipStream(bytes, CompressionLevel.Optimal),
                Encoding.ASCII,
                1 << 15
            );
            figure.Write(writer);
            called = [.. group.Families.Select(name => (figure.Names.GivenTo(name), figure.Names.OfFamily(name)))];
        }
        catch (GeneOrderException fault) when (fault.Code == ErrorCode.LimitExceeded)
        {
            // One cluster too large to draw must not cost the reader the others.
            return null;
        }

        return Convert.ToBase64String(bytes.ToArray());
    }
}
