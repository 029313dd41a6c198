using System.Text;

namespace NestedIntervals.Tests.Formats;

/// <summary>A file in a folder of its own, which goes when the test is done.</summary>
internal sealed class ScratchFile : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("nested-intervals");

    public ScratchFile(string name, string text)
        : this(name, Encoding.UTF8.GetBytes(text)) { }

    public ScratchFile(string name, byte[] bytes)
    {
        Path = System.IO.Path.Combine(folder.FullName, name);
        File.WriteAllBytes(Path, bytes);
    }

    public string Path { get; }

    public void Dispose() => folder.Delete(recursive: true);
}
