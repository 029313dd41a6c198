namespace NestedIntervals.Families.Alignment;

/// <summary>What the system means by a program's exit code, where the program had no chance to say it.</summary>
internal static class ExitCodes
{
    /// <summary>Unix adds this to the number of the signal that ended a program.</summary>
    private const uint Signal = 128;

    private const uint LibraryNotFound = 0xC0000135;
    private const uint EntryPointNotFound = 0xC0000139;
    private const uint LibraryOfOtherKind = 0xC000007B;
    private const uint IllegalInstruction = 0xC000001D;
    private const uint AccessViolation = 0xC0000005;

    /// <summary>As in 'code 137, as when the system is out of memory'.</summary>
    public static string Describe(int code)
    {
        string number = code < 0 ? FormattableString.Invariant($"0x{code:X8}") : Wording.Digits(code);
        string cause = unchecked((uint)code) switch
        {
            LibraryNotFound or EntryPointNotFound or LibraryOfOtherKind =>
                ", because Windows lacks a library that it needs. Install Microsoft's Visual C++ "
                    + "Redistributable for x64 from https://learn.microsoft.com/cpp/windows/latest-supported-vc-redist",
            IllegalInstruction or Signal + 4 => ", because it was built for another processor",
            AccessViolation or Signal + 11 => ", which is a crash",
            Signal + 9 => ", as when the system is out of memory",
            126 or 127 => ", as when a library or a program that it needs is missing",
            _ => "",
        };
        return $"code {number}{cause}";
    }
}
