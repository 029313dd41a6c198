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

    private GeneOrderException(GeneOrderException original, string message)
        : base(message, original.InnerException) =>
        (Code, Path, Line, Token) = (original.Code, original.Path, original.Line, original.Token);

    /// <summary>The kind of fault.</summary>
    public ErrorCode Code { get; }

    /// <summary>The file at fault, if there is one.</summary>
    public string? Path { get; }

    /// <summary>The 1-based line at fault, if there is one.</summary>
    public long? Line { get; }

    /// <summary>The text at fault, if there is any.</summary>
    public string? Token { get; }

    /// <summary>The same fault with its cause in other words. The place stays as it is.</summary>
    internal GeneOrderException Reworded(Func<string, string> reword)
    {
        string place = Place(Path, Line);
        string message = place + reword(Message.Substring(place.Length));
        return message == Message ? this : new(this, message);
    }

    private static string Place(string? path, long? line) =>
        (path, line) switch
        {
            (null, null) => "",
            (null, _) => $"Line {Wording.Digits(line.Value)}: ",
            (_, null) => $"{path}: ",
            _ => $"{path}, line {Wording.Digits(line.Value)}: ",
        };
}
