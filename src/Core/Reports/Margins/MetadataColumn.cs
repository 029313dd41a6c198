using System.Globalization;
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
    private static readonly Regex Thousands = new(@"^[-+]?[1-9][0-9]{0,2}([, '][0-9]{3})+(\.[0-9]+)?$");

    private readonly Dictionary<string, string> cells;

    /// <param name="heading">What the table calls it.</param>
    /// <param name="cells">By genome.</param>
    public MetadataColumn(string heading, Dictionary<string, string> cells)
    {
        (Heading, this.cells) = (heading, cells);

        // Beside a plus, a minus is the result of a test.
        bool hasPlus = cells.ContainsValue("+");
        Known = cells
            .Where(cell => !Fields.IsMissing(cell.Value) || (hasPlus && cell.Value == "-"))
            .ToDictionary(cell => cell.Key, cell => NamePattern.Composed(cell.Value));
        Numbers = NumbersOf([.. Known.Values.Distinct()]);
    }

    public string Heading { get; }

    /// <summary>The values by genome, without those that are missing.</summary>
    public IReadOnlyDictionary<string, string> Known { get; }

    /// <summary>The number that each value spells, if all do.</summary>
    public IReadOnlyDictionary<string, double>? Numbers { get; }

    /// <summary>Whether the values belong on a scale. A column of 0 and 1 says no and yes.</summary>
    public bool IsQuantity =>
        Numbers is not null
        && Numbers.Values.Distinct().Count() > 1
        && Numbers.Values.Any(number => number is not (0 or 1))
        && !(NamesByNumber.IsMatch(Heading) && Numbers.Values.All(number => number % 1 == 0));

    /// <summary>As the table has it, or empty if the genome has no row.</summary>
    public string CellOf(string genome) => cells.TryGetValue(genome, out string? cell) ? cell : "";

    /// <summary>
    /// A comma parts thousands if it can in every value, and is otherwise a decimal mark. A legend shows the values as
    /// they were written, so it is true either way.
    /// </summary>
    private static Dictionary<string, double>? NumbersOf(List<string> values)
    {
        bool hasDecimalComma = values.Exists(value => value.Contains(',') && !Thousands.IsMatch(value));
        Dictionary<string, double> numbers = [];
        foreach (string value in values)
        {
            string plain = Typography.WithPlainDashes(value).TrimEnd('%', ' ');
            if (hasDecimalComma)
                plain = plain.Replace(',', '.');
            else if (Thousands.IsMatch(plain))
                plain = Regex.Replace(plain, "[, ']", "");
            bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
            if (!isNumber || double.IsNaN(number) || double.IsInfinity(number))
                return null;
            numbers.Add(value, number);
        }

        return numbers;
    }
}
