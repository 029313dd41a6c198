using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.Margins;

/// <summary>One fact about the genomes, such as their host, and whether it is a quantity or a category.</summary>
internal sealed class MetadataColumn
{
    /// <summary>Under these headings a number is a name: ST 11 is no nearer to ST 12 than to ST 258.</summary>
    private static readonly Regex NamesByNumber = new(
        @"(^|[^a-z])((cg|wg)?(ml)?st|cc|id|taxid)$|(type|group|clade|lineage|cluster|serovar|batch)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>As the records of sequenced samples have them.</summary>
    private static readonly Regex MissingWords = new(
        "^(unknown|missing|not (applicable|available|collected|provided))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly Dictionary<string, string> cells;

    /// <param name="heading">What the table calls it.</param>
    /// <param name="cells">By genome.</param>
    /// <param name="whole">The column with the rows of genomes that are not drawn. Null if there are no others.</param>
    public MetadataColumn(string heading, Dictionary<string, string> cells, IReadOnlyCollection<string>? whole = null)
    {
        (Heading, this.cells) = (heading, cells);
        whole ??= cells.Values;

        // Beside a plus, a minus is the result of a test.
        bool hasPlus = whole.Contains("+");
        bool IsKnown(string cell) => !IsMissing(cell) || (hasPlus && cell == "-");
        Known = cells
            .Where(cell => IsKnown(cell.Value))
            .ToDictionary(cell => cell.Key, cell => NamePattern.Composed(cell.Value));
        Values = CommonestFirst(whole.Where(IsKnown).Select(NamePattern.Composed));

        List<string> values = [.. Known.Values.Distinct()];
        var numbers = Quantities.Of(Values);
        Numbers = values.TrueForAll(numbers.ContainsKey) ? numbers : null;
        StrayText =
            2 * values.Count(numbers.ContainsKey) > values.Count && !AreNames
                ? values.Find(value => !numbers.ContainsKey(value))
                : null;
    }

    public string Heading { get; }

    /// <summary>The values by genome, without those that are missing.</summary>
    public IReadOnlyDictionary<string, string> Known { get; }

    /// <summary>
    /// The different values of the whole table, commonest first. Colours go by these, so that a value has the same
    /// one in figures of different genomes.
    /// </summary>
    public List<string> Values { get; }

    /// <summary>The number that each of <see cref="Values"/> spells, if all those of the genomes are numbers.</summary>
    public IReadOnlyDictionary<string, double>? Numbers { get; }

    /// <summary>A value that is no number, where most are. It keeps the column off a scale.</summary>
    public string? StrayText { get; }

    /// <summary>Whether the heading is one under which numbers are names.</summary>
    public bool AreNames => NamesByNumber.IsMatch(Heading);

    /// <summary>Whether the values belong on a scale. A column of 0 and 1 says no and yes.</summary>
    public bool IsQuantity =>
        Numbers is not null
        && Numbers.Values.Distinct().Count() > 1
        && Numbers.Values.Any(number => number is not (0 or 1))
        && !(AreNames && Numbers.Values.All(number => number % 1 == 0));

    public static List<string> CommonestFirst(IEnumerable<string> values) =>
        [
            .. values
                .GroupBy(value => value)
                .OrderByDescending(same => same.Count())
                .ThenBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => same.Key),
        ];

    /// <summary>As the table has it, or empty if the genome has no row.</summary>
    public string CellOf(string genome) => cells.TryGetValue(genome, out string? cell) ? cell : "";

    private static bool IsMissing(string cell) => Fields.IsMissing(cell) || MissingWords.IsMatch(cell);
}
