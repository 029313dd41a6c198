using System.Collections;
using System.Globalization;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Looks through the wrappers in which PowerShell passes values.</summary>
internal static class Values
{
    private const string CopyPrefix = "Deserialized.";
    private const string ModulePrefix = "NestedIntervals.";

    /// <summary>The object inside. A property bag has none, and stays as it is.</summary>
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : value;

    public static IEnumerable? AsList(object? value) =>
        Unwrap(value) is IEnumerable list and not (string or IDictionary or Array { Rank: > 1 }) ? list : null;

    /// <summary>The items of a list, or else the value alone.</summary>
    public static IEnumerable<object?> Items(object? value) => AsList(value)?.Cast<object?>() ?? [value];

    public static string Text(object? value) =>
        Unwrap(value) switch
        {
            null or DBNull => "",
            IFormattable formattable and not PSObject => formattable.ToString(null, CultureInfo.InvariantCulture),
            var other => other.ToString(),
        };

    public static object? Property(object? value, string name) =>
        value is PSObject bag ? Unwrap(bag.Properties[name]?.Value) : null;

    /// <summary>
    /// Whether the value is what a job, a remote session or Import-Clixml makes of one of the module's objects.
    /// </summary>
    public static bool IsCopyOf(Type type, object? value) =>
        value is PSObject bag && bag.TypeNames.Contains(CopyPrefix + type.FullName);

    /// <summary>Whether the value is one of the module's objects, or a whole copy of one.</summary>
    public static bool IsOfModule(object? value) =>
        TypeNameOf(value) is { } name
        && (
            name.StartsWith(ModulePrefix, StringComparison.Ordinal)
            || name.StartsWith(CopyPrefix + ModulePrefix, StringComparison.Ordinal)
        );

    /// <summary>Whether a value's text is the value, and not a summary of it or the name of its type.</summary>
    public static bool ReadsAsText(object? value) =>
        Unwrap(value) switch
        {
            null or string or ValueType or Genomes.Gene => true,
            PSObject or IEnumerable => false,
            var other => !IsOfModule(other) && other.ToString() != other.GetType().ToString(),
        };

    /// <summary>An object under one more type name, which chooses its view or the way in which it is stored.</summary>
    public static PSObject Typed(object value, string typeName)
    {
        var typed = PSObject.AsPSObject(value);
        typed.TypeNames.Insert(0, typeName);
        return typed;
    }

    public static string Describe(object? value) => value is null ? "$null" : $"a {TypeNameOf(value)}";

    private static string? TypeNameOf(object? value) =>
        value is PSObject bag ? bag.TypeNames.FirstOrDefault() : value?.GetType().ToString();
}
