using NestedIntervals.Formats.Stored;
using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Carries a genome whole through jobs, remoting and Export-Clixml. The types file names these members, so they are
/// public.
/// </summary>
public sealed class GeneOrderConverter : StoredFormConverter
{
    public static string GetSerializedForm(PSObject instance) => SerializedGenome.Write((GeneOrder)instance.BaseObject);

    /// <summary>
    /// A genome, or the one in a property bag that arrived before the module was imported. Null for anything else.
    /// </summary>
    internal static GeneOrder? Restore(object? value) =>
        value as GeneOrder ?? (FormOf(value) is string stored ? SerializedGenome.Read(stored) : null);

    private protected override object? FromCopy(object? copy) => Restore(copy);
}
