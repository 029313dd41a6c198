using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Files;

/// <summary>Opens a genome's file again, for what an import does not keep, such as its proteins.</summary>
internal static class GenomeSource
{
    /// <summary>
    /// The format in which the genome's file was read, or null if it has no file that could be read again.
    /// </summary>
    public static GeneOrderFormat? FormatOf(GeneOrder genome) =>
        genome.Provenance is { Stamp: not null, Reading: { } reading }
        && Enum.TryParse(reading.Format, out GeneOrderFormat format)
            ? format
            : null;

    public static T Reopen<T>(GeneOrder genome, WorkContext context, Func<TextSource, T> read) =>
        Unchanged(genome).Read(context, read);

    /// <summary>
    /// The other files in the folder of the genome's file, on disk or in its archive, in order of name.
    /// </summary>
    public static List<InputFile> Beside(GeneOrder genome)
    {
        var own = Unchanged(genome);
        var stamp = genome.Provenance.Stamp!;
        using var archive = new ZipFolder(stamp.Path);
        var files = stamp.Entry is null
            ? InputFile.Guarded(own.Folder, () => Directory.GetFiles(own.Folder)).Select(path => new InputFile(path))
            : archive.Entries().Select(entry => new InputFile(stamp.Path, entry));
        return
        [
            .. files
                .Where(file => file.Folder == own.Folder && file.Name != own.Name)
                .OrderBy(file => file.Name, StringComparer.Ordinal),
        ];
    }

    private static InputFile Unchanged(GeneOrder genome)
    {
        GeneOrderException Changed(string what) =>
            new(
                ErrorCode.SourceChanged,
                $"The file of {Wording.Quote(genome.Name)} is needed again, but {what}. Import the genome "
                    + "from its file again.",
                genome.Source
            );

        var stamp = genome.Provenance.Stamp
            ?? throw Changed("the genome was not read from a file that can be opened again");
        var file = new InputFile(stamp.Path, stamp.Entry);
        var now = InputFile.Guarded(file.Path, file.Stamp) ?? throw Changed("it has been moved or removed");
        return now == stamp ? file : throw Changed("it has changed since it was read");
    }
}
