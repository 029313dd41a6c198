namespace NestedIntervals.PowerShell.Input;

/// <summary>Lets PowerShell turn a serialised copy back into its object, from the stored form that it holds.</summary>
public abstract class StoredFormConverter : PSTypeConverter
{
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => FormOf(sourceValue) is not null;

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
    ) => FromCopy(Values.Unwrap(sourceValue)) ?? throw new InvalidCastException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new InvalidCastException();

    /// <summary>Older copies have the form as a property.</summary>
    private protected static object? FormOf(object? copy) =>
        StoredMembers.Read(copy, StoredMembers.Whole) ?? Values.Property(copy, StoredMembers.Whole);

    private protected abstract object? FromCopy(object? copy);
}
