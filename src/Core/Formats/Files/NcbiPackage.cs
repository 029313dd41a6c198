using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// What a download of NCBI Datasets says that it holds. Its dataset_catalog.json lists the files, and the fetch.txt of
/// a dehydrated one those that a second command must get.
/// </summary>
internal sealed class NcbiPackage
{
    public const string Include = "NCBI Datasets adds annotations with --include gbff or gff3.";

    private const string Rehydrate =
        "It is a dehydrated download of NCBI Datasets. Unpack it, and fetch the files with 'datasets rehydrate "
        + "--directory FOLDER'.";

    /// <summary>The path of each file that is promised, and its length if that is given.</summary>
    private readonly Dictionary<string, long> promised = new(StringComparer.Ordinal);
    private bool isDehydrated;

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

    public string Remedy =>
        !isDehydrated ? "Unless you removed them, download or unpack it again."
        : PromisesGenes ? Rehydrate
        : $"{Include} {Rehydrate}";

    /// <summary>Whether the download was asked for with annotations.</summary>
    private bool PromisesGenes => promised.Keys.Any(FileStem.IsAnnotation);

    /// <summary>The assemblies whose annotation is promised and not there, unless a copy of the assembly is.</summary>
    public List<string> Lacking(List<InputFile> present)
    {
        var there = NumbersOf(present);
        bool countsAll = isDehydrated && !PromisesGenes;
        return
        [
            .. promised
                .Keys.Where(path => countsAll || FileStem.IsAnnotation(path))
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

    /// <summary>
    /// Warns of the assemblies that give no genome: those that it lacks, and those that have no annotation.
    /// </summary>
    public void WarnOfMissing(List<InputFile> chosen, List<InputFile> leftOut, string path, WorkContext context)
    {
        var lacking = Lacking(chosen);
        if (lacking.Count > 0)
            context.Warn(
                $"{path} lacks the annotation of {Wording.Number(lacking.Count)} of the assemblies that it lists: "
                    + $"{Wording.Examples(lacking)}. {Remedy}"
            );
        var named = NumbersOf(chosen);
        named.UnionWith(lacking.Select(FileStem.AssemblyNumber));
        List<string> bare =
        [
            .. leftOut
                .Select(file => file.Folder)
                .Except(chosen.Select(file => file.Folder))
                .Select(folder => FileStem.AssemblyIn(Path.GetFileName(folder.TrimEnd(FileStem.Separators))))
                .OfType<string>()
                .Where(assembly => named.Add(FileStem.AssemblyNumber(assembly))),
        ];
        if (bare.Count > 0)
            context.Warn(
                $"{path}: there is no annotation for {Wording.Number(bare.Count)} of the assemblies: "
                    + $"{Wording.Examples(bare)}."
            );
    }

    private static HashSet<string> NumbersOf(List<InputFile> files) =>
        [.. files.Select(file => FileStem.AssemblyOf(file.Path)).OfType<string>().Select(FileStem.AssemblyNumber)];

    private static string PathOf(InputFile list, string relative) =>
        list.Folder + relative.Replace('/', Path.DirectorySeparatorChar);

    /// <summary>Each row has an address, a size that is 0 as a rule, and a path.</summary>
    private bool ReadFetch(InputFile list, TextSource source)
    {
        while (source.ReadLine() is { } line)
        {
            if (line.Split('\t') is not [_, _, var path] || FileStem.AssemblyOf(PathOf(list, path)) is null)
                continue;
            isDehydrated = true;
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
