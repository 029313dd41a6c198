namespace NestedIntervals.PowerShell.Input;

/// <summary>Finds the paths among strings that would otherwise pass for genes.</summary>
internal static class LoosePaths
{
    private const int LongestPath = 1000;

    private static readonly char[] Separators = ['/', '\\'];
    private static readonly string[] FileEndings =
        ".gb .gbk .gbff .gff .gff3 .bed .txt .csv .tsv .gz .gen .cog .fasta .unimog".Split(' ');

    /// <summary>
    /// Whether each value names a folder. Folders are often named for genes, so a cmdlet that may be meant to make one
    /// genome takes several bare words for its genes.
    /// </summary>
    public static bool AreFolders(PSCmdlet cmdlet, List<object?> values, bool makesOneGenome) =>
        (!makesOneGenome || values.Count == 1 || values.Exists(HasSeparator))
        && values.TrueForAll(value => IsFolder(cmdlet, value));

    public static bool IsFolder(PSCmdlet cmdlet, object? value) => Directory.Exists(Resolve(cmdlet, value));

    /// <summary>
    /// Refuses values of which one is a path. Only the first has to look like one, and need not exist.
    /// </summary>
    public static void Refuse(PSCmdlet cmdlet, List<object?> values)
    {
        bool IsFile(object? value) => File.Exists(Resolve(cmdlet, value));
        bool IsPath(object? value) =>
            (HasSeparator(value) || HasFileEnding(value)) && (IsFile(value) || IsFolder(cmdlet, value));
        bool startsWithPath =
            LooksLikePath(values[0], isAlone: values.Count == 1)
            || (values[0] is string first && first.Contains('.') && IsFile(first));
        if ((startsWithPath ? values[0] : values.Find(IsPath)) is string path)
            throw new GeneOrderException(
                ErrorCode.InvalidGenome,
                $"{Wording.Quote(path)} looks like a path, and a string here is read as genes unless all are folders "
                    + "that exist. Give files to Import-GeneOrder, or as -Path.",
                token: path
            );
    }

    private static bool LooksLikePath(object? value, bool isAlone) =>
        value is string { Length: < LongestPath } text
        && !GeneList.IsSeveralGenes(text)
        && (text.Contains('*') || HasFileEnding(text) || (isAlone && HasSeparator(text)));

    private static bool HasSeparator(object? value) => value is string text && text.IndexOfAny(Separators) >= 0;

    private static bool HasFileEnding(object? value) =>
        value is string text
        && text.Contains('.')
        && Array.Exists(FileEndings, ending => text.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null for a value that can be no path.</summary>
    private static string? Resolve(PSCmdlet cmdlet, object? value)
    {
        if (value is not string { Length: < LongestPath } text || text.Trim() == "" || text.Any(char.IsControl))
            return null;
        try
        {
            return FilePaths.ResolveLiteral(cmdlet, text);
        }
        catch (GeneOrderException)
        {
            return null;
        }
    }
}
