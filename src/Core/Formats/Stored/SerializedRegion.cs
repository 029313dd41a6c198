using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Stored;

/// <summary>
/// One region in a stored result. It takes an excerpt of its genome along, so that it can be listed and drawn without
/// it.
/// </summary>
internal static class SerializedRegion
{
    public static void Write(Region region, StoredWriter writer)
    {
        var chromosome = region.Chromosome;
        int before = Math.Min(SerializedResult.Flank, region.Before);
        int[] indexes = [.. Enumerable.Range(0, region.Length)];
        writer.Write((byte)SerializedGenome.Version);
        SerializedGenome.Write(Excerpt(region, before), writer);
        writer.Write(before);
        writer.Write(region.Whole.Offset);
        writer.Write(chromosome.First);
        writer.Write(chromosome.GeneCount);
        writer.Write(chromosome.IsCircular);
        writer.Number(region.Direction);
        writer.Column(indexes, index => writer.Write(region.IsMember(index)));
        writer.Column(indexes, index => writer.Write(region.RoleOf(index) == GeneRole.Optional));
    }

    /// <summary>
    /// A result of version 1 holds genomes of version 2 and no optional genes, and version 2 holds 3. Later
    /// ones say which they hold.
    /// </summary>
    public static Region Read(StoredReader reader)
    {
        int genomeVersion = reader.Version < 3 ? reader.Version + 1 : reader.ReadByte();
        if (genomeVersion > SerializedGenome.Version)
            throw StoredReader.FromLaterRelease(ErrorCode.InvalidInterval, "result");
        var excerpt = SerializedGenome.Read(reader, genomeVersion);
        var cut = excerpt.Parts[0];
        int before = reader.ReadInt32();
        int offset = reader.ReadInt32();
        int first = reader.ReadInt32();
        var layout = cut.Layout with { GeneCount = reader.ReadInt32(), IsCircular = reader.ReadBoolean() };
        int? direction = (int?)reader.Number();
        bool[] members = reader.Column(reader.ReadBoolean) ?? [];
        bool[]? optional = reader.Version >= 2 ? reader.Column(reader.ReadBoolean, members.Length) : null;

        bool fitsExcerpt = members.Contains(true) && before >= 0 && (long)before + members.Length <= cut.GeneCount;
        bool fitsChromosome =
            first >= 0 && offset >= 0 && offset < layout.GeneCount && excerpt.GeneCount <= layout.GeneCount;
        if (!fitsExcerpt || !fitsChromosome)
            throw new FormatException();
        var whole = new Stretch(new Chromosome(excerpt.Table, first, layout, 0), offset, members.Length);
        return new Region(
            excerpt.Name,
            excerpt,
            new Stretch(cut, before, members.Length),
            index => members[index],
            whole
        )
        {
            Direction = direction,
            IsOptional = optional is null ? null : index => optional[index],
        };
    }

    /// <summary>It keeps the genome's provenance, by which its sequence can be found again.</summary>
    private static GeneOrder Excerpt(Region region, int before)
    {
        var chromosome = region.Chromosome;
        int count = before + region.Length + Math.Min(SerializedResult.Flank, region.After);
        int offset = region.Whole.Offset - before;
        bool meetsOrigin = chromosome.IsCircular && (offset <= 0 || offset + count >= chromosome.GeneCount);
        var layout = chromosome.Layout with
        {
            GeneCount = count,
            IsCircular = false,
            Name = chromosome.Name,
            BasePairs = chromosome.BasePairs ?? (meetsOrigin ? region.ChromosomeEnd : null),
        };
        var genes = region.Table.Subset([.. Enumerable.Range(-before, count).Select(region.Position)]);
        return new GeneOrder(region.Genome, genes, [layout], region.Order.Provenance);
    }
}
