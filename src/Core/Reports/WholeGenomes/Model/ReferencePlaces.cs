using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Intervals;

namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>Consecutive ranks, from 0, which on a circle may pass the origin.</summary>
internal readonly record struct RankRange(int Start, int Size)
{
    public bool Contains(int rank, int geneCount) => (rank - Start + geneCount) % geneCount < Size;
}

/// <summary>Finds the genes and regions of the reference that a user names.</summary>
/// <param name="maps">The genomes, the reference first.</param>
/// <param name="isCircular">Whether a region may pass the origin.</param>
/// <param name="context">Cancellation.</param>
internal sealed class ReferencePlaces(GenomeMap[] maps, bool isCircular, WorkContext context)
{
    /// <summary>How many analysed genes a region that is given by one gene has on each side of it.</summary>
    private const int Surroundings = 10;

    private static readonly Regex Ranks = new(@"^([0-9]{1,9})\.\.([0-9]{1,9})$", RegexOptions.CultureInvariant);

    private readonly GenomeMap reference = maps[0];

    /// <summary>Of all the genomes, since a family's label may come from any of them.</summary>
    private readonly GeneLookup lookup = GeneLookup.Of(maps.Select(map => map.Genome), context);

    private int RankCount => reference.PositionOfRank.Length;

    /// <summary>The rank of the first analysed gene that a name matches.</summary>
    public int Anchor(string name)
    {
        int[] ranks = [.. PositionsOf(name).Select(position => reference.RankAt[position]).Where(rank => rank >= 0)];
        return ranks.Length > 0
            ? ranks[0]
            : throw Refusal(
                $"{Wording.Quote(name)} was set aside as missing, duplicated or excluded, "
                    + "so it cannot be the anchor.",
                name
            );
    }

    public RankRange Region(IReadOnlyList<string> names)
    {
        if (names is [var text] && Ranks.Match(text) is { Success: true } ranks)
            return RangeOf(ranks);
        if (names is [var name] && ChromosomeCalled(name) is { } chromosome)
            return Between(chromosome.First, chromosome.First + chromosome.GeneCount - 1, name);

        int[][] matches = [.. names.Select(PositionsOf)];
        if (matches is [[var only]])
            return Around(only);
        int[] all = [.. matches.SelectMany(positions => positions)];
        var (first, last) =
            !isCircular ? (all.Min(), all.Max())
            : matches.Length == 1 ? ShortestArc(all)
            : (all[0], all[all.Length - 1]);
        return Between(first, last, names[0]);
    }

    private static GeneOrderException Refusal(string message, string token) =>
        new(ErrorCode.InvalidArgument, message, token: token);

    private RankRange RangeOf(Match ranks)
    {
        int first = int.Parse(ranks.Groups[1].Value, CultureInfo.InvariantCulture);
        int last = int.Parse(ranks.Groups[2].Value, CultureInfo.InvariantCulture);
        bool areRanks = Math.Min(first, last) >= 1 && Math.Max(first, last) <= RankCount;
        return areRanks && (isCircular || first <= last)
            ? new RankRange(first - 1, ((last - first + RankCount) % RankCount) + 1)
            : throw Refusal(
                $"{Wording.Quote(ranks.Value)} is not a range of ranks, "
                    + $"which run from 1 to {Wording.Number(RankCount)}.",
                ranks.Value
            );
    }

    /// <summary>A lone chromosome without a name is called 1, which is likelier to mean a gene.</summary>
    private Chromosome? ChromosomeCalled(string name)
    {
        var chromosomes = reference.Genome.Parts;
        return Array.Find(chromosomes, one =>
            one.Name == name && (one.Layout.Name is not null || chromosomes.Length > 1)
        );
    }

    /// <summary>How many analysed genes lie before a position. Ranks rise with positions in the reference.</summary>
    private int RanksBefore(int position) =>
        Array.BinarySearch(reference.PositionOfRank, position) is var found && found >= 0 ? found : ~found;

    private RankRange Between(int first, int last, string name)
    {
        int size = RanksBefore(last + 1) - RanksBefore(first) + (last < first ? RankCount : 0);
        return size > 0
            ? new RankRange(RanksBefore(first) % RankCount, size)
            : throw Refusal("Every gene of that region was set aside as missing, duplicated or excluded.", name);
    }

    private RankRange Around(int position)
    {
        int start = RanksBefore(position) - Surroundings;
        int end = start + (2 * Surroundings) + 1;
        return isCircular
            ? new RankRange(((start % RankCount) + RankCount) % RankCount, Math.Min(RankCount, end - start))
            : new RankRange(Math.Max(0, start), Math.Min(RankCount, end) - Math.Max(0, start));
    }

    /// <summary>The shortest arc over some rising positions leaves out the widest gap between them.</summary>
    private (int First, int Last) ShortestArc(int[] positions)
    {
        int genes = reference.Genome.GeneCount;
        return positions
            .Select((first, index) => (First: first, Last: positions[(index == 0 ? positions.Length : index) - 1]))
            .OrderBy(arc => (arc.Last - arc.First + genes) % genes)
            .First();
    }

    /// <summary>The likeliest gene of a name, or all those that a wildcard matches, in their order.</summary>
    private int[] PositionsOf(string name)
    {
        var table = reference.Genome.Table;
        var positions = Enumerable.Range(0, table.Count);
        var families = lookup.FamiliesOf(name);
        var isMeant = lookup.GenesOf(name);
        var byFamily = positions.ToLookup(table.NameAt, StringComparer.OrdinalIgnoreCase);
        int[] relatives = [.. families.SelectMany(family => byFamily[family])];

        // A gene may have no family, and the id of another genome's gene stands for its family.
        int[] meant = [.. relatives.Union(positions).Where(position => isMeant(table, position))];
        int[] found = meant.Length > 0 ? meant : relatives;
        if (found.Length > 0)
            return name.IndexOfAny(['*', '?', '[']) < 0 ? [found[0]] : [.. found.OrderBy(position => position)];
        throw Refusal(
            families.Count == 0
                ? lookup.DescribeMiss(name)
                : $"The reference, {Wording.Quote(reference.Name)}, has no gene {Wording.Quote(name)}.",
            name
        );
    }
}
