using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>A cluster's families in order, with what its loci most often call them. O(genes of all loci).</summary>
internal sealed class ClusterWording
{
    /// <summary>Gathers the words.</summary>
    /// <param name="genomes">The genomes.</param>
    /// <param name="numbers">The families, in the order in which to list them.</param>
    /// <param name="loci">The positions of each locus's members in its genome.</param>
    public ClusterWording(
        NumberedGenomes genomes,
        FamilySet numbers,
        IEnumerable<(int Genome, List<int> Positions)> loci
    )
    {
        Numbers = numbers;
        Dictionary<int, FamilyWords> words = [];
        foreach (var (genome, positions) in loci)
        {
            var table = genomes.Orders[genome].Table;
            bool hasWords = table.Symbols is not null || table.Products is not null || table.NamesAreSymbols;
            for (int index = 0; index < positions.Count && (hasWords || words.Count < numbers.All.Length); index++)
            {
                int family = SignedNumber.Magnitude(genomes.Signed[genome][positions[index]]);
                if (!words.TryGetValue(family, out var own))
                    words.Add(family, own = new FamilyWords(table.NameAt(positions[index])));
                own.Add(table, positions[index]);
            }
        }

        Families = Array.ConvertAll(numbers.All, family => words[family].Name);
        Core = numbers.Core == numbers.All ? Families : Array.ConvertAll(numbers.Core, family => words[family].Name);
        Labels = Array.ConvertAll(numbers.All, family => words[family].Label);
        Products = Array.ConvertAll(numbers.All, family => words[family].Product ?? "");
    }

    public FamilySet Numbers { get; }

    public string[] Families { get; }

    public string[] Core { get; }

    public string[] Labels { get; }

    public string[] Products { get; }

    /// <summary>The labels in one line, the optional ones in square brackets.</summary>
    public string Label
    {
        get
        {
            HashSet<int> core = [.. Numbers.Core];
            return string.Join(
                " ",
                Labels.Zip(Numbers.All, (label, family) => core.Contains(family) ? label : $"[{label}]")
            );
        }
    }
}
