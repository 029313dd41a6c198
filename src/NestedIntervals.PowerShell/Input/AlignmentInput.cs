using NestedIntervals.Families;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Input;

/// <summary>The parameters of the cmdlets that run DIAMOND.</summary>
internal interface IAlignmentParameters
{
    double MinimumIdentity { get; }

    double MinimumCoverage { get; }

    AlignmentSensitivity Sensitivity { get; }

    string[] ProteinPath { get; }

    int? GeneticCode { get; }

    string? DiamondPath { get; }
}

/// <summary>Turns those parameters into the core's options.</summary>
internal static class AlignmentInput
{
    public static FamilyOptions Options(ModuleCmdlet cmdlet, IAlignmentParameters given)
    {
        var options = ProteinInput.Options(cmdlet, given.ProteinPath, given.GeneticCode);
        if (cmdlet.IsGiven(nameof(given.MinimumIdentity)))
            options.MinimumIdentity = given.MinimumIdentity;
        if (cmdlet.IsGiven(nameof(given.MinimumCoverage)))
            options.MinimumCoverage = given.MinimumCoverage;
        if (cmdlet.IsGiven(nameof(given.Sensitivity)))
            options.Sensitivity = given.Sensitivity;
        if (given.DiamondPath is { } path)
            options.DiamondPath = FilePaths.ResolveLiteral(cmdlet, path, ErrorCode.ProgramNotFound);
        options.Check();
        return options;
    }
}
