using NestedIntervals.Genomes;

namespace NestedIntervals.Formats;

/// <summary>
/// A result's regions as one string, for serialisers. Each region takes an excerpt of its genome along, so that it can
/// be listed and drawn without it. Users store these: see <see cref="SerializedGenome"/>.
/// </summary>
internal static class SerializedRegions
{
    /// <summary>How many genes are kept on each side of a region.</summary>
    public const int Flank = 10;

    private const int Version = 1;
    private const int ExcerptVersion = 2;

    public static string Write(RegionGroup group)
    {
        using var writer = new StoredWriter();
        writer.Write(group.Label);
        writer.Column(group.Families, writer.Write);
        writer.Column(group.Regions, region => Write(region, writer));
        writer.Column(group.Genomes, writer.Write);
        writer.Write(group.Tag);
        writer.Number(group.Rank);
        writer.Number(group.Score is { } score ? BitConverter.DoubleToInt64Bits(score) : null);
        return writer.ToText(Version);
    }

    public static RegionGroup Read(string stored) =>
        StoredReader.Read(stored, Version, ErrorCode.InvalidInterval, "result", reader => new RegionGroup(
            reader.ReadString(),
            reader.Column(reader.ReadString) ?? [],
            reader.Column(() => ReadRegion(reader)) ?? [],
            reader.Column(reader.ReadString) ?? []
        )
        {
            Tag = reader.ReadString(),
            Rank = (int?)reader.Number(),
            Score = reader.Number() is { } bits ? BitConverter.Int64BitsToDouble(bits) : null,
        });

    private static void Write(Region region, StoredWriter writer)
    {
        var chromosome = region.Chromosome;
        int before = Math.Min(Flank, region.Before),
            count = before + region.Length + Math.Min(Flank, region.After);
        bool meetsOrigin =
            region.Whole.Offset - before <= 0 || region.Whole.Offset - before + count >= chromosome.GeneCount;
        var layout = chromosome.Layout with
        {
            GeneCount = count,
            IsCircular = false,
            Name = chromosome.Name,
            BasePairs = chromosome.BasePairs ?? (chromosome.IsCircular && meetsOrigin ? region.ChromosomeEnd : null),
        };
        var genes = region.Table.Subset([.. Enumerable.Range(-before, count).Select(region.Position)]);
        SerializedGenome.Write(
            new GeneOrder(region.Genome, genes, [layout], new Provenance(null, region.Order.HasStrands)),
            writer
        );
        Array.ForEach([before, region.Whole.Offset, chromosome.First, chromosome.GeneCount], writer.Write);
        writer.Write(chromosome.IsCircular);
        writer.Number(region.Direction);
        writer.Column([.. Enumerable.Range(0, region.Length).Select(region.IsMember)], writer.Write);
    }

    private static Region ReadRegion(StoredReader reader)
    {
        var excerpt = SerializedGenome.Read(reader, ExcerptVersion);
        var (before, offset, first) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        var layout = excerpt.Parts[0].Layout with { GeneCount = reader.ReadInt32(), IsCircular = reader.ReadBoolean() };
        int? direction = (int?)reader.Number();
        bool[] members = reader.Column(reader.ReadBoolean) ?? [];
        if (
            !members.Contains(true)
            || before < 0
            || (long)before + members.Length > excerpt.Parts[0].GeneCount
            || first < 0
            || offset < 0
            || offset >= layout.GeneCount
            || excerpt.GeneCount > layout.GeneCount
        )
            throw new FormatException();
        var whole = new Stretch(new Chromosome(excerpt.Table, first, layout, 0), offset, members.Length);
        return new Region(
            excerpt.Name,
            excerpt,
            new Stretch(excerpt.Parts[0], before, members.Length),
            index => members[index],
            whole
        )
        {
            Direction = direction,
        };
    }
}
