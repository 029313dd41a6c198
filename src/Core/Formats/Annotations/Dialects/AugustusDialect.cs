namespace NestedIntervals.Formats.Annotations.Dialects;

/// <summary>AUGUSTUS and BRAKER write a bare id in place of the attributes of a gene or transcript.</summary>
internal sealed class AugustusDialect : GffDialect
{
    public override void Amend(GffRow row, GffColumns columns)
    {
        if (row.HasLinks)
            return;
        var id = columns.Attributes.Unquoted().Cut(';', out var rest);
        if (id.Length == 0 || id.Is(".") || rest.Length > 0 || id.Contains('=') || id.Contains(' '))
            return;
        row.LinkAsGtf(id.ToString());
    }
}
