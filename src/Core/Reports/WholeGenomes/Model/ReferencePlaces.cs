using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports;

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

    private int RankCount => reference.PositionOfRank.Length;

    /// <summary>The rank of the first analysed gene that a name matches.</summary>
    public int Anchor(string name)
    {
        int[] ranks = [.. PositionsOf(name).Select(position => reference.RankAt[position]).Where(rank => rank >= 0)];
        return ranks.Length > 0
            ? ranks[0]
            : throw Refusal(
                $"{Wording.Quote(name)} was set aside, since some genome lacks or repeats it, "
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

    private static IEnumerable<int> PositionsIn(GeneTable table) => Enumerable.Range(0, table.Count);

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
            : throw Refusal("Every gene of that region was set aside, since some genome lacks or repeats it.", name);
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

    /// <summary>The first gene that has just this name, or else all those that its wildcards match.</summary>
    private int[] PositionsOf(string name)
    {
        var pattern = new NamePattern(name);
        if (Matching(pattern.IsLiterally).Take(1).ToArray() is { Length: > 0 } literal)
            return literal;
        if (Matching(pattern.IsMatch).Distinct().OrderBy(position => position).ToArray() is { Length: > 0 } matches)
            return matches;
        var table = reference.Genome.Table;
        throw Refusal(
            $"The reference, {Wording.Quote(reference.Name)}, has no gene {Wording.Quote(name)}. "
                + pattern.Suggest(PositionsIn(table).SelectMany(position => GeneNaming.NamesOf(table, position))),
            name
        );
    }

    /// <summary>
    /// Lazily: matches by family, then by a gene's own names, then by its relatives', from which a label may come.
    /// </summary>
    private IEnumerable<int> Matching(Func<string, bool> matches)
    {
        var own = reference.Genome.Table;
        IEnumerable<int> OfFamilies(Func<string, bool> isWanted) =>
            PositionsIn(own).Where(position => own.NameAt(position) != Gene.NoFamily && isWanted(own.NameAt(position)));
        IEnumerable<int> Called(GeneTable table) =>
            PositionsIn(table).Where(position => GeneNaming.NamesOf(table, position).Any(matches));

        foreach (int position in OfFamilies(matches).Concat(Called(own)))
            yield return position;
        var families = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var table in maps.Skip(1).Select(map => map.Genome.Table))
        {
            context.Poll();
            families.UnionWith(Called(table).Select(table.NameAt));
        }

        foreach (int position in OfFamilies(families.Contains))
            yield return position;
    }
}
