using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// What a download of NCBI Datasets says that it holds. Its dataset_catalog.json lists the files, and the fetch.txt of
/// a dehydrated one those that a second command must get.
/// </summary>
internal sealed class NcbiPackage
{
    public const string Rehydrate =
        "It is a dehydrated download of NCBI Datasets. Unpack it, and fetch the files with 'datasets rehydrate "
        + "--directory FOLDER'.";

    /// <summary>The path of each file that is promised, and its length if that is given.</summary>
    private readonly Dictionary<string, long> promised = new(StringComparer.Ordinal);

    public NcbiPackage(List<InputFile> files, WorkContext context)
    {
        foreach (var list in files.Where(file => file.Name is "fetch.txt" or "dataset_catalog.json" && !file.IsEmpty))
        {
            try
            {
                list.Read(context.ForOneThread(), source =>
                    list.Name == "fetch.txt" ? ReadFetch(list, source) : ReadCatalog(list, source)
                );
            }
            catch (GeneOrderException)
            {
                // A file of that name need not be NCBI's, and the genomes can be read without it.
            }
        }
    }

    public bool IsDehydrated { get; private set; }

    /// <summary>Whether the download was asked for with annotations.</summary>
    public bool PromisesGenes => promised.Keys.Any(FileStem.IsAnnotation);

    /// <summary>The assemblies whose annotation is promised and not there, unless a copy of the assembly is.</summary>
    public List<string> Lacking(List<InputFile> present)
    {
        var there = new HashSet<string?>(
            present.Select(file => FileStem.AssemblyOf(file.Path)).OfType<string>().Select(FileStem.AssemblyNumber)
        );
        return
        [
            .. promised
                .Keys.Where(path => IsDehydrated || FileStem.IsAnnotation(path))
                .Select(FileStem.AssemblyOf)
                .OfType<string>()
                .Where(assembly => there.Add(FileStem.AssemblyNumber(assembly))),
        ];
    }

    /// <summary>
    /// The fault of a file that is shorter than the catalogue says. An archive has its own checksums.
    /// </summary>
    public GeneOrderException? FaultOf(InputFile file) =>
        promised.TryGetValue(file.Path, out long length)
        && InputFile.Guarded(file.Path, file.Stamp) is { Entry: null } stamp
        && stamp.Length < length
            ? new(
                ErrorCode.TruncatedInput,
                $"The file has {Wording.Number(stamp.Length)} of the {Wording.Count(length, "byte")} that "
                    + "dataset_catalog.json gives for it. Download or unpack it again. If you shortened it yourself, "
                    + "give it by name.",
                file.Path
            )
            : null;

    private static string PathOf(InputFile list, string relative) =>
        list.Folder + relative.Replace('/', Path.DirectorySeparatorChar);

    /// <summary>Each row has an address, a size that is 0 as a rule, and a path.</summary>
    private bool ReadFetch(InputFile list, TextSource source)
    {
        while (source.ReadLine() is { } line)
        {
            if (line.Split('\t') is not [_, _, var path] || FileStem.AssemblyOf(PathOf(list, path)) is null)
                continue;
            IsDehydrated = true;
            if (!promised.ContainsKey(PathOf(list, path)))
                promised[PathOf(list, path)] = 0;
        }

        return true;
    }

    private bool ReadCatalog(InputFile list, TextSource source)
    {
        string? path = null;
        while (source.ReadLine() is { } line)
        {
            foreach (Match field in Regex.Matches(line, @"""(filePath|uncompressedLengthBytes)"":\s*""?([^"",}]+)"))
            {
                if (field.Groups[1].Value == "filePath")
                    promised[path = PathOf(list, field.Groups[2].Value)] = 0;
                else if (path is not null && Fields.IsPosition(field.Groups[2].Value, out long length))
                    promised[path] = length;
            }
        }

        return true;
    }
}
