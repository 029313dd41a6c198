using NestedIntervals.Formats;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Tells what strings and numbers that come one after another stand for.</summary>
internal static class LooseValues
{
    private static readonly string[] FileEndings =
    [
        ".gb",
        ".gbk",
        ".gbff",
        ".gff",
        ".gff3",
        ".bed",
        ".txt",
        ".csv",
        ".tsv",
        ".gz",
        ".gen",
        ".cog",
        ".fasta",
        ".unimog",
    ];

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
        if (
            options.HasColumns
            || options.Format
                is not (
                    GeneOrderFormat.Auto
                    or GeneOrderFormat.GeneOrder
                    or GeneOrderFormat.Grimm
                    or GeneOrderFormat.UniMoG
                    or GeneOrderFormat.Crex
                )
        )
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

    /// <summary>A path would otherwise pass for a genome of one gene.</summary>
    public static void RefusePath(PSCmdlet cmdlet, object? value)
    {
        if (
            value is not string { Length: < 1000 } text
            || text.IndexOfAny(['.', '/', '\\', '*']) < 0
            || text.Any(char.IsControl)
        )
            return;
        bool seemsPath =
            !GeneList.IsSeveralGenes(text)
            && (
                text.Contains('*')
                || Array.Exists(FileEndings, ending => text.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            );
        if (seemsPath || IsFile(cmdlet, text))
            throw new GeneOrderException(
                ErrorCode.InvalidGenome,
                $"{Wording.Quote(text)} looks like a path, and a string here is read as genes. Give files to Import-GeneOrder, or as -Path.",
                token: text
            );
    }

    private static bool IsFile(PSCmdlet cmdlet, string text)
    {
        try
        {
            return File.Exists(FilePaths.ResolveLiteral(cmdlet, text));
        }
        catch (GeneOrderException)
        {
            return false;
        }
    }
}
