using NestedIntervals.Formats;
using NestedIntervals.Formats.Files;
using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Reads the files that some paths name, several at once. A bad one is reported in its turn, and the others are still
/// read.
/// </summary>
internal static class GenomeFiles
{
    public static IEnumerable<GeneOrder> Read(
        PSCmdlet cmdlet,
        GeneOrderReader reader,
        string[] paths,
        bool isLiteral,
        Action<GeneOrderException> onFault,
        Action<int> onCount
    )
    {
        List<FileRequest> Resolve(string path)
        {
            try
            {
                return (
                    isLiteral ? [FilePaths.ResolveLiteral(cmdlet, path)] : FilePaths.Resolve(cmdlet, path)
                ).ConvertAll(file => new FileRequest(file));
            }
            catch (GeneOrderException fault)
            {
                return [new FileRequest(path, fault)];
            }
        }

        return reader.ReadFiles(paths.SelectMany(Resolve), onFault, onCount);
    }
}
