using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;
using NestedIntervals.Tuning;

namespace NestedIntervals.PowerShell.Input;

/// <summary>A list whose items are the genes of one genome: numbers, names or <see cref="Gene"/> objects.</summary>
internal static class GeneList
{
    public static bool IsGene(object? item) =>
        item
            is int
                or string
                or long
                or short
                or sbyte
                or byte
                or ushort
                or uint
                or ulong
                or double
                or float
                or decimal
                or char
                or Gene;

    /// <summary>Whether a value is text of several genes, and so a genome by itself.</summary>
    public static bool IsSeveralGenes(object? item) =>
        item is string text && text.Trim().Any(c => char.IsWhiteSpace(c) || c == ',');

    /// <summary>
    /// The list as an array if it holds only integers, which then need no look-up by name. A copy, unless it may be
    /// borrowed.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public static int[]? AsNumbers(IEnumerable list, bool mayBorrow)
    {
        // The runtime lets a uint[] pass for an int[].
        if (list.GetType() == typeof(int[]))
            return (int[])(mayBorrow ? list : ((int[])list).Clone());
        if (list is List<int> typed)
            return [.. typed];
        if (list is not IList items)
            return null;
        int[] numbers = new int[items.Count];
        for (int index = 0; index < numbers.Length; index++)
        {
            switch (Values.Unwrap(items[index]))
            {
                case int number:
                    numbers[index] = number;
                    break;
                case long number when number == (int)number:
                    numbers[index] = (int)number;
                    break;
                default:
                    return null;
            }
        }

        return numbers;
    }

    /// <summary>The list in gene-order syntax, with quotes wherever a name would not be read as one gene.</summary>
    public static string AsText(List<object?> genes, string genome, WorkContext context)
    {
        var text = new StringBuilder();
        for (int index = 0; index < genes.Count; index++)
        {
            context.PollAt(index);
            text.Append(Token(genes[index]) ?? throw NotAGene(genes[index], index, genome)).Append(' ');
        }

        return text.ToString();
    }

    private static string? Token(object? item)
    {
        if (item is Gene gene)
            return Token(gene.IsReversed ? "-" : "", gene.Name);
        string text = Typography.WithPlainDashes(Values.Text(item).Trim());
        if (
            !IsGene(item)
            || text is "" or "-" or "+"
            || (item is double or float or decimal && !text.TrimStart('-').All(char.IsDigit))
        )
            return null;
        return Tokenizer.IsTerminator(text) ? text
            : text[0] is '-' or '+' ? Token(text.Substring(0, 1), text.Substring(1))
            : Token("", text);
    }

    private static string Token(string sign, string name) =>
        sign + (Tokenizer.IsPlain(name) ? name : QuotedName.Quote(name));

    private static GeneOrderException NotAGene(object? item, int index, string genome)
    {
        string what = IsGene(item) ? Wording.Quote(Values.Text(item)) : Values.Describe(item);
        return new(
            ErrorCode.InvalidGenome,
            $"Item {Wording.Number(index + 1)} of {genome} is {what}, "
                + "which is neither a whole number nor a gene's name.",
            token: Values.Text(item)
        );
    }
}
