using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// Of the files in a folder that hold genes, finds those that repeat another's genome, or a part of it, under another
/// name. Each rule is the layout of one program's output or one database's downloads.
/// </summary>
internal sealed class RepeatedFiles(string path, WorkContext context)
{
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
        WithoutOtherCopies(
            WithoutSideFiles(WithoutEnsemblParts(AntiSmashResults.WithoutRegions(files, path, context)))
        );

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
