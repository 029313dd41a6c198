using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// A table keeps the pseudogenes that do not count for a family in a row of their own, such as 'trpA (pseudogene)'. So
/// other programs do not count them either.
/// </summary>
internal static class PseudogeneRows
{
    private const string Mark = " (pseudogene)";

    public static string NameRow(GeneTable genes, int position) =>
        genes.IsBrokenAt(position) ? genes.NameAt(position) + Mark : genes.NameAt(position);

    /// <summary>Gives the genes that are named after such rows their family's name, and marks them as broken.</summary>
    public static GeneTable Restore(GeneTable genes)
    {
        static bool IsMarked(string name) => name.Length > Mark.Length && name.EndsWith(Mark, StringComparison.Ordinal);
        static string FamilyOf(string name) => IsMarked(name) ? name.Substring(0, name.Length - Mark.Length) : name;
        if (genes.Names is not { } names || !Array.Exists(names, IsMarked))
            return genes;
        return genes.Renamed(Array.ConvertAll(names, FamilyOf)) with
        {
            Pseudogenes = [.. names.Select((name, position) => IsMarked(name) || genes.IsPseudogeneAt(position))],
            PseudogenesAreBroken = true,
        };
    }
}
