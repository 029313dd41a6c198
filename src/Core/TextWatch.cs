namespace NestedIntervals;

/// <summary>
/// Tells a host that a genome or a result is being turned into text. A serialiser does that before it reads the
/// object's members, so the host can attach a stored form just then, and other objects cost nothing.
/// </summary>
internal static class TextWatch
{
    public static Action<object>? OnText { private get; set; }

    public static string Report(object owner, string text)
    {
        OnText?.Invoke(owner);
        return text;
    }
}
