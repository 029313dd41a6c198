using System.Collections;
using System.Text.RegularExpressions;
using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Views;

/// <summary>
/// Text for the format views, which is why it is public. It also serves objects that came through a job.
/// </summary>
public static class Display
{
    private const int MostLines = 2;
    private const int MostLabelLines = 3;
    private const int UsualWidth = 80;

    /// <summary>
    /// A list in the last column of a table: broken between items, and without its middle if it is long.
    /// </summary>
    /// <param name="items">The list. Only the items near its ends are read.</param>
    /// <param name="usedWidth">The characters that the other columns take.</param>
    public static string List(object? items, int usedWidth) =>
        Values.Unwrap(items) is IList list ? Fit(list, usedWidth, MostLines) : Wording.OneLine(Values.Text(items));

    /// <summary>A label in the last column of a table, as <see cref="List"/> shows its words.</summary>
    public static string Words(object? label, int usedWidth) =>
        Fit(Values.Text(label).Split(' '), usedWidth, MostLabelLines);

    /// <summary>A name in a column, broken at its blanks and after its underscores.</summary>
    public static string Name(object? name, int width) =>
        string.Join(
            "\n",
            Regex
                .Matches(
                    Wording.OneLine(Values.Text(name)),
                    $@"(?! )(.{{1,{Wording.Digits(width)}}}((?= )|$|(?<=_))|.{{{Wording.Digits(width)}}})"
                )
                .Cast<Match>()
        );

    /// <summary>A locus's chromosome, with its bases, or else with its genes' numbers.</summary>
    public static string Place(PSObject locus, int width)
    {
        string Of(string property) => Values.Text(Values.Property(locus, property));
        string chromosome = Wording.OneLine(Of("Chromosome")),
            bases = $"{Of("StartPosition")}-{Of("EndPosition")}";
        return bases == "-"
                ? Name($"{(chromosome == "1" ? "" : chromosome + ", ")}genes {Of("First")}-{Of("Last")}", width)
            : chromosome.Length + bases.Length < width ? $"{chromosome}:{bases}"
            : $"{Name(chromosome, width - 1)}:\n{bases}";
    }

    /// <summary>A genome's chromosomes, as in '2 linear'.</summary>
    public static string Shape(object? genome)
    {
        var chromosomes = GeneOrderConverter.Restore(Values.Unwrap(genome))?.Parts ?? [];
        int circles = chromosomes.Count(chromosome => chromosome.IsCircular);
        string shape =
            circles == 0 ? "linear"
            : circles == chromosomes.Length ? "circular"
            : "mixed";
        return $"{Wording.Digits(chromosomes.Length)} {shape}";
    }

    /// <summary>A tree as indented text, or what is left of it in a copy.</summary>
    public static string Outline(object? tree) =>
        Values.Unwrap(tree) is IntervalTree live ? live.ToOutline() : Values.Text(tree);

    private static string Fit(IList list, int usedWidth, int mostLines)
    {
        int room = ConsoleWidth() - usedWidth - 1;
        var names = new LazyList<string>(list.Count, index => Values.Text(list[index]));
        for (int shown = Math.Min(list.Count, room * mostLines / 2); ; shown -= 1 + (shown / 8))
        {
            var lines = Wording.Wrap(names.Abbreviate(shown), line => line.Length <= room);
            if (lines.Count <= mostLines || shown <= 1)
                return string.Join("\n", lines);
        }
    }

    internal static int ConsoleWidth()
    {
        try
        {
            return Math.Max(UsualWidth, Console.WindowWidth);
        }
        catch (Exception fault)
            when (fault is IOException or InvalidOperationException or PlatformNotSupportedException)
        {
            // A job or a remote session has no console.
            return UsualWidth;
        }
    }
}
