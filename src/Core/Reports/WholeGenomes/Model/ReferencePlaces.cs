using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Clusters;

namespace NestedIntervals.Reports;

/// <summary>Consecutive ranks, from 0, which on a circle may pass the origin.</summary>
internal readonly record struct RankRange(int Start, int Size)
{
    public bool Contains(int rank, int geneCount) => (rank - Start + geneCount) % geneCount < Size;
}

/// <summary>Finds the genes and regions of the reference that a user names.</summary>
internal static class ReferencePlaces
{
    /// <summary>How many analysed genes a region that is given by one gene has on each side of it.</summary>
    private const int Surroundings = 10;

    public static int Anchor(string name, GenomeMap reference) =>
        reference.RankAt[PositionOf(name, reference)] is >= 0 and int rank
            ? rank
            : throw Refusal(
                $"{Wording.Quote(name)} was set aside, since some genome lacks or repeats it, so it cannot be the anchor.",
                name
            );

    public static RankRange Region(IReadOnlyList<string> names, GenomeMap reference, bool isCircular)
    {
        int genes = reference.PositionOfRank.Length;
        if (names is [var text] && Regex.Match(text, @"^([0-9]{1,9})\.\.([0-9]{1,9})$") is { Success: true } ranks)
        {
            int first = int.Parse(ranks.Groups[1].Value, CultureInfo.InvariantCulture),
                last = int.Parse(ranks.Groups[2].Value, CultureInfo.InvariantCulture);
            return Math.Min(first, last) >= 1 && Math.Max(first, last) <= genes && (isCircular || first <= last)
                ? new RankRange(first - 1, ((last - first + genes) % genes) + 1)
                : throw Refusal(
                    $"{Wording.Quote(text)} is not a range of ranks, which run from 1 to {Wording.Number(genes)}.",
                    text
                );
        }

        // Ranks rise with positions in the reference, so this counts the analysed genes before a position.
        int RankFrom(int position) =>
            Array.BinarySearch(reference.PositionOfRank, position) is var found && found >= 0 ? found : ~found;
        RankRange Between(int first, int last) =>
            RankFrom(last + 1) - RankFrom(first) + (last < first ? genes : 0) is > 0 and int size
                ? new RankRange(RankFrom(first) % genes, size)
                : throw Refusal(
                    "Every gene of that region was set aside, since some genome lacks or repeats it.",
                    names[0]
                );

        if (
            names.Count == 1
            && Array.Find(reference.Genome.Parts, part =>
                part.Name == names[0] && (part.Layout.Name is not null || reference.Genome.Parts.Length > 1)
            )
                is { } chromosome
        )
            return Between(chromosome.First, chromosome.First + chromosome.GeneCount - 1);
        int[] positions = [.. names.Select(name => PositionOf(name, reference))];
        if (positions.Length > 1)
            return isCircular
                ? Between(positions[0], positions[positions.Length - 1])
                : Between(positions.Min(), positions.Max());

        int start = RankFrom(positions[0]) - Surroundings,
            end = start + (2 * Surroundings) + 1;
        return isCircular
            ? new RankRange(((start % genes) + genes) % genes, Math.Min(genes, end - start))
            : new RankRange(Math.Max(0, start), Math.Min(genes, end) - Math.Max(0, start));
    }

    /// <summary>A shared name goes before a symbol or an id.</summary>
    private static int PositionOf(string name, GenomeMap reference)
    {
        var table = reference.Genome.Table;
        var positions = Enumerable.Range(0, table.Count);
        return positions
            .Where(position => table.NameAt(position).Equals(name, StringComparison.OrdinalIgnoreCase))
            .Concat(positions.Where(position => GeneNames.IsCalled(table, position, name)))
            .Select(position => (int?)position)
            .FirstOrDefault()
            ?? throw Refusal(
                $"The reference, {Wording.Quote(reference.Name)}, has no gene {Wording.Quote(name)}.",
                name
            );
    }

    private static GeneOrderException Refusal(string message, string token) =>
        new(ErrorCode.InvalidArgument, message, token: token);
}
