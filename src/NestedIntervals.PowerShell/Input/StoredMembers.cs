using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;
using NestedIntervals.Search;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Gives each genome and result that is serialised a member set with its stored form. No table or CSV file shows a
/// member set. It belongs to the object and not to a types file, because an SSH client serialises without those files.
/// PowerShell calls this class when the module is imported, so it is public.
/// </summary>
public sealed class StoredMembers : IModuleAssemblyInitializer
{
    /// <summary>The form from which a genome or a compact cluster is made again.</summary>
    internal const string Whole = "SerializedForm";

    /// <summary>The places of a result, as text.</summary>
    internal const string Form = "Form";

    /// <summary>What the places of one result share.</summary>
    internal const string Heading = "Heading";

    /// <summary>The loci, each with a member set of its own.</summary>
    internal const string Places = "Places";

    private const string SetName = "SerializedRegions";

    private static readonly ConditionalWeakTable<object, PSMemberSet> Attached = new();

    public void OnImport() => TextWatch.OnText = Attach;

    internal static object? Read(object? copy, string name) =>
        copy is PSObject bag && bag.Members[SetName] is PSMemberSet set
            ? Values.Unwrap(set.Properties[name]?.Value)
            : null;

    private static void Attach(object owner)
    {
        lock (Attached)
        {
            if (Attached.TryGetValue(owner, out _))
                return;
            var wrapper = PSObject.AsPSObject(owner);
            var set = new PSMemberSet(SetName, MembersOf(wrapper));
            Attached.Add(owner, set);
            wrapper.Members.Add(set);
        }
    }

    private static PSCodeProperty[] MembersOf(PSObject owner) =>
        owner.BaseObject switch
        {
            GeneOrder => [Lazily(Whole, GeneOrderConverter.GetSerializedForm)],
            GeneCluster when owner.TypeNames.Contains(CompactCluster.WithLoci) =>
            [
                Lazily(Places, ResultCopies.GetPlaces),
            ],
            GeneCluster => [Lazily(Whole, CompactCluster.GetSerializedForm)],
            GenomePresence or SiteOccupancy =>
            [
                Lazily(Heading, ResultCopies.GetSerializedHeading),
                Lazily(Places, ResultCopies.GetPlaces),
            ],
            ClusterLocus =>
            [
                Lazily(Form, ResultCopies.GetSerializedForm),
                Lazily(Heading, ResultCopies.GetSerializedHeading),
            ],
            _ => [Lazily(Form, ResultCopies.GetSerializedForm)],
        };

    private static PSCodeProperty Lazily(string name, Func<PSObject, object?> getter) => new(name, getter.Method);
}
