namespace NestedIntervals.PowerShell.Output;

/// <summary>The catalogue of error records. An id is the name of an <see cref="ErrorCode"/>.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord Of(GeneOrderException fault) =>
        new(fault.Reworded(Advice.Reword), fault.Code.ToString(), CategoryOf(fault.Code), fault.Path ?? fault.Token);

    public static GeneOrderException OutOfMemory(Exception fault) =>
        new(ErrorCode.LimitExceeded, "There is not enough memory for this input.", inner: fault);

    private static ErrorCategory CategoryOf(ErrorCode code) =>
        code switch
        {
            ErrorCode.InvalidB or ErrorCode.InvalidSize or ErrorCode.InvalidArgument or ErrorCode.TooFewGenomes =>
                ErrorCategory.InvalidArgument,
            ErrorCode.InvalidGenome or ErrorCode.InvalidInterval or ErrorCode.WrongTreeKind =>
                ErrorCategory.InvalidType,
            ErrorCode.UnbalancedBrackets
            or ErrorCode.InvalidNotation
            or ErrorCode.MalformedInput
            or ErrorCode.TruncatedInput => ErrorCategory.ParserError,
            ErrorCode.ProgramNotFound => ErrorCategory.NotInstalled,
            ErrorCode.FileNotFound => ErrorCategory.ObjectNotFound,
            ErrorCode.FileUnreadable or ErrorCode.IncompleteInput => ErrorCategory.ReadError,
            ErrorCode.FileUnwritable => ErrorCategory.WriteError,
            ErrorCode.FileExists => ErrorCategory.ResourceExists,
            ErrorCode.LimitExceeded => ErrorCategory.LimitsExceeded,
            _ => ErrorCategory.InvalidData,
        };
}
