namespace NestedIntervals.PowerShell.Output;

/// <summary>Tells a command that someone typed from one whose output a script or another program reads.</summary>
internal static class InteractivePrompt
{
    private static readonly string[] OptionsWithoutPrompt =
    [
        "Command",
        "CommandWithArgs",
        "cwa",
        "EncodedCommand",
        "ec",
    ];

    public static bool Runs(PSCmdlet cmdlet) =>
        string.IsNullOrEmpty(cmdlet.MyInvocation.ScriptName)
        && cmdlet.Host.Name switch
        {
            "ConsoleHost" => !Console.IsOutputRedirected && ConsoleHasPrompt(),
            "Default Host" or "ServerRemoteHost" => false,
            _ => true,
        };

    /// <summary>Editors start their terminals with both -NoExit and -Command.</summary>
    private static bool ConsoleHasPrompt() => WasStartedWith("NoExit") || !OptionsWithoutPrompt.Any(WasStartedWith);

    /// <summary>PowerShell accepts the first letters of an option.</summary>
    private static bool WasStartedWith(string option) =>
        Environment
            .GetCommandLineArgs()
            .Where(argument => argument.StartsWith("-", StringComparison.Ordinal))
            .Select(argument => argument.TrimStart('-'))
            .Any(name => name.Length > 0 && option.StartsWith(name, StringComparison.OrdinalIgnoreCase));
}
