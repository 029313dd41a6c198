using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;

namespace NestedIntervals.PowerShell.Commands;

/// <summary>Export-Csv joins a list with spaces, which products and the names of genomes also contain.</summary>
[Cmdlet(VerbsData.ConvertTo, "FlatRow")]
[OutputType(typeof(PSObject))]
public sealed class ConvertToFlatRowCommand : ModuleCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string Separator { get; set; } = "|";

    private protected override void Process() => WriteEach(Values.Items(InputObject).OfType<object>().Select(RowOf));

    private PSObject RowOf(object item)
    {
        var row = new PSObject();
        foreach (var property in PSObject.AsPSObject(item).Properties)
        {
            object? value = property.Value;
            object? cell = Values.AsList(value) is null ? value : Join(property.Name, value);
            row.Properties.Add(new PSNoteProperty(property.Name, cell));
        }

        return row;
    }

    private string Join(string property, object? list)
    {
        string[] texts = [.. Values.Items(list).Select(Values.Text)];
        if (Array.Find(texts, text => text.Contains(Separator)) is { } clash)
            throw new GeneOrderException(
                ErrorCode.NotRepresentable,
                $"{Wording.Quote(clash)} in {property} contains the separator {Wording.Quote(Separator)}, "
                    + "so the list could not be split again. Choose another -Separator."
            );
        return string.Join(Separator, texts);
    }
}
