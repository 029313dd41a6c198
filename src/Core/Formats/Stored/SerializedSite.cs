using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Stored;

/// <summary>The borders and rows of a site, which end the heading of its stored result.</summary>
internal static class SerializedSite
{
    public static void Write(SiteLayout site, StoredWriter writer)
    {
        Write(site.Left, writer);
        writer.Optional(site.Right, border => Write(border, writer));
        writer.Column(site.Rows, row =>
        {
            writer.Write((byte)row.State);
            writer.Number(row.Occupant);
            writer.Write((byte)row.Doubt);
            writer.Column(row.Views, view => Write(view, writer));
        });
    }

    public static SiteLayout Read(StoredReader reader) =>
        new(ReadBorder(reader), reader.Optional(() => ReadBorder(reader)), reader.Column(() => ReadRow(reader)) ?? []);

    private static void Write(SiteBorder border, StoredWriter writer)
    {
        writer.Write(border.Family);
        writer.Write(border.Label);
    }

    private static void Write(SiteView view, StoredWriter writer)
    {
        SerializedRegion.Write(view.Region, writer);
        writer.Write(view.HasLeft);
        writer.Write(view.HasRight);
    }

    private static SiteBorder ReadBorder(StoredReader reader) => new(reader.ReadString(), reader.ReadString());

    private static SiteRow ReadRow(StoredReader reader)
    {
        SiteView ReadView() => new(SerializedRegion.Read(reader), reader.ReadBoolean(), reader.ReadBoolean());
        var row = new SiteRow(
            reader.Choice<SiteState>(),
            (int?)reader.Number(),
            reader.Choice<SiteDoubt>(),
            reader.Column(ReadView) ?? []
        );
        return (row.State == SiteState.Unknown) == (row.Views.Count == 0) ? row : throw new FormatException();
    }
}
