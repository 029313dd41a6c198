namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Gives a path parameter the full path of a file object. On Windows PowerShell 5.1 one from Get-ChildItem turns into
/// its bare name.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FileAsPathAttribute : ArgumentTransformationAttribute
{
    /// <summary>
    /// Whether the parameter takes wildcards. Brackets need no escape even then, because such a name matches itself.
    /// </summary>
    public bool IsPattern { get; set; }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Values.AsList(inputData) is { } list ? list.Cast<object?>().Select(AsPath).ToArray() : AsPath(inputData);

    private object? AsPath(object? item) =>
        Values.Unwrap(item) is not FileSystemInfo { FullName: var path } ? item
        : IsPattern && Path.DirectorySeparatorChar == '/' && path.IndexOfAny(['*', '?']) >= 0
            ? WildcardPattern.Escape(path)
        : path;
}
