using System.Runtime.CompilerServices;
using NestedIntervals.Clusters;
using NestedIntervals.Formats.Stored;
using NestedIntervals.Genomes;
using NestedIntervals.Search;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Carries the places of results through jobs, remoting and Export-Clixml. The forms are in a member set, which no
/// table or CSV file shows. A cluster travels in its loci, unless <see cref="CompactCluster"/> carries it. The types
/// file names this class, so it is public.
/// </summary>
public static class ResultCopies
{
    private const string SetName = "SerializedRegions";
    private const string FormName = "Form";
    private const string HeadingName = "Heading";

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

    /// <summary>A copy without a form of its own has one in each of its loci.</summary>
    private static IEnumerable<string> TextsOf(PSObject copy)
    {
        object? loci = Values.Property(copy, nameof(GeneCluster.Loci))
            ?? Values.Property(copy, nameof(SiteOccupancy.Islands));
        object?[] places = Member(copy, FormName) is null ? [.. Values.Items(loci)] : [copy];
        object? heading = Member(copy, HeadingName) ?? Member(places.FirstOrDefault(), HeadingName);
        return Values
            .Items(heading)
            .SelectMany(Values.Items)
            .Concat(places.Select(place => Member(place, FormName)))
            .Select(Values.Unwrap)
            .OfType<string>();
    }

    private static object? Member(object? place, string name) =>
        place is PSObject bag && bag.Members[SetName] is PSMemberSet set
            ? Values.Unwrap(set.Properties[name]?.Value)
            : null;
}
