using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Stored;

/// <summary>
/// A result as text, for serialisers. Users store these: see <see cref="SerializedGenome"/>. The text has three
/// compressed sections with blanks between them: the genomes that were searched, the heading and the places. Each can
/// be stored apart, so that the results of a search share the first, and the loci of a result the second.
/// </summary>
internal static class SerializedResult
{
    /// <summary>How many genes are kept on each side of a region.</summary>
    public const int Flank = 10;

    private const int Version = 3;
    private const char Separator = ' ';

    /// <summary>Many copies hold the same string for a section that they share, so it is read once.</summary>
    private static readonly ConditionalWeakTable<string, Result> Known = new();

    private enum Section
    {
        Search,
        Heading,
        Places,
    }

    public static string Write(Result result) =>
        $"{WriteSearch(result)}{Separator}{WriteHeading(result)}{Separator}{WritePlaces(result.Regions)}";

    public static string WriteSearch(Result result) => Write(Section.Search, writer =>
        {
            writer.Column(result.Genomes, writer.Write);
            writer.Column(result.Files, writer.SharedText);
            writer.Optional(result.Descent?.Value, tree => Write(tree, writer));
        });

    public static string WriteHeading(Result result) => Write(Section.Heading, writer =>
        {
            writer.Write(result.Label);
            writer.Column(result.Families, writer.SharedText);
            writer.Write((byte)result.Kind);
            writer.Write(result.Id.Value.Subject);
            writer.Write(result.Id.Value.Search);
            writer.Write(result.Tag);
            writer.Number(result.Rank);
            writer.Real(result.Score);
            writer.Column(result.Labels, writer.Write);
            writer.Column(result.Core, writer.SharedText);
            writer.Real(result.Log10EValue?.Value);
            writer.Column(result.Standings?.Value, standing => Write(standing, writer));
            writer.Optional(result.Query, query => SerializedRegion.Write(query, writer));
            if (result.Kind == ResultKind.Site)
                SerializedSite.Write(result.Site!.Value, writer);
        });

    public static string WritePlaces(IReadOnlyList<Region> places) =>
        Write(Section.Places, writer => writer.Column(places, place => SerializedRegion.Write(place, writer)));

    public static IReadOnlyList<Region> ReadPlaces(string section) => ReadSection(section).Regions;

    /// <summary>
    /// A result from its whole text, or from its sections in their order, with any number of those of places. In
    /// versions 1 and 2, the first section had both the search and the heading.
    /// </summary>
    public static Result Read(params IEnumerable<string> texts)
    {
        string[] stored = [.. texts.SelectMany(text => text.Contains(Separator) ? text.Split(Separator) : [text])];
        var sections = Array.ConvertAll(stored, ReadSection);
        var search = sections[0];
        var heading = stored[0][0] - '0' < Version ? search : sections.ElementAtOrDefault(1);
        int judged = heading?.Standings?.Value.Count ?? search.Genomes.Count;
        int rows = heading?.Site?.Value.Rows.Count ?? judged;
        if (heading is not { Families.Count: > 0 } || judged != search.Genomes.Count || rows != judged)
            throw StoredReader.Damaged(ErrorCode.InvalidInterval, "result");
        return heading with
        {
            Genomes = search.Genomes,
            Files = search.Files,
            Descent = search.Descent,
            Regions = [.. sections.SelectMany(section => section.Regions)],
        };
    }

    private static string Write(Section section, Action<StoredWriter> write)
    {
        using var writer = new StoredWriter();
        writer.Write((byte)section);
        write(writer);
        return writer.ToText(Version, isCompressed: true);
    }

    private static Result ReadSection(string stored) =>
        Known.GetValue(stored, _ =>
            StoredReader.Read(stored, Version, ErrorCode.InvalidInterval, "result", ReadSection, compressedFrom: 3)
        );

    /// <summary>A result that has only what the section holds.</summary>
    private static Result ReadSection(StoredReader reader) =>
        reader.Version < 3
            ? ReadEarlierVersion(reader)
            : reader.Choice<Section>() switch
            {
                Section.Search => WithFilesAndTree(new("", [], [], reader.Column(reader.ReadString) ?? []), reader),
                Section.Heading => ReadHeading(reader),
                _ => new("", [], ReadRegions(reader), []),
            };

