namespace NestedIntervals;

/// <summary>The one exception that bad input raises. Its message names the cause and the place.</summary>
public sealed class GeneOrderException : Exception
{
    internal GeneOrderException(
        ErrorCode code,
        string cause,
        string? path = null,
        long? line = null,
        string? token = null,
        Exception? inner = null
    )
        : base(Place(path, line) + cause, inner)
    {
        Code = code;
        Path = path;
        Line = line;
        Token = token;
    }

    /// <summary>The kind of fault.</summary>
    public ErrorCode Code { get; }

    /// <summary>The file at fault, if there is one.</summary>
    public string? Path { get; }

    /// <summary>The 1-based line at fault, if there is one.</summary>
    public long? Line { get; }

    /// <summary>The text at fault, if there is any.</summary>
    public string? Token { get; }

    private static string Place(string? path, long? line) =>
        (path, line) switch
        {
            (null, null) => "",
            (null, _) => $"Line {Wording.Digits(line.Value)}: ",
            (_, null) => $"{path}: ",
            _ => $"{path}, line {Wording.Digits(line.Value)}: ",
        };
}
