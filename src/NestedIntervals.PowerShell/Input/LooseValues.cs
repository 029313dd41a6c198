using NestedIntervals.Formats;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Tells what strings and numbers that come one after another stand for.</summary>
internal static class LooseValues
{
    /// <summary>
    /// Whether they are the lines of one text. A header such as '>human' is nothing without the lines after it.
    /// </summary>
    public static bool HaveLoneHeader(List<object?> values) =>
        values.Exists(value =>
            value is string line && line.TrimStart() is ['>', ..] && line.Trim().IndexOfAny(['\n', '\r']) < 0
        );

    /// <summary>Whether they are the lines of a table or an annotation.</summary>
    public static bool AreOtherFormat(List<object?> values, ReadOptions options, WorkContext context)
    {
        bool mayBeOrders =
            options.Format
            is GeneOrderFormat.Auto
                or GeneOrderFormat.GeneOrder
                or GeneOrderFormat.Grimm
                or GeneOrderFormat.UniMoG
                or GeneOrderFormat.Crex;
        if (options.HasColumns || !mayBeOrders)
            return true;
        if (
            options.Format != GeneOrderFormat.Auto
            || values.Count < 2
            || !values.Exists(value => value is string line && line.Any(char.IsLetter))
        )
            return false;
        string text = AsLines(values);
        using var source = TextSource.Of(text, context);
        return GenomeFormats.Claimants(source, options).FirstOrDefault() switch
        {
            null or { Read.Name: GeneOrderFormat.GeneOrder or GeneOrderFormat.Iags } => false,
            { Read.Name: GeneOrderFormat.Bed or GeneOrderFormat.MCScanX } => text.Contains('\t'),
            _ => true,
        };
    }

    /// <summary>
    /// Whether each is a genome. Single words are the genes of one, unless they are all the same gene.
    /// </summary>
    public static bool AreGenomes(List<object?> values) =>
        values.Exists(GeneList.IsSeveralGenes)
        || values.TrueForAll(value =>
            value is string word
            && word.TrimStart('-', '+')
                .Equals((values[0] as string)?.TrimStart('-', '+'), StringComparison.OrdinalIgnoreCase)
        );

    public static string AsLines(List<object?> values) => string.Join("\n", values.Select(Values.Text));
}
