using NestedIntervals.Genomes;

namespace NestedIntervals.Formats;

/// <summary>
/// A whole genome as one string, for serialisers. Users store these, so a change of layout needs a new version, and the
/// old ones must still be read. Version 2 is version 1, followed by symbols, products, accessions and how the file was
/// read.
/// </summary>
internal static class SerializedGenome
{
    private const int Version = 2;

    public static string Write(GeneOrder genome)
    {
        using var writer = new StoredWriter();
        Write(genome, writer);
        return writer.ToText(Version);
    }

    public static GeneOrder Read(string stored) =>
        StoredReader.Read(stored, Version, ErrorCode.InvalidGenome, "genome", reader => Read(reader, reader.Version));

    public static void Write(GeneOrder genome, StoredWriter writer)
    {
        var table = genome.Table;
        writer.Write(genome.Name);
        writer.Text(genome.Source);
        writer.Write(genome.HasStrands);
        writer.Text(genome.Provenance.TrnaNumbering);
        writer.Column(genome.Layouts, layout =>
        {
            writer.Write(layout.GeneCount);
            writer.Write(layout.IsCircular);
            writer.Text(layout.Name);
            writer.Write(layout.BasePairs ?? 0);
        });
        writer.Column(table.Signed, writer.Write);
        writer.Column(table.Names, writer.Write);
        writer.Column(table.Ids, writer.Text);
        writer.Column(table.Starts, writer.Write);
        writer.Column(table.Ends, writer.Write);

        writer.Column(table.Symbols, writer.SharedText);
        writer.Column(table.Products, writer.SharedText);
        writer.Write(table.NamesAreSymbols);
        foreach (var layout in genome.Layouts)
        {
            writer.Text(layout.Accession);
            writer.Write(layout.Namesakes);
        }

        writer.Column<FileStamp>(genome.Provenance.Stamp is { } file ? [file] : [], stamp =>
        {
            writer.Write(stamp.Path);
            writer.Text(stamp.Entry);
            writer.Write(stamp.Length);
            writer.Write(stamp.WriteTicks);
        });
        writer.Column<GenomeReading>(genome.Provenance.Reading is { } how ? [how] : [], reading =>
        {
            writer.Write(reading.Format);
            Array.ForEach(
                [reading.NamedBy, reading.IdentifiedBy, reading.FamilyTable, reading.FamilyColumn],
                writer.Text
            );
            writer.Number(reading.GenesInFamilies);
        });
    }

    public static GeneOrder Read(StoredReader reader, int version)
    {
        string name = reader.ReadString();
        var provenance = new Provenance(reader.Text(), reader.ReadBoolean(), reader.Text());
        var layouts = reader.Column(() =>
            new ChromosomeLayout(
                reader.ReadInt32(),
                reader.ReadBoolean(),
                reader.Text(),
                reader.ReadInt64() is > 0 and var length ? length : null
            )
        ) ?? [];
        int[] signed = reader.Column(reader.ReadInt32) ?? [];
        int genes = signed.Length;
        var table = new GeneTable(
            signed,
            reader.Column(reader.ReadString, genes),
            reader.Column(reader.Text, genes),
            reader.Column(reader.ReadInt64, genes),
            reader.Column(reader.ReadInt64, genes)
        );
        if (version >= 2)
        {
            table = table with
            {
                Symbols = reader.Column(reader.SharedText, genes),
                Products = reader.Column(reader.SharedText, genes),
                NamesAreSymbols = reader.ReadBoolean(),
            };
            layouts = Array.ConvertAll(layouts, layout =>
                layout with
                {
                    Accession = reader.Text(),
                    Namesakes = reader.ReadInt32(),
                }
            );
            provenance = provenance with
            {
                Stamp = reader
                    .Column(
                        () => new FileStamp(reader.ReadString(), reader.Text(), reader.ReadInt64(), reader.ReadInt64()),
                        1
                    )
                    ?[0],
                Reading = reader
                    .Column(
                        () =>
                            new GenomeReading(
                                reader.ReadString(),
                                reader.Text(),
                                reader.Text(),
                                reader.Text(),
                                reader.Text(),
                                (int?)reader.Number()
                            ),
                        1
                    )
                    ?[0],
            };
        }

        bool isSound =
            layouts.All(layout => layout.GeneCount > 0)
            && layouts.Sum(layout => (long)layout.GeneCount) == genes
            && table.Starts is null == table.Ends is null
            && table.Names?.Contains("") != true
            && table.Starts?.Zip(table.Ends!, (start, end) => start == 0 || (start > 0 && end > 0)).Contains(false)
                != true;
        return isSound ? new GeneOrder(name, table, layouts, provenance) : throw new FormatException();
    }
}
