using System.Runtime.CompilerServices;
using NestedIntervals.Clusters;
using NestedIntervals.Formats.Stored;
using NestedIntervals.Genomes;
using NestedIntervals.Search;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Writes and reads the places that results carry through jobs, remoting and Export-Clixml. A cluster travels in its
/// loci, unless <see cref="CompactCluster"/> carries it. <see cref="StoredMembers"/> needs these getters to be public.
/// </summary>
public static class ResultCopies
{
    /// <summary>Above this many genes in all genomes together, an interval travels without its places.</summary>
    private const long MostGenes = 200_000;

    private static readonly Type[] Parts = [typeof(ClusterLocus), typeof(IntervalOccurrence), typeof(SiteOccupancy)];

    // Each text that copies share is in an array, because a serialiser stores an array once and a string every time.
    private static readonly ConditionalWeakTable<IReadOnlyList<string>, string[]> Searches = new();
    private static readonly ConditionalWeakTable<Result, object[]> Headings = new();

    /// <summary>The places. A locus leaves all that it shares with the others to its heading.</summary>
    public static string? GetSerializedForm(PSObject instance) =>
        instance.BaseObject is ClusterLocus locus
            ? SerializedResult.WritePlaces([locus.Region])
            : WholeText(instance.BaseObject);

    /// <summary>
    /// What all loci and presence rows of a result share, such as the genomes that were searched. Each has it, so any
    /// may be filtered out.
    /// </summary>
    public static object[] GetSerializedHeading(PSObject instance) =>
        Headings.GetValue(
            instance.BaseObject switch
            {
                ClusterLocus locus => locus.Heading,
                SiteOccupancy occupancy => occupancy.Heading,
                var row => ((GenomePresence)row).Heading,
            },
            heading => [SearchOf(heading), SerializedResult.WriteHeading(heading)]
        );

    /// <summary>The loci once more. A serialiser without the types file makes mere texts of those in Loci.</summary>
    public static object[] GetPlaces(PSObject instance) =>
        instance.BaseObject switch
        {
            GeneCluster cluster => [.. cluster.Loci],
            SiteOccupancy occupancy => [.. occupancy.Islands],
            var row => [.. ((GenomePresence)row).Loci],
        };

    internal static string[] SearchOf(Result result) =>
        Searches.GetValue(result.Genomes, _ => [SerializedResult.WriteSearch(result)]);

    /// <summary>Any result or place of one as a single text, with all that it needs. Null if it is too large.</summary>
    internal static string? WholeText(object result) =>
        result is GeneInterval interval && !CanTravel(interval)
            ? null
            : SerializedResult.Write(GivenResult.Of(result).ToStored());

    internal static bool IsPart(PSObject copy) =>
        Values.IsCopyOf(typeof(GenomePresence), copy)
        || (Array.Exists(Parts, type => Values.IsCopyOf(type, copy)) && TextsOf(copy).Any());

    internal static bool IsWhole(PSObject copy) => !IsPart(copy) && TextsOf(copy).Any();

    /// <summary>The heading of a copy, with the places that the copy stands for.</summary>
    internal static Result? Read(PSObject copy) =>
        TextsOf(copy).ToList() is [_, ..] texts ? SerializedResult.Read(texts) : null;

    private static bool CanTravel(GeneInterval interval) =>
        interval.Tree.GenomeCount > 0 && (long)interval.Size * interval.Tree.GenomeCount <= MostGenes;

    /// <summary>A copy without a form of its own has one in each of its loci. Older copies have only Loci.</summary>
    private static IEnumerable<string> TextsOf(PSObject copy)
    {
        object? loci = StoredMembers.Read(copy, StoredMembers.Places)
            ?? Values.Property(copy, nameof(GeneCluster.Loci));
        object?[] places = StoredMembers.Read(copy, StoredMembers.Form) is null ? [.. Values.Items(loci)] : [copy];
        object? heading = StoredMembers.Read(copy, StoredMembers.Heading)
            ?? StoredMembers.Read(places.FirstOrDefault(), StoredMembers.Heading);
        return Values
            .Items(heading)
            .SelectMany(Values.Items)
            .Concat(places.Select(place => StoredMembers.Read(place, StoredMembers.Form)))
            .Select(Values.Unwrap)
            .OfType<string>();
    }
}
