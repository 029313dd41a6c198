namespace NestedIntervals.PowerShell.Input;

/// <summary>Turns PowerShell's paths, with their drives and wildcards, into the file system's.</summary>
internal static class FilePaths
{
    /// <summary>The path of what Get-Item or Resolve-Path gives. Null for anything else.</summary>
    public static string? Of(object? item) =>
        Values.Unwrap(item) switch
        {
            FileSystemInfo file => file.FullName,
            PathInfo resolved => resolved.Path,
            _ => null,
        };

    public static string ResolveLiteral(PSCmdlet cmdlet, string path, ErrorCode code = ErrorCode.FileNotFound)
    {
        try
        {
            string resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(
                path,
                out var provider,
                out _
            );
            return provider.Name == "FileSystem"
                ? Path.GetFullPath(resolved)
                : throw new GeneOrderException(
                    code,
                    $"This is a path of the {provider.Name} provider, and not a file.",
                    path
                );
        }
        catch (Exception fault) when (IsPathFault(fault))
        {
            throw new GeneOrderException(code, fault.Message, path, inner: fault);
        }
    }

    /// <summary>
    /// The files that a pattern matches, in the same order on every system. A file named a[1].txt matches itself.
    /// Folders count only if no file does.
    /// </summary>
    public static List<string> Resolve(PSCmdlet cmdlet, string pattern)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(pattern) && pattern.IndexOf('`') < 0)
            return [ResolveLiteral(cmdlet, pattern)];
        if (
            pattern.IndexOfAny(['*', '?']) < 0
            && ResolveLiteral(cmdlet, pattern) is var literal
            && (File.Exists(literal) || Directory.Exists(literal))
        )
            return [literal];
        try
        {
            var matches = cmdlet.GetResolvedProviderPathFromPSPath(pattern, out var provider);
            List<string> all =
            [
                .. matches
                    .Where(_ => provider.Name == "FileSystem")
                    .OrderBy(match => match, StringComparer.OrdinalIgnoreCase)
                    .ThenBy(match => match, StringComparer.Ordinal),
            ];
            return all.FindAll(match => !Directory.Exists(match)) is [_, ..] files ? files
                : all.Count > 0 ? all
                : throw new GeneOrderException(ErrorCode.FileNotFound, "No file matches.", pattern);
        }
        catch (Exception fault) when (IsPathFault(fault))
        {
            throw new GeneOrderException(
                ErrorCode.FileNotFound,
                $"No file matches. {fault.Message}",
                pattern,
                inner: fault
            );
        }
    }

    public static string ResolveOne(PSCmdlet cmdlet, string pattern) =>
        Resolve(cmdlet, pattern) is var files && files.Count == 1
            ? files[0]
            : throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"One file is needed, and {Wording.Number(files.Count)} match.",
                pattern
            );

    private static bool IsPathFault(Exception fault) =>
        fault
            is SessionStateException
                or ProviderInvocationException
                or WildcardPatternException
                or ArgumentException
                or NotSupportedException
                or IOException
                or UnauthorizedAccessException;
}
