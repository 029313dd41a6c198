namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Gives a path parameter the full path of a file object. On Windows PowerShell 5.1 one from Get-ChildItem turns into
/// its bare name. The module's own objects are refused, since their text is no path.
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

    private object? AsPath(object? item)
    {
        if (Values.IsOfModule(item))
        {
            var fault = new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"This needs a path, and got {Values.Describe(item)}."
            );
            throw new ArgumentTransformationMetadataException(fault.Message, fault);
        }

        if (Values.Unwrap(item) is not FileSystemInfo { FullName: var path })
            return item;
        bool hasWildcard = IsPattern && Path.DirectorySeparatorChar == '/' && path.IndexOfAny(['*', '?']) >= 0;
        return hasWildcard ? WildcardPattern.Escape(path) : path;
    }
}
