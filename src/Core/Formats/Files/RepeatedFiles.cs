using System.Text.RegularExpressions;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// Of the files in a folder that hold genes, finds those that repeat another's genome, or a part of it, under another
/// name. Each rule is the layout of one program's output or one database's downloads.
/// </summary>
internal sealed class RepeatedFiles(string path, WorkContext context)
{
    /// <summary>antiSMASH called its regions clusters before version 5.</summary>
    private static Regex Region => field ??= new(@"\.(?:region|cluster)[0-9]{3,}\.gbk(?:\.gz)?$");

    /// <summary>Its web service keeps the upload in 'input', and its tables of hits look like lists of genes.</summary>
    private static Regex ResultFolder =>
        field ??= new(@"(?<=^|[/\\])(?:input|(?:known|sub)?clusterblast|smcogs)[/\\].*");

    /// <summary>
    /// Ensembl offers a genome also by chromosome, without its scaffolds, and as predicted ab initio.
    /// </summary>
    private static Regex EnsemblPart =>
        field ??= new(
            @"\.(?:chr|abinitio|chr_patch_hapl_scaff|nonchromosomal|scaffold|"
                + @"(?:chromosome|primary_assembly|plasmid)\..+)$"
        );

    /// <summary>The files that are left to read.</summary>
    public List<InputFile> Remove(List<InputFile> files) =>
        WithoutOtherCopies(WithoutSideFiles(WithoutEnsemblParts(WithoutRegions(files))));

    private static List<InputFile> WithoutEnsemblParts(List<InputFile> files)
    {
        var stems = new HashSet<string>(files.Select(file => file.Folder + FileStem.Of(file.Path)));
        return files.FindAll(file =>
            EnsemblPart.Match(FileStem.Of(file.Path)) is not { Success: true } part
            || !stems.Contains(file.Folder + FileStem.Of(file.Path).Substring(0, part.Index))
        );
    }

    /// <summary>
    /// Beside an assembly's annotation NCBI has its proteins, RNAs and master record in the same formats.
    /// </summary>
    private static List<InputFile> WithoutSideFiles(List<InputFile> files)
    {
        static bool IsMain(InputFile file) => Regex.IsMatch(file.Name, @"(?:^|_)genomic\.(?:gbff|gff|gtf)(?:\.gz)?$");
        static bool IsNcbis(InputFile file) =>
            FileStem.AssemblyOf(file.Path) is { } assembly
            && (
                file.Name.StartsWith(assembly, StringComparison.Ordinal) || FileStem.Of(file.Path) is "protein" or "rna"
            );
        static (string, string?) AssemblyOf(InputFile file) => (file.Folder, FileStem.AssemblyOf(file.Path));
        var annotated = new HashSet<(string, string?)>(files.Where(IsMain).Select(AssemblyOf));
        return files.FindAll(file => IsMain(file) || !IsNcbis(file) || !annotated.Contains(AssemblyOf(file)));
    }

    /// <summary>The names of a GenBank file's records, if antiSMASH wrote it.</summary>
    private static List<string> RecordsOf(InputFile file, WorkContext work)
    {
        static List<string> Read(TextSource source)
        {
            List<string> names = [];
            bool isSigned = false;
            while (source.NextLine(out var line))
            {
                if (line.StartsWith("LOCUS") && Fields.Words(line.ToString(), 3) is [_, var name, ..])
                    names.Add(name);
                isSigned = isSigned || (line.Contains('#') && line.ToString().Contains(FlatFileRecord.AntiSmashMark));
            }

            return isSigned ? names : [];
        }

        try
        {
            return file.Read(work.ForOneThread(), Read);
        }
        catch (GeneOrderException)
        {
            // The fault comes again in the file's turn.
            return [];
        }
    }

    private List<InputFile> WithoutRegions(List<InputFile> files)
    {
        var folders = new HashSet<string>(
            files.Where(file => Region.IsMatch(file.Name) || Above(file) != file.Folder).Select(Above)
        );
        var candidates = files.FindAll(file => folders.Contains(file.Folder) && file.Name.Contains(".gb"));
        var wholes = new HashSet<(string Folder, string Record)>();
        List<(InputFile File, List<string> Records)> regions = [];
        foreach (
            var (file, records) in ReadAhead
                .Of(candidates, RecordsOf, context)
                .Zip(candidates, (read, file) => (file, read()))
        )
        {
            if (Region.IsMatch(file.Name))
                regions.Add((file, records));
            else
                wholes.UnionWith(records.Select(record => (file.Folder, record)));
        }

        var results = new HashSet<string>(wholes.Select(whole => whole.Folder));
        var covered = regions.ToLookup(
            region => region.Records.Exists(record => wholes.Contains((region.File.Folder, record))),
            region => region.File
        );
        if (covered[true].Any())
            context.Inform(
                $"{path}: the whole genomes of antiSMASH's results are read, and their regions are left out. To "
                    + "compare the regions, give their files with a wildcard such as */*.region*.gbk."
            );
        if (covered[false].GroupBy(file => file.Folder).FirstOrDefault(same => same.Skip(1).Any()) is { } loose)
            context.Warn(
                $"{loose.Key} has regions that antiSMASH cut out, such as {Wording.Quote(loose.First().Name)}, but not "
                    + "the file of their whole genome. Each region counts as a genome of its own."
            );
        return
        [
            .. files.Except(covered[true]).Where(file => Above(file) == file.Folder || !results.Contains(Above(file))),
        ];
    }

    /// <summary>The file's folder, or the result's if the file is in one of antiSMASH's subfolders.</summary>
    private string Above(InputFile file) =>
        ResultFolder.Match(file.Folder, Math.Min(path.Length, file.Folder.Length)) is { Success: true } inner
            ? file.Folder.Substring(0, inner.Index)
            : file.Folder;

    /// <summary>
    /// Keeps RefSeq's copy of an assembly, whose annotation is uniform, and of that the latest version.
    /// </summary>
    private List<InputFile> WithoutOtherCopies(List<InputFile> files)
    {
        var assemblies = files.ConvertAll(file => FileStem.AssemblyOf(file.Path));
        List<string> others =
        [
            .. assemblies
                .OfType<string>()
                .Distinct()
                .GroupBy(FileStem.AssemblyNumber)
                .SelectMany(copies =>
                    copies
                        .OrderBy(copy => copy[2] == 'A')
                        .ThenByDescending(copy => copy.Length)
                        .ThenByDescending(copy => copy, StringComparer.Ordinal)
                        .Skip(1)
                ),
        ];
        if (others.Count > 0)
            context.Warn(
                $"{path} has some assemblies twice. Each is read once, in RefSeq's copy (GCF) and its latest version, "
                    + $"which leaves out {Wording.Examples(others)}. Give their files by name if you want them."
            );
        var dropped = new HashSet<string?>(others);
        return [.. files.Where((_, index) => !dropped.Contains(assemblies[index]))];
    }
}
