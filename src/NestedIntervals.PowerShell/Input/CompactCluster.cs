using NestedIntervals.Formats.Stored;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Carries a cluster of a large search as one stored form, from which its Loci and Presence are made again. As XML they
/// take a kilobyte for each genome. A small search keeps them, so that a session without the module can read them. The
/// types file names this class, so it is public.
/// </summary>
public sealed class CompactCluster : StoredFormConverter
{
    /// <summary>Adds Loci and Presence to the properties that are stored. A type name cannot take any away.</summary>
    internal const string WithLoci = "NestedIntervals.Search.GeneCluster#WithLoci";
    internal const int MostGenomesWithLoci = 100;

    /// <summary>The search, which its clusters share; the heading; the loci; and the similar places.</summary>
    public static object[] GetSerializedForm(PSObject instance)
    {
        var cluster = (GeneCluster)instance.BaseObject;
        var result = cluster.ToResult();
        return
        [
            ResultCopies.SearchOf(result),
            SerializedResult.WriteHeading(result),
            SerializedResult.WritePlaces(result.Regions),
            SerializedResult.WritePlaces(cluster.Facts.FindSimilarPlaces()),
        ];
    }

    /// <summary>The cluster in a copy. Null for anything else.</summary>
    internal static GeneCluster? Restore(object? copy)
    {
        if (!Values.IsCopyOf(typeof(GeneCluster), copy))
            return null;
        static string[] Texts(object? value) => [.. Values.Items(value).SelectMany(Values.Items).Select(Values.Text)];
        if (Texts(FormOf(copy)) is not [var search, var heading, var loci, var similar])
            return null;
        var result = SerializedResult.Read(search, heading, loci);
        string[] products = Texts(Values.Property(copy, nameof(GeneCluster.Products)));
        var facts = new StoredFacts(result, products, SerializedResult.ReadPlaces(similar));
        return new GeneCluster(facts, result.Rank, Values.Property(copy, nameof(GeneCluster.LeaderRank)) as int? ?? 0);
    }

    /// <summary>The cluster keeps the name that chooses its view, and the properties that a user has added.</summary>
    private protected override object? FromCopy(object? copy)
    {
        if (Restore(copy) is not { } cluster)
            return null;
        var (bag, restored) = ((PSObject)copy!, PSObject.AsPSObject(cluster));
        foreach (string name in bag.TypeNames.Where(name => name.Contains('#')))
            restored.TypeNames.Insert(0, name.Substring(name.IndexOf('.') + 1));
        foreach (var note in bag.Properties.OfType<PSNoteProperty>())
            restored.Properties.Add(note);
        return cluster;
    }
}
