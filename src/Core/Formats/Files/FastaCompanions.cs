using System.Collections.Concurrent;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// Notes the FASTA files beside an annotation, without reading them. A new assembly or annotation often has the same
/// names for its contigs and genes, so only this shows later that such a file was replaced. Threads may share it.
/// </summary>
internal sealed class FastaCompanions
{
    /// <summary>
    /// In a larger folder only likely names are tried, so that the cost of an import does not grow with it.
    /// </summary>
    private const int MostListed = 40;

    private static readonly string[] Endings = ["fna", "fa", "fasta", "fas", "fsa", "faa", "pep", "aa"];

    private readonly ConcurrentDictionary<string, string[]?> smallFolders = new(StringComparer.Ordinal);

    /// <summary>In any letter case, and also when compressed.</summary>
    public static bool IsNamedAsFasta(string name) =>
        name.ToLowerInvariant().Split('.') switch
        {
            [_, .., var ending, "gz" or "bgz"] => Endings.Contains(ending),
            [_, .., var ending] => Endings.Contains(ending),
            _ => false,
        };

    /// <summary>Null if there are none, or if the format has sequences of its own or no use for any.</summary>
    public FileStamp[]? Of(FileStamp? annotation, GeneOrderFormat format)
    {
        bool needsFasta =
            format is GeneOrderFormat.Gff3 or GeneOrderFormat.Bed or GeneOrderFormat.Table or GeneOrderFormat.MCScanX;
        if (!needsFasta || annotation is not { Entry: null, Path: var path })
            return null;
        string folder = new InputFile(path).Folder;
        string stem = FileStem.Of(path);
        var candidates = smallFolders.GetOrAdd(folder, ListIfSmall) is { } listed
            ? NamedLike(stem, listed)
            : Endings
                .Select(ending => $"{stem}.{ending}")
                .Concat([$"{stem}.fna.gz", $"{stem}.faa.gz", $"{FileStem.Bare(stem)}_protein.faa"])
                .Select(name => folder + name);
        FileStamp[] found = [.. candidates.Select(file => new InputFile(file).Stamp()).OfType<FileStamp>()];
        return found.Length > 0 ? found : null;
    }

    /// <summary>Failing any with the genome's name, whichever there is may serve.</summary>
    private static string[] NamedLike(string stem, string[] paths) =>
        Array.FindAll(paths, path => FileStem.Bare(FileStem.Of(path)) == FileStem.Bare(stem)) is [_, ..] named
            ? named
            : paths;

    private static string[]? ListIfSmall(string folder)
    {
        try
        {
            var paths = Directory.EnumerateFiles(folder).Take(MostListed + 1).ToList();
            return paths.Count > MostListed
                ? null
                : [.. paths.Where(IsNamedAsFasta).OrderBy(path => path, StringComparer.Ordinal)];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A folder may let its files be read, and not be listed.
            return null;
        }
    }
}
