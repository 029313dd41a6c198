namespace NestedIntervals.PowerShell.Output;

/// <summary>Writes several files into a folder, which is made if need be.</summary>
internal static class OutputFolder
{
    /// <summary>Nothing is written until every file has its place.</summary>
    public static void Write(
        PSCmdlet cmdlet,
        string folder,
        IEnumerable<(string Name, Action<TextWriter> Write)> files,
        bool noClobber,
        bool force
    )
    {
        if (!Directory.Exists(folder) && !Makes(cmdlet, folder))
            return;
        var prepared = files
            .Select(file => (OutputFile.Prepare(cmdlet, Path.Combine(folder, file.Name), noClobber, force), file.Write))
            .ToList();
        foreach (var (output, write) in prepared)
        {
            using var file = output;
            file?.Write(write);
            file?.Commit();
        }
    }

    /// <summary>Refuses a file before any work is done.</summary>
    public static void Check(string folder)
    {
        if (File.Exists(folder.TrimEnd(Path.DirectorySeparatorChar)))
            throw new GeneOrderException(
                ErrorCode.FileUnwritable,
                "This is a file. Name a folder, which gets several files.",
                folder
            );
    }

    private static bool Makes(PSCmdlet cmdlet, string folder)
    {
        try
        {
            return cmdlet.ShouldProcess(folder, "Make folder, and write files in it")
                && Directory.CreateDirectory(folder).Exists;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new GeneOrderException(
                ErrorCode.FileUnwritable,
                $"The folder cannot be made. {fault.Message}",
                folder,
                inner: fault
            );
        }
    }
}
