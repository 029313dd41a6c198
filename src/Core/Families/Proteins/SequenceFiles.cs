using System.Collections.Concurrent;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>Says which FASTA files may hold a genome's bases or proteins. Threads may share it.</summary>
internal sealed class SequenceFiles
{
    private readonly IReadOnlyList<GeneOrder> genomes;
    private readonly FastaShelf given;
    private readonly Dictionary<GeneOrder, string> exportedStems = [];
    private readonly ConcurrentDictionary<string, Folder> folders = new(StringComparer.Ordinal);

    /// <param name="genomes">All the genomes at hand, so that none is given another's file.</param>
    /// <param name="paths">The files and folders that the user names.</param>
    public SequenceFiles(IReadOnlyList<GeneOrder> genomes, IEnumerable<string> paths)
    {
        this.genomes = genomes;
        AllGiven = [.. paths.SelectMany(FilesAt).Distinct().Select(path => new FastaFile(new InputFile(path)))];
        if (AllGiven.Count > 0)
        {
            foreach (var (genome, file) in genomes.Zip(ProteinWriter.FileNames(genomes), ValueTuple.Create))
                exportedStems[genome] = FileStem.Of(file);
        }

        given = new FastaShelf(AllGiven, genomes.SelectMany(NamesOf));
    }

    public IReadOnlyList<FastaFile> AllGiven { get; }

    /// <summary>Of the user's files, those with the genome's name, or else those with no genome's.</summary>
    public List<FastaFile> Given(GeneOrder genome, bool ofBases, WorkContext context)
    {
        bool IsWanted(FastaFile file) => file.HasBases(context) == ofBases;
        return given.Named(NamesOf(genome), IsWanted) is [_, ..] named ? named : [.. given.Unclaimed.Where(IsWanted)];
    }

    public bool IsUnclaimed(FastaFile file) => given.Unclaimed.Contains(file);

    /// <summary>
    /// The files in the folder of the genome's file that have its name. Other names count only if the folder holds no
    /// other genome, as in NCBI's downloads.
    /// </summary>
    public List<FastaFile> Beside(GeneOrder genome, bool ofBases, WorkContext context)
    {
        if (GenomeSource.FormatOf(genome) is null)
            return [];
        bool IsWanted(FastaFile file) => file.HasBases(context) == ofBases;
        var folder = folders.GetOrAdd(new InputFile(genome.Source!).Folder, _ => FolderOf(genome));
        return folder.Shelf.Named([FileStem.Of(genome.Source!)], IsWanted) is [_, ..] named ? named
            : folder.HoldsOneGenome ? [.. folder.Shelf.Unclaimed.Where(IsWanted)]
            : [];
    }

    private static IEnumerable<string> FilesAt(string path)
    {
        if (!Directory.Exists(path))
            return [path];
        var files = InputFile
            .Guarded(path, () => Directory.GetFiles(path))
            .Where(file => Path.GetFileName(file) is [not '.', ..] name && FastaFile.IsNamedAsOne(name))
            .OrderBy(file => file, StringComparer.Ordinal)
            .ToList();
        return files.Count > 0
            ? files
            : throw new GeneOrderException(
                ErrorCode.NoProteins,
                "This folder has no FASTA file: none ends in .faa, .fa, .fasta, .fas, .fsa, .fna, .pep or .aa.",
                path
            );
    }

    private static bool IsAnnotation(string ending) =>
        ending is "gb" or "gbk" or "gbf" or "gbff" or "genbank" or "embl" or "gff" or "gff3" or "gtf" or "bed" or "ptt";

    private IEnumerable<string> NamesOf(GeneOrder genome)
    {
        yield return exportedStems.TryGetValue(genome, out string? stem) ? stem : genome.Name;
        if (genome.Source is not null)
            yield return FileStem.Of(genome.Source);
    }

    private Folder FolderOf(GeneOrder genome)
    {
        var own = new InputFile(genome.Source!);
        var files = GenomeSource.Beside(genome).FindAll(file => file.Name is [not '.', ..]);
        var others = files.FindAll(file => !FastaFile.IsNamedAsOne(file.Name));
        string ownEnding = FileKinship.EndingOf(own.Name);
        var stems = others
            .Where(file =>
                FileKinship.EndingOf(file.Name) is var ending && (ending == ownEnding || IsAnnotation(ending))
            )
            .Select(file => file.Path)
            .Concat(
                genomes
                    .Select(one => one.Source)
                    .OfType<string>()
                    .Where(path => new InputFile(path).Folder == own.Folder)
            )
            .Append(own.Path)
            .Select(FileStem.Of)
            .Distinct()
            .ToList();
        var shelf = new FastaShelf(
            [.. files.Except(others).Select(file => new FastaFile(file))],
            stems.Concat(
                genomes.Where(one => one.Source != own.Path).Select(one => FileStem.Of(one.Source ?? one.Name))
            )
        );
        return new Folder(shelf, stems.Select(FileStem.Bare).Distinct().Count() == 1);
    }

    private sealed record Folder(FastaShelf Shelf, bool HoldsOneGenome);
}
