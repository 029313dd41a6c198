using System.Collections.Concurrent;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>Says which FASTA files may hold a genome's bases or proteins. Threads may share it.</summary>
internal sealed class SequenceFiles
{
    private static readonly string[] AnnotationEndings = "gb gbk gbf gbff genbank embl gff gff3 gtf bed ptt".Split(' ');

    private readonly FastaShelf given;

    /// <summary>What ProteinWriter calls each genome's file. Excerpts of one genome have one key.</summary>
    private readonly Dictionary<(string Name, string? Source), string> exportedStems = [];
    private readonly string[] sources;
    private readonly ConcurrentDictionary<string, Folder> folders = new(StringComparer.Ordinal);

    /// <param name="genomes">All the genomes at hand, so that none is given another's file.</param>
    /// <param name="paths">The files and folders that the user names.</param>
    /// <param name="otherGenomes">The names of any more genomes that files may belong to.</param>
    public SequenceFiles(
        IReadOnlyList<GeneOrder> genomes,
        IEnumerable<string> paths,
        IEnumerable<string>? otherGenomes = null
    )
    {
        AllGiven = [.. paths.SelectMany(FilesAt).Distinct().Select(path => new FastaFile(new InputFile(path)))];
        List<GeneOrder> distinct = [.. genomes.GroupBy(KeyOf, (_, excerpts) => excerpts.First())];
        foreach (var (genome, file) in distinct.Zip(ProteinWriter.FileNames(distinct), ValueTuple.Create))
            exportedStems[KeyOf(genome)] = FileStem.Of(file);
        sources = [.. genomes.Select(genome => genome.Source).OfType<string>().Distinct()];
        var absent = (otherGenomes ?? []).Except(genomes.Select(genome => genome.Name));
        given = new FastaShelf(AllGiven, distinct.SelectMany(NamesOf).Concat(absent));
    }

    public IReadOnlyList<FastaFile> AllGiven { get; }

    /// <summary>
    /// Of the user's files, those with the genome's name, or else those with no genome's. Where files in several
    /// folders have the name, the genome's own folder wins.
    /// </summary>
    public List<FastaFile> Given(GeneOrder genome, bool ofBases, WorkContext context)
    {
        bool IsWanted(FastaFile file) => file.HasBases(context) == ofBases;
        var named = given.Named(NamesOf(genome), IsWanted);
        var near = named.FindAll(one => one.File.Folder == new InputFile(genome.Source ?? "").Folder);
        return near.Count > 0 ? near
            : named.Count > 0 ? named
            : [.. given.Unclaimed.Where(IsWanted)];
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
        if (File.Exists(path))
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

    private static (string, string?) KeyOf(GeneOrder genome) => (genome.Name, genome.Source);

    private IEnumerable<string> NamesOf(GeneOrder genome)
    {
        yield return exportedStems.TryGetValue(KeyOf(genome), out string? stem) ? stem : genome.Name;
        if (genome.Source is not null)
            yield return FileStem.Of(genome.Source);
    }

    /// <summary>A folder's genomes are those at hand that came from it, and the files that look like others.</summary>
    private Folder FolderOf(GeneOrder genome)
    {
        var own = new InputFile(genome.Source!);
        var files = GenomeSource.Beside(genome).FindAll(file => file.Name is [not '.', ..]);
        var isFasta = files.ToLookup(file => FastaFile.IsNamedAsOne(file.Name));
        HashSet<string> endings = [.. AnnotationEndings, FileKinship.EndingOf(own.Name)];
        HashSet<string> atHand = [.. sources];
        var stems = isFasta[false]
            .Where(file => atHand.Contains(file.Path) || endings.Contains(FileKinship.EndingOf(file.Name)))
            .Append(own)
            .Select(file => FileStem.Of(file.Path))
            .ToList();
        var shelf = new FastaShelf(
            [.. isFasta[true].Select(file => new FastaFile(file))],
            stems.Concat(sources.Select(FileStem.Of))
        );
        return new Folder(shelf, HoldsOneGenome: stems.Select(FileStem.Bare).Distinct().Count() == 1);
    }

    private sealed record Folder(FastaShelf Shelf, bool HoldsOneGenome);
}
