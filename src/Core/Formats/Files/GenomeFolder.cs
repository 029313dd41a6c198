using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// Picks the genomes out of a folder or a zip archive, at any depth: the files that a format claims, and of one
/// genome's several files the best.
/// </summary>
internal sealed class GenomeFolder(string path, ReadOptions options, WorkContext context)
{
    private readonly List<InputFile> leftOut = [];

    public List<FileRequest> OnDisk() =>
        Pick(
            InputFile.Guarded(path, () =>
                Walk(new DirectoryInfo(path)).Select(file => new InputFile(file.FullName)).ToList()
            )
        );

    public List<FileRequest> InArchive(ZipFolder archive)
    {
        var entries = archive.Entries();
        return entries.Contains("[Content_Types].xml") || entries.Contains("META-INF/manifest.xml")
            ? throw new GeneOrderException(
                ErrorCode.UnknownFormat,
                "This is a workbook or another Office document. Save it as CSV or text.",
                path
            )
            : Pick([
                .. entries
                    .Where(entry => !entry.Split('/', '\\').Any(IsHidden))
                    .Select(entry => new InputFile(path, entry, archive)),
            ]);
    }

    /// <summary>Whether the import of its folder would know the file for a genome's by its content.</summary>
    public static bool HoldsGenes(InputFile file, WorkContext work) =>
        new GenomeFolder(file.Folder, new ReadOptions(), work).RankOf(file, work) is >= 0 and < int.MaxValue;

    private static bool IsHidden(string name) => name is ['.', not '.', ..] or "__MACOSX";

    /// <summary>Files of one genome lie in one folder, and differ only in what their names end with.</summary>
    private static (string, string) GenomeOf(InputFile file) =>
        (file.Folder, NamePattern.Composed(FileStem.Bare(FileStem.Of(file.Path))));

    private static bool IsGtf(InputFile file) => file.Name.IndexOf(".gtf", StringComparison.OrdinalIgnoreCase) > 0;

    /// <summary>Links to folders are not followed, because they may lead in a circle.</summary>
    private IEnumerable<FileInfo> Walk(DirectoryInfo folder)
    {
        context.Poll();
        return folder
            .GetFiles()
            .Where(file => !IsHidden(file.Name))
            .Concat(folder.GetDirectories().Where(inner => !IsHidden(inner.Name) && !IsLink(inner)).SelectMany(Walk));
    }

    private bool IsLink(DirectoryInfo folder)
    {
        bool isLink = (folder.Attributes & FileAttributes.ReparsePoint) != 0;
        if (isLink)
            context.Warn(
                $"{folder.FullName} is a link to a folder, and was not followed. Give it as a path of its own."
            );
        return isLink;
    }

    private List<FileRequest> Pick(List<InputFile> files)
    {
        files =
        [
            .. files
                .OrderBy(file => file.Path, StringComparer.OrdinalIgnoreCase)
                .ThenBy(file => file.Path, StringComparer.Ordinal),
        ];
        int[] ranks = [.. ReadAhead.Of(files, RankOf, context).Select(rank => rank())];
        List<InputFile> chosen = [];
        var entries = files.Select((file, index) => (File: file, Rank: ranks[index]));
        foreach (var genome in entries.GroupBy(entry => GenomeOf(entry.File)))
        {
            // GFF3 says more than GTF. Files that differ in more than their extension, and have one format, are
            // different genomes.
            var ranked = genome
                .Where(entry => entry.Rank >= 0)
                .OrderBy(entry => entry.Rank)
                .ThenBy(entry => IsGtf(entry.File))
                .ThenBy(entry => entry.File.Name.Length)
                .ToList();
            var best = ranked
                .Where(entry => entry.Rank == ranked[0].Rank)
                .GroupBy(entry => FileStem.Of(entry.File.Path), entry => entry.File)
                .Select(twins => twins.First())
                .ToList();
            chosen.AddRange(best);
            leftOut.AddRange(genome.Select(entry => entry.File).Except(best));
        }

        // A failed download does not stand in for a sound copy of its genome, and still gives its error.
        var failed = entries
            .Where(entry => entry.Rank == int.MaxValue)
            .Select(entry => entry.File)
            .Intersect(chosen)
            .ToList();
        List<InputFile> kept = [.. new RepeatedFiles(path, context).Remove([.. chosen.Except(failed)]), .. failed];
        leftOut.AddRange(chosen.Except(kept));
        var package = new NcbiPackage(files, context);
        Report(kept, package);
        return [.. files.Intersect(kept).Select(file => new FileRequest(file, IsFound: true, package.FaultOf(file)))];
    }

    /// <summary>
    /// The format's place in the list, a late place for a file that should be tried all the same, or -1.
    /// </summary>
    private int RankOf(InputFile file, WorkContext work)
    {
        // A file with such a name that no format claims is a failed download, and must not go unnoticed.
        int doubtful = options.Format == GeneOrderFormat.Auto && FileStem.IsAnnotation(file.Name) ? int.MaxValue : -1;
        try
        {
            // A pipe or a device has no length, and opening one may wait for ever.
            var quiet = new WorkContext { Cancellation = work.Cancellation };
            var formats = file.IsEmpty
                ? []
                : file.Read(quiet, source => GenomeFormats.Claimants(source, options))
                    .ConvertAll(kind => kind.Read?.Name);
            bool IsWanted(GeneOrderFormat? format) =>
                format is not null
                && (options.Format == GeneOrderFormat.Auto || format == GenomeFormats.Plain(options.Format));
            return formats.Find(IsWanted) is { } found ? GenomeFormats.RankOf(found) : doubtful;
        }
        catch (GeneOrderException fault)
        {
            // What cannot be opened may be a genome. What is no text is none.
            return fault.Code is ErrorCode.UnknownFormat or ErrorCode.MalformedInput ? doubtful : int.MaxValue;
        }
    }

    private void Report(List<InputFile> chosen, NcbiPackage package)
    {
        string others = Wording.Examples(leftOut.Select(file => file.Name).Distinct(), 6);
        if (chosen.Count == 0)
            throw new GeneOrderException(ErrorCode.UnknownFormat, WhyNothing(others, package), path);
        if (leftOut.Count > 0)
            context.Inform(
                $"{path}: {Wording.Number(chosen.Count)} of {Wording.Count(chosen.Count + leftOut.Count, "file")} "
                    + $"will be read. The others hold no gene order, or repeat one: {others}."
            );
        package.WarnOfMissing(chosen, leftOut, path, context);
    }

    private string WhyNothing(string others, NcbiPackage package) =>
        leftOut.Count == 0 ? "There are no files in it."
        : package.Lacking([]).Count > 0 && !leftOut.Exists(file => FileStem.IsAnnotation(file.Name))
            ? $"The annotations of its assemblies are not in it. {package.Remedy}"
        : "No file in it is recognised as "
            + $"{(options.Format == GeneOrderFormat.Auto ? "a genome's genes" : options.Format)}. It holds "
            + $"{others}. To learn why a file is not recognised, give its own path. {NcbiPackage.Include}";
}
