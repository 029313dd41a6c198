using System.Collections.Concurrent;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>Says which FASTA files may hold a genome's bases or proteins. Threads may share it.</summary>
internal sealed class SequenceFiles
{
    private readonly FastaShelf given;

    /// <summary>What ProteinWriter calls each genome's file. Excerpts of one genome have one key.</summary>
    private readonly Dictionary<(string Name, string? Source), string> exportedStems = [];

    /// <summary>The paths that the user names, as opposed to those of the files in a folder among them.</summary>
    private readonly HashSet<string> chosen;
    private readonly string[] sources;
    private readonly ConcurrentDictionary<string, AnnotationFolder> folders = new(StringComparer.Ordinal);

    /// <param name="genomes">All the genomes at hand, so that none is given another's file.</param>
    /// <param name="paths">The files and folders that the user names.</param>
    /// <param name="otherGenomes">The names of any more genomes that files may belong to.</param>
    public SequenceFiles(
        IReadOnlyList<GeneOrder> genomes,
        IEnumerable<string> paths,
        IEnumerable<string>? otherGenomes = null
    )
    {
        chosen = [.. paths];
        AllGiven = [.. paths.SelectMany(FilesAt).Distinct().Select(path => new FastaFile(new InputFile(path)))];
        List<GeneOrder> distinct = [.. genomes.GroupBy(KeyOf, (_, excerpts) => excerpts.First())];
        string[] stems = SafeName.OfEach(distinct.Select(genome => genome.Name));
        foreach (var (genome, stem) in distinct.Zip(stems, ValueTuple.Create))
            exportedStems[KeyOf(genome)] = FileStem.Of(stem + ".faa");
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
        bool IsWanted(FastaFile file) => Holds(file, ofBases, context);
        bool IsFree(FastaFile file) =>
            chosen.Contains(file.File.Path) || NeighbourOwning(file, genome, context) is null;
        var named = given.Named(NamesOf(genome), IsWanted);
        var near = named.FindAll(one => one.File.Folder == new InputFile(genome.Source ?? "").Folder);
        return near.Count > 0 ? near
            : named.Count > 0 ? named
            : [.. given.Unclaimed.Where(IsWanted).Where(IsFree)];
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
        bool IsWanted(FastaFile file) => Holds(file, ofBases, context);
        var folder = FolderOf(genome);
        return folder.Shelf.Named([FileStem.Of(genome.Source!)], IsWanted) is [_, ..] named ? named
            : folder.HasOneAnnotation
                ? [.. folder.Shelf.Unclaimed.Where(file => IsWanted(file) && folder.OwnerOf(file, context) is null)]
            : [];
    }

    /// <summary>The warning for a file that has served a genome and may be another's or a later one, or null.</summary>
    public string? DoubtOf(FastaFile file, GeneOrder genome, WorkContext context)
    {
        if (HasChanged(file, genome))
            return $"{Wording.Quote(file.Name)} has changed since {Wording.Quote(genome.Name)} was imported, so its "
                + $"{(file.HasBases(context) ? "bases" : "proteins")} may be those of another assembly or annotation. "
                + "If it is the right file, import the genome again.";
        bool isGiven = AllGiven.Contains(file);
        if (!(isGiven ? given : FolderOf(genome).Shelf).Unclaimed.Contains(file))
            return null;
        string own = NamesOf(genome).Last();
        bool isDoubtful =
            chosen.Contains(file.File.Path) && isGiven
                ? NeighbourOwning(file, genome, context) is not null
                : !MayBeNamedFor(genome, FileStem.Of(file.File.Path))
                    || (!isGiven && FolderOf(genome).HasOtherThan(own, context));
        return isDoubtful
            ? $"No FASTA file has the name of {Wording.Quote(genome.Name)}, so its "
                + $"{(file.HasBases(context) ? "bases" : "proteins")} were taken from {Wording.Quote(file.Name)}, "
                + $"which may be another genome's. If it is the right file, call it "
                + $"{Wording.Quote(FileKinship.Renamed(file.Name, own))}."
            : null;
    }

    private static bool HasChanged(FastaFile file, GeneOrder genome) =>
        genome.Provenance.Companions is { } companions
        && InputFile.Guarded(file.File.Path, file.File.Stamp) is { } now
        && Array.Exists(companions, then => then.Path == now.Path && then != now);

    /// <summary>The bases of single genes, as in MITOS's result.fas, are not those of a genome.</summary>
    private static bool Holds(FastaFile file, bool ofBases, WorkContext context) =>
        file.HasBases(context) == ofBases && !(ofBases && file.HasPlaces(context));

    /// <summary>Whether a stem names no genome, or this one, its folder or one of its sequences.</summary>
    private static bool MayBeNamedFor(GeneOrder genome, string stem)
    {
        if (FileKinship.IsCommon(stem))
            return true;
        string path = genome.Source ?? "";
        string?[] names =
        [
            genome.Name,
            FileStem.Of(path),
            Path.GetFileName(new InputFile(path).Folder.TrimEnd(FileStem.Separators)),
            genome.Parts[0].Name,
            genome.Parts[0].Layout.Accession,
        ];

        // NCBI's genomic.gff has no name to hold against its sequence's, wherever it has been moved to.
        return names.OfType<string>().Any(name => FileKinship.AreAkin(stem, name))
            || (
                FileStem.OfFolder(path) is not null
                && FileStem.Accession(FileStem.Of(path)) is null
                && FileStem.Accession(stem) is not null
            );
    }

    private static IEnumerable<string> FilesAt(string path)
    {
        if (File.Exists(path))
            return [path];
        var files = InputFile
            .Guarded(path, () => Directory.GetFiles(path))
            .Where(file => Path.GetFileName(file) is [not '.', ..] name && FastaCompanions.IsNamedAsFasta(name))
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

    private AnnotationFolder FolderOf(GeneOrder genome) =>
        folders.GetOrAdd(new InputFile(genome.Source!).Folder, _ => new AnnotationFolder(genome, sources));

    /// <summary>The genome beside this one's file whose name a FASTA file has, though it was not imported.</summary>
    private string? NeighbourOwning(FastaFile file, GeneOrder genome, WorkContext context)
    {
        try
        {
            return GenomeSource.FormatOf(genome) is null ? null : FolderOf(genome).OwnerOf(file, context);
        }
        catch (GeneOrderException fault) when (fault.Code is ErrorCode.SourceChanged or ErrorCode.FileUnreadable)
        {
            // Given proteins serve a table's genes without the table.
            return null;
        }
    }
}
