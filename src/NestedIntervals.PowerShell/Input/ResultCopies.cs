using System.Runtime.CompilerServices;
using NestedIntervals.Clusters;
using NestedIntervals.Formats.Stored;
using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Carries the places of results through jobs, remoting and Export-Clixml. The forms are in a member set, which no
/// table or CSV file shows. A cluster travels in its loci. The types file names this class, so it is public.
/// </summary>
public static class ResultCopies
{
    private const string SetName = "SerializedRegions";
    private const string FormName = "Form";
    private const string HeadingName = "Heading";

    /// <summary>Above this many genes in all genomes together, an interval travels without its places.</summary>
    private const long MostGenes = 200_000;

    private static readonly ConditionalWeakTable<RegionGroup, string[]> WrittenHeadings = new();

    /// <summary>The places. A locus leaves all that it shares with the others to its heading.</summary>
    public static string? GetSerializedForm(PSObject instance) =>
        instance.BaseObject switch
        {
            ClusterLocus locus => SerializedRegions.Write(new RegionGroup("", [], [locus.Region], [])),
            GeneInterval interval when !CanTravel(interval) => null,
            var result => SerializedRegions.Write(RegionInput.Read(result, WorkContext.Silent)),
        };

    /// <summary>
    /// What all loci of a result share, such as the genomes that were searched. Each locus has it, so any may be
    /// filtered out. It is one array for all, because a serialiser stores an array once and a string every time.
    /// </summary>
    public static string[] GetSerializedHeading(PSObject instance) =>
        WrittenHeadings.GetValue(((ClusterLocus)instance.BaseObject).Heading, heading =>
            [SerializedRegions.Write(heading)]
        );

    /// <summary>
    /// The first form says what the result is. An interval has no heading apart, nor a locus of version 1.
    /// </summary>
    internal static IEnumerable<string> StoredForms(object? copy)
    {
        var heading = Values.Items(Member(PlacesOf(copy).FirstOrDefault(), HeadingName));
        return heading
            .Concat(PlacesOf(copy).Select(place => Member(place, FormName)))
            .Select(Values.Unwrap)
            .OfType<string>();
    }

    private static bool CanTravel(GeneInterval interval) =>
        interval.Tree.GenomeCount > 0 && (long)interval.Size * interval.Tree.GenomeCount <= MostGenes;

    private static IEnumerable<object?> PlacesOf(object? copy) =>
        Values.IsCopyOf(typeof(GeneCluster), copy)
            ? Values.Items(Values.Property(copy, nameof(GeneCluster.Loci)))
            : [copy];

    private static object? Member(object? place, string name) =>
        place is PSObject bag && bag.Members[SetName] is PSMemberSet set
            ? Values.Unwrap(set.Properties[name]?.Value)
            : null;
}
