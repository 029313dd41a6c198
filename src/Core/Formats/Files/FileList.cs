namespace NestedIntervals.Formats.Files;

/// <summary>A file to read, or the fault that stands in its place, so that faults too come in order.</summary>
/// <param name="File">The file.</param>
/// <param name="IsFound">Whether it was found in a folder or an archive, and not named by the user.</param>
/// <param name="Fault">Why there is nothing to read.</param>
internal sealed record FileRequest(InputFile File, bool IsFound, GeneOrderException? Fault = null)
{
    public FileRequest(string path, GeneOrderException? fault = null)
        : this(new InputFile(path), IsFound: false, fault) { }
}

/// <summary>Turns the paths of one import into files, by looking into folders and zip archives.</summary>
internal sealed class FileList(ReadOptions options, WorkContext context)
{
    private readonly List<ZipFolder> archives = [];

    /// <summary>A recursive listing gives a folder, and then the files in it. They are read once.</summary>
    private readonly HashSet<string> found = new(StringComparer.Ordinal);

    public List<FileRequest> Expand(IEnumerable<FileRequest> requests) => [.. requests.SelectMany(Expand)];

    public void CloseArchives()
    {
        archives.ForEach(archive => archive.Dispose());
        archives.Clear();
    }

    private List<FileRequest> Expand(FileRequest request)
    {
        context.Poll();
        string path = request.File.Path;
        try
        {
            if (request.Fault is null && Directory.Exists(path))
                return [.. new GenomeFolder(path, options, context).OnDisk().Where(file => found.Add(file.File.Path))];
            if (request.Fault is not null || !ZipFolder.IsArchive(path))
                return found.Contains(path) ? [] : [request];
            var archive = new ZipFolder(path);
            archives.Add(archive);
            return new GenomeFolder(path, options, context).InArchive(archive);
        }
        catch (GeneOrderException fault)
        {
            return [request with { Fault = fault }];
        }
    }
}
