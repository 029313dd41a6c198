using NestedIntervals.Search.Strains;
using NestedIntervals.Tests.Tolerant;

namespace NestedIntervals.Tests.Strains;

/// <summary>Pieces of gene-order text, from which the tests make strains by hand.</summary>
internal static class Strain
{
    /// <summary>The genes of the backbone from one number to another, as in c1 c2 c3.</summary>
    public static string Core(int first, int last) => Run("c", first, last);

    /// <summary>Some accessory genes, as in a1 a2 a3.</summary>
    public static string Island(string prefix, int genes = 5) => Run(prefix, 1, genes);

    public static string Run(string prefix, int first, int last) =>
        string.Join(" ", Enumerable.Range(first, last - first + 1).Select(number => $"{prefix}{number}"));

    public static string Turned(string genes) =>
        string.Join(" ", Split(genes).Reverse().Select(gene => gene[0] == '-' ? gene[1..] : "-" + gene));

    public static string[] Split(string genes) => genes.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static StrainComparison Compare(params IEnumerable<string> orders) =>
        StrainComparison.Run(Evolution.Read(orders));

    /// <summary>A context that keeps its warnings and lines of information.</summary>
    public static WorkContext Listening(List<string> said) => new() { OnWarning = said.Add, OnInformation = said.Add };
}
