using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Stored;

/// <summary>
/// A result as one string, for serialisers. Users store these: see <see cref="SerializedGenome"/>. Version 2 adds the
/// core, the E-value, the genomes' states, files and tree, and the query.
/// </summary>
internal static class SerializedRegions
{
    /// <summary>How many genes are kept on each side of a region.</summary>
    public const int Flank = 10;

    private const int Version = 2;

    /// <summary>All loci of a result hold the same string for what they share, so it is read once.</summary>
    private static readonly ConditionalWeakTable<string, RegionGroup> Known = new();

    public static string Write(RegionGroup group)
    {
        using var writer = new StoredWriter();
        writer.Write(group.Label);
        writer.Column(group.Families, writer.Write);
        writer.Column(group.Regions, region => SerializedRegion.Write(region, writer));
        writer.Column(group.Genomes, writer.Write);
        writer.Write(group.Tag);
        writer.Number(group.Rank);
        writer.Real(group.Score);

        writer.Column(group.Labels, writer.Write);
        writer.Column(group.Core, writer.SharedText);
        writer.Write(group.IsTolerant);
        writer.Real(group.Log10EValue?.Value);
        writer.Column(group.Standings?.Value, standing => Write(standing, writer));
        writer.Column(group.Files, writer.SharedText);
        writer.Optional(group.Descent?.Value, tree => Write(tree, writer));
        writer.Optional(group.Query, query => SerializedRegion.Write(query, writer));
        return writer.ToText(Version);
    }

    public static RegionGroup Read(string stored) =>
        Known.GetValue(stored, _ => StoredReader.Read(stored, Version, ErrorCode.InvalidInterval, "result", Read));

    private static RegionGroup Read(StoredReader reader)
    {
        string label = reader.ReadString();
        string[] families = reader.Column(reader.ReadString) ?? [];
        var regions = reader.Column(() => SerializedRegion.Read(reader)) ?? [];
        string[] genomes = reader.Column(reader.ReadString) ?? [];
        var group = new RegionGroup(label, families, regions, genomes)
        {
            Tag = reader.ReadString(),
            Rank = (int?)reader.Number(),
            Score = reader.Real(),
        };
        return reader.Version < 2
            ? group
            : group with
            {
                Labels = reader.Column(reader.ReadString, families.Length),
                Core = reader.Column(() => ReadFamily(reader)) ?? families,
                IsTolerant = reader.ReadBoolean(),
                Log10EValue = reader.Real() is { } log10 ? new(() => log10) : null,
                Standings = reader.Column(() => ReadStanding(reader), genomes.Length) is { } all
                    ? new(() => all)
                    : null,
                Files = reader.Column(reader.SharedText, genomes.Length),
                Descent = reader.Optional(() => ReadTree(reader)) is { } tree ? new(() => tree) : null,
                Query = reader.Optional(() => SerializedRegion.Read(reader)),
            };
    }

    private static string ReadFamily(StoredReader reader) => reader.SharedText() ?? throw new FormatException();

    private static void Write(Standing standing, StoredWriter writer)
    {
        writer.Write((byte)standing.State);
        writer.Column(standing.Missing, writer.SharedText);
    }

    private static Standing ReadStanding(StoredReader reader) =>
        new(reader.Choice<PresenceState>(), reader.Column(() => ReadFamily(reader)) ?? []);

    private static void Write(Phylogeny tree, StoredWriter writer)
    {
        writer.Column(tree.Parents, writer.Write);
        writer.Column(tree.Lengths, writer.Write);
        writer.Column(tree.Names, writer.Text);
    }

    private static Phylogeny ReadTree(StoredReader reader)
    {
        int[] parents = reader.Column(reader.ReadInt32) ?? [];
        double[]? lengths = reader.Column(reader.ReadDouble, parents.Length);
        string?[]? names = reader.Column(reader.Text, parents.Length);
        bool isPreorder =
            parents is [-1, ..] && !parents.Where((parent, node) => node > 0 && (uint)parent >= node).Any();
        return isPreorder && lengths is not null && names is not null
            ? new(parents, lengths, names)
            : throw new FormatException();
    }
}