    private static Result WithFilesAndTree(Result result, StoredReader reader) =>
        result with
        {
            Files = reader.Column(reader.SharedText, result.Genomes.Count),
            Descent = Ready(reader.Optional(() => ReadTree(reader))),
        };

    private static Result ReadHeading(StoredReader reader)
    {
        string label = reader.ReadString();
        string[] families = ReadFamilies(reader);
        var kind = reader.Choice<ResultKind>();
        var id = new ResultId(reader.ReadUInt64(), reader.ReadUInt64());
        return new(label, families, [], [])
        {
            Kind = kind,
            Id = new(() => id),
            Tag = reader.ReadString(),
            Rank = (int?)reader.Number(),
            Score = reader.Real(),
            Labels = reader.Column(reader.ReadString, families.Length),
            Core = ReadFamilies(reader),
            Log10EValue = reader.Real() is { } log10 ? new(() => log10) : null,
            Standings = Ready<IReadOnlyList<Standing>>(reader.Column(() => ReadStanding(reader))),
            Query = reader.Optional(() => SerializedRegion.Read(reader)),
            Site = kind == ResultKind.Site ? Ready(SerializedSite.Read(reader)) : null,
        };
    }

    /// <summary>These versions stored neither the kind nor how many places a genome has.</summary>
    private static Result ReadEarlierVersion(StoredReader reader)
    {
        string label = reader.ReadString();
        string[] families = reader.Column(reader.ReadString) ?? [];
        var result = new Result(label, families, ReadRegions(reader), reader.Column(reader.ReadString) ?? [])
        {
            Tag = reader.ReadString(),
            Rank = (int?)reader.Number(),
            Score = reader.Real(),
        };
        bool isTolerant = false;
        if (reader.Version == 2)
        {
            string[]? labels = reader.Column(reader.ReadString, families.Length);
            string[] core = ReadFamilies(reader);
            isTolerant = reader.ReadBoolean();
            Standing ReadCounted() => WithFewestPlaces(ReadStanding(reader), isTolerant);
            result = result with
            {
                Labels = labels,
                Core = core.Length > 0 ? core : families,
                Log10EValue = reader.Real() is { } log10 ? new(() => log10) : null,
                Standings = Ready<IReadOnlyList<Standing>>(reader.Column(ReadCounted, result.Genomes.Count)),
            };
            result = WithFilesAndTree(result, reader) with
            {
                Query = reader.Optional(() => SerializedRegion.Read(reader)),
            };
        }

        return result with
        {
            Kind = result switch
            {
                { Query: not null } => ResultKind.QueryHits,
                { Tag: [>= '0' and <= '9', ..] } => ResultKind.Interval,
                { Score: null } => ResultKind.FamilyHits,
                _ => isTolerant ? ResultKind.TolerantCluster : ResultKind.ExactCluster,
            },
        };
    }

    private static Standing WithFewestPlaces(Standing standing, bool isTolerant) =>
        standing with
        {
            PlaceCount = standing.State switch
            {
                PresenceState.Complete => 1,
                PresenceState.Partial when isTolerant => 1,
                PresenceState.Split when isTolerant => 2,
                _ => 0,
            },
        };

    private static Lazy<T>? Ready<T>(T? value)
        where T : class => value is null ? null : new(() => value);

    private static Region[] ReadRegions(StoredReader reader) =>
        reader.Column(() => SerializedRegion.Read(reader)) ?? [];

    private static string[] ReadFamilies(StoredReader reader) =>
        reader.Column(() => reader.SharedText() ?? throw new FormatException()) ?? [];

    private static void Write(Standing standing, StoredWriter writer)
    {
        writer.Write((byte)standing.State);
        writer.Column(standing.Missing, writer.SharedText);
        writer.Write(standing.PlaceCount);
        writer.Write(standing.IsUncertain);
    }

    private static Standing ReadStanding(StoredReader reader)
    {
        var standing = new Standing(reader.Choice<PresenceState>(), ReadFamilies(reader));
        return reader.Version < 3
            ? standing
            : standing with
            {
                PlaceCount = reader.ReadInt32(),
                IsUncertain = reader.ReadBoolean(),
            };
    }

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
