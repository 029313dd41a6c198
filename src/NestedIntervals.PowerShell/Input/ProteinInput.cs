using NestedIntervals.Families;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Turns the parameters that say where proteins come from into the core's options.</summary>
internal static class ProteinInput
{
    public static FamilyOptions Options(PSCmdlet cmdlet, string[] proteinPaths, int? geneticCode)
    {
        var options = new FamilyOptions { GeneticCode = geneticCode };
        Paths(cmdlet, proteinPaths).ForEach(options.ProteinPaths.Add);
        options.Check();
        return options;
    }

    public static List<string> Paths(PSCmdlet cmdlet, string[] patterns) =>
        [.. patterns.SelectMany(pattern => FilePaths.Resolve(cmdlet, pattern))];
}
