using NestedIntervals.Clusters;
using NestedIntervals.Formats;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Carries the places of results through jobs, remoting and Export-Clixml. The form is in a member set, which no table
/// or CSV file shows. A cluster travels in its loci. The types file names this class, so it is public.
/// </summary>
public static class ResultCopies
{
    private const string SetName = "SerializedRegions";
    private const string FormName = "Form";

    /// <summary>Above this many genes in all genomes together, an interval travels without its places.</summary>
    private const long MostGenes = 200_000;

    public static string? GetSerializedForm(PSObject instance)
    {
        object result = instance.BaseObject;
        if (
            result is GeneInterval interval
            && (interval.Tree.GenomeCount == 0 || (long)interval.Size * interval.Tree.GenomeCount > MostGenes)
        )
            return null;

        // The first locus names the genomes that were searched for all of them.
        var group = RegionInput.Read(result, WorkContext.Silent);
        return SerializedRegions.Write(result is ClusterLocus { Index: > 0 } ? group with { Genomes = [] } : group);
    }

    internal static IEnumerable<string> StoredForms(object? copy) =>
        Values.IsCopyOf(typeof(GeneCluster), copy)
            ? Values.Items(Values.Property(copy, nameof(GeneCluster.Loci))).SelectMany(StoredForms)
        : copy is PSObject bag
        && bag.Members[SetName] is PSMemberSet set
        && Values.Unwrap(set.Properties[FormName]?.Value) is string form
            ? [form]
        : [];
}
