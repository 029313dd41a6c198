using System.IO.Compression;
using System.Text;

namespace NestedIntervals.Tests.Formats;

/// <summary>Some files, both in a folder and in a zip archive beside it, which go when the test is done.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("nested-intervals");

    public ScratchFolder(params (string Name, string Text)[] files)
    {
        using var archive = ZipFile.Open(Zip, ZipArchiveMode.Create);
        Directory.CreateDirectory(Folder);
        foreach (var (name, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
            File.WriteAllBytes(
                this[name],
                name.EndsWith(".gz", StringComparison.Ordinal) ? Input.Gzip(text) : Encoding.UTF8.GetBytes(text)
            );
            archive.CreateEntryFromFile(this[name], name);
        }
    }

    public string Folder => Path.Combine(root.FullName, "files");

    public string Zip => Folder + ".zip";

    public string this[string name] => Path.GetFullPath(Path.Combine(Folder, name));

    public void Dispose() => root.Delete(recursive: true);
}
