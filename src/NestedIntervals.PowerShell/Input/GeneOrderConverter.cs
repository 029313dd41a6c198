using NestedIntervals.Formats.Stored;
using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Carries a genome whole through jobs, remoting and Export-Clixml. The types file names these members, so they are
/// public.
/// </summary>
public sealed class GeneOrderConverter : PSTypeConverter
{
    private const string FormProperty = "SerializedForm";

    public static string GetSerializedForm(PSObject instance) => SerializedGenome.Write((GeneOrder)instance.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        Values.Property(sourceValue, FormProperty) is string;

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => ConvertFrom((object)sourceValue, destinationType, formatProvider, ignoreCase);

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => Restore(Values.Unwrap(sourceValue)) ?? throw new InvalidCastException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new InvalidCastException();

    /// <summary>
    /// A genome, or the one in a property bag that arrived before the module was imported. Null for anything else.
    /// </summary>
    internal static GeneOrder? Restore(object? value) =>
        value as GeneOrder
        ?? (Values.Property(value, FormProperty) is string stored ? SerializedGenome.Read(stored) : null);
}
