using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Stored;

/// <summary>
/// A whole genome as one string, for serialisers. Users store these, so a change of layout needs a new version, and the
/// old ones must still be read. Each version is the one before, followed by a section of its own.
/// </summary>
internal static class SerializedGenome
{
    public const int Version = 4;

    /// <summary>The bits of the byte of flags in version 4.</summary>
    private const int AreBroken = 1;
    private const int HasCompanions = 2;
    private const int AssumesStrands = 4;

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
        writer.Write(genome.Name);
        WriteGenes(genome, writer);
        WriteAnnotation(genome, writer);
        WriteExtents(genome, writer);
        WriteMarks(genome, writer);
    }

    public static GeneOrder Read(StoredReader reader, int version)
    {
        string name = reader.ReadString();
        var parts = ReadGenes(reader);
        if (version >= 2)
            parts = ReadAnnotation(parts, reader);
        if (version >= 3)
            parts = ReadExtents(parts, reader);
        if (version >= 4)
            parts = ReadMarks(parts, reader);
        return parts.AddUp()
            ? new GeneOrder(name, parts.Table, parts.Layouts, parts.Provenance)
            : throw new FormatException();
    }

    /// <summary>Version 1: the chromosomes and the genes' names, strands and places.</summary>
    private static void WriteGenes(GeneOrder genome, StoredWriter writer)
    {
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
        writer.Column(genome.Table.Signed, writer.Write);
        writer.Column(genome.Table.Names, writer.Write);
        writer.Column(genome.Table.Ids, writer.Text);
        writer.Column(genome.Table.Starts, writer.Write);
        writer.Column(genome.Table.Ends, writer.Write);
    }

    private static GenomeParts ReadGenes(StoredReader reader)
    {
        long? ReadLength() => reader.ReadInt64() is > 0 and var length ? length : null;
        ChromosomeLayout ReadLayout() => new(reader.ReadInt32(), reader.ReadBoolean(), reader.Text(), ReadLength());
        var provenance = new Provenance(reader.Text(), reader.ReadBoolean(), reader.Text());
        var layouts = reader.Column(ReadLayout) ?? [];
        int[] signed = reader.Column(reader.ReadInt32) ?? [];
        string[]? names = reader.Column(reader.ReadString, signed.Length);
        string?[]? ids = reader.Column(reader.Text, signed.Length);
        long[]? starts = reader.Column(reader.ReadInt64, signed.Length);
        long[]? ends = reader.Column(reader.ReadInt64, signed.Length);
        return new(new GeneTable(signed, names, ids, starts, ends), layouts, provenance);
    }

    /// <summary>Version 2: symbols, products, accessions and how the file was read.</summary>
    private static void WriteAnnotation(GeneOrder genome, StoredWriter writer)
    {
        writer.Column(genome.Table.Symbols, writer.SharedText);
        writer.Column(genome.Table.Products, writer.SharedText);
        writer.Write(genome.Table.NamesAreSymbols);
        foreach (var layout in genome.Layouts)
        {
            writer.Text(layout.Accession);
            writer.Write(layout.Namesakes);
        }

        writer.Optional(genome.Provenance.Stamp, stamp => Write(stamp, writer));
        writer.Optional(genome.Provenance.Reading, reading =>
        {
            writer.Write(reading.Format);
            writer.Text(reading.NamedBy);
            writer.Text(reading.IdentifiedBy);
            writer.Text(reading.FamilyTable);
            writer.Text(reading.FamilyColumn);
            writer.Number(reading.GenesInFamilies);
        });
    }

    private static GenomeParts ReadAnnotation(GenomeParts parts, StoredReader reader)
    {
        GenomeReading ReadReading() =>
            new(reader.ReadString(), reader.Text(), reader.Text(), reader.Text(), reader.Text(), (int?)reader.Number());
        var table = parts.Table with
        {
            Symbols = reader.Column(reader.SharedText, parts.Table.Count),
            Products = reader.Column(reader.SharedText, parts.Table.Count),
            NamesAreSymbols = reader.ReadBoolean(),
        };
        var layouts = Array.ConvertAll(parts.Layouts, layout =>
            layout with
            {
                Accession = reader.Text(),
                Namesakes = reader.ReadInt32(),
            }
        );
        var provenance = parts.Provenance with
        {
            Stamp = reader.Optional(() => ReadStamp(reader)),
            Reading = reader.Optional(ReadReading),
        };
        return new(table, layouts, provenance);
    }

    /// <summary>Version 3: coding spans, matches with a query, and where a cut-out sequence goes on.</summary>
    private static void WriteExtents(GeneOrder genome, StoredWriter writer)
    {
        writer.Column(genome.Table.CodingStarts, writer.Write);
        writer.Column(genome.Table.CodingEnds, writer.Write);
        writer.Column(genome.Table.Matches, match =>
        {
            writer.Write(match is not null);
            if (match is not var (identity, coverage, evidence))
                return;
            writer.Write(identity);
            writer.Write(coverage);
            writer.Write((byte)evidence);
        });
        foreach (var layout in genome.Layouts)
        {
            writer.Write(layout.ContinuesBefore);
            writer.Write(layout.ContinuesAfter);
        }
    }

    private static GenomeParts ReadExtents(GenomeParts parts, StoredReader reader)
    {
        QueryMatch? ReadMatch() =>
            reader.ReadBoolean() ? new(reader.ReadDouble(), reader.ReadDouble(), reader.Choice<GeneEvidence>()) : null;
        var table = parts.Table with
        {
            CodingStarts = reader.Column(reader.ReadInt64, parts.Table.Count),
            CodingEnds = reader.Column(reader.ReadInt64, parts.Table.Count),
            Matches = reader.Column(ReadMatch, parts.Table.Count),
        };
        var layouts = Array.ConvertAll(parts.Layouts, layout =>
            layout with
            {
                ContinuesBefore = reader.ReadBoolean(),
                ContinuesAfter = reader.ReadBoolean(),
            }
        );
        return new(table, layouts, parts.Provenance);
    }

    /// <summary>
    /// Version 4: the pseudogenes, whether they count for their families, whether strands are only assumed, and the
    /// FASTA files beside.
    /// </summary>
    private static void WriteMarks(GeneOrder genome, StoredWriter writer)
    {
        var companions = genome.Provenance.Companions;
        writer.Column(genome.Table.Pseudogenes, writer.Write);
        int flags =
            (genome.Table.PseudogenesAreBroken ? AreBroken : 0)
            | (companions is null ? 0 : HasCompanions)
            | (genome.Provenance.StrandsAreAssumed ? AssumesStrands : 0);
        writer.Write((byte)flags);
        if (companions is not null)
            writer.Column(companions, stamp => Write(stamp, writer));
    }

    private static GenomeParts ReadMarks(GenomeParts parts, StoredReader reader)
    {
        bool[]? pseudogenes = reader.Column(reader.ReadBoolean, parts.Table.Count);
        byte flags = reader.ReadByte();
        var companions = (flags & HasCompanions) == 0 ? null : reader.Column(() => ReadStamp(reader));
        var table = parts.Table with { Pseudogenes = pseudogenes, PseudogenesAreBroken = (flags & AreBroken) != 0 };
        var provenance = parts.Provenance with
        {
            Companions = companions,
            StrandsAreAssumed = (flags & AssumesStrands) != 0,
        };
        return new(table, parts.Layouts, provenance);
    }

    private static void Write(FileStamp stamp, StoredWriter writer)
    {
        writer.Write(stamp.Path);
        writer.Text(stamp.Entry);
        writer.Write(stamp.Length);
        writer.Write(stamp.WriteTicks);
    }

    private static FileStamp ReadStamp(StoredReader reader) =>
        new(reader.ReadString(), reader.Text(), reader.ReadInt64(), reader.ReadInt64());

    private sealed record GenomeParts(GeneTable Table, ChromosomeLayout[] Layouts, Provenance Provenance)
    {
        public bool AddUp() =>
            Layouts.All(layout => layout.GeneCount > 0)
            && Layouts.Sum(layout => (long)layout.GeneCount) == Table.Count
            && Table.Names?.Contains("") != true
            && AreSpans(Table.Starts, Table.Ends)
            && AreSpans(Table.CodingStarts, Table.CodingEnds);

        private static bool AreSpans(long[]? starts, long[]? ends) =>
            starts is null || ends is null
                ? starts == ends
                : !starts.Zip(ends, (start, end) => start == 0 || (start > 0 && end > 0)).Contains(false);
    }
}
