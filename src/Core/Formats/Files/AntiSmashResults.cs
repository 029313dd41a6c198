using System.Text.RegularExpressions;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Files;

/// <summary>
/// A result folder of antiSMASH has the whole genome in one file, and each region again in a file of its own. A region
/// is known by the name of the record that it was cut from.
/// </summary>
internal static class AntiSmashResults
{
    /// <summary>antiSMASH called its regions clusters before version 5.</summary>
    private static Regex Region => field ??= new(@"\.(?:region|cluster)[0-9]{3,}\.gbk(?:\.gz)?$");

    /// <summary>Its web service keeps the upload in 'input', and its tables of hits look like lists of genes.</summary>
    private static Regex Subfolder => field ??= new(@"(?<=[/\\])(?:input|(?:known|sub)?clusterblast)[/\\]$");

    /// <summary>The files without those that repeat a whole genome beside them.</summary>
    public static List<InputFile> WithoutRegions(List<InputFile> files, string path, WorkContext context)
    {
        var regions = files.FindAll(file => Region.IsMatch(file.Name));
        var folders = new HashSet<string>(regions.Select(file => file.Folder));
        var wholes = files.Except(regions).Where(file => folders.Contains(file.Folder) && file.Name.Contains(".gb"));
        var records = new HashSet<(string, string)>(RecordsOf([.. wholes], context).SelectMany(own => own));
        var isCovered = regions
            .Zip(RecordsOf(regions, context), (file, own) => (file, own.Exists(records.Contains)))
            .ToLookup(region => region.Item2, region => region.file);
        if (isCovered[true].Any())
            context.Inform(
                $"{path}: the whole genomes of antiSMASH's results are read, and their regions are left out. To "
                    + "compare the regions, give their files with a wildcard such as */*.region*.gbk."
            );
        if (isCovered[false].GroupBy(file => file.Folder).FirstOrDefault(same => same.Skip(1).Any()) is { } loose)
            context.Warn(
                $"{loose.Key} has regions that antiSMASH cut out, such as {Wording.Quote(loose.First().Name)}, but not "
                    + "the file of their whole genome. Each region counts as a genome of its own."
            );
        var results = new HashSet<string>(isCovered[true].Select(file => file.Folder));
        bool IsBelowResult(InputFile file) =>
            Subfolder.Match(file.Folder) is { Success: true } inner
            && results.Contains(file.Folder.Substring(0, inner.Index));
        return [.. files.Except(isCovered[true]).Where(file => !IsBelowResult(file))];
    }

    /// <summary>The folder and the name of each file's records, if antiSMASH wrote it.</summary>
    private static List<List<(string, string)>> RecordsOf(List<InputFile> files, WorkContext context) =>
        [.. ReadAhead.Of(files, RecordsOf, context).Select(records => records())];

    private static List<(string, string)> RecordsOf(InputFile file, WorkContext work)
    {
        List<(string, string)> Read(TextSource source)
        {
            List<(string, string)> records = [];
            bool isSigned = false;
            while (source.NextLine(out var line))
            {
                if (line.StartsWith("LOCUS") && Fields.Words(line.ToString(), 3) is [_, var name, ..])
                    records.Add((file.Folder, name));
                isSigned = isSigned || (line.Contains('#') && line.ToString().Contains(FlatFileRecord.AntiSmashMark));
            }

            return isSigned ? records : [];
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
}
