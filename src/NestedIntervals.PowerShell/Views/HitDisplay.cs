using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Views;

/// <summary>Text for the view of hits, which is why it is public. It also serves copies from a job.</summary>
public static class HitDisplay
{
    internal const string RowOfQuery = "NestedIntervals.Search.GenomePresence#Query";
    internal const string OneOfQueries = "NestedIntervals.Search.ClusterHit#Queries";

    private const int MostGenesShownWhole = 60;

    /// <summary>A hit's genes, and below them what sets it apart from what was sought.</summary>
    /// <param name="hit">The hit, or its copy.</param>
    /// <param name="usedWidth">The characters that the other columns take.</param>
    public static string Summary(PSObject hit, int usedWidth)
    {
        var lines = hit.BaseObject is ClusterHit live ? LinesOf(live) : LinesOfCopy(hit);
        if (hit.TypeNames.Any(name => name.EndsWith(OneOfQueries, StringComparison.Ordinal)))
            lines = [Listed("query", Values.Text(Values.Property(hit, nameof(ClusterHit.Query)))), .. lines];
        int room = Display.ConsoleWidth() - usedWidth - 1;

        // The middle of a neighbourhood is what was sought, so it is not left out as that of a cluster is.
        string Fitted(string text) =>
            hit.BaseObject is ClusterHit { Query: not null, Region.Length: <= MostGenesShownWhole }
                ? string.Join("\n", Wording.Wrap(Wording.OneLine(text), line => line.Length <= room))
                : Display.Words(text, usedWidth);
        return string.Join("\n", lines.Where(line => line != "").Select(Fitted));
    }

    private static string[] LinesOf(ClusterHit hit) =>
        [
            hit.Query is null ? hit.Label : QueryLabel(hit),
            Split(hit.FoundInAllParts),
            Identities(hit),
            Listed("missing", hit.LostLabel),
            Listed("unannotated", hit.LabelOf(GeneEvidence.Unannotated)),
            Listed("broken", hit.LabelOf(GeneEvidence.Broken)),
        ];

    private static string[] LinesOfCopy(PSObject hit)
    {
        string Of(string property) => Values.Text(Values.Property(hit, property));

        // Before a hit had this property, a part of a split locus listed what the other parts have as missing.
        bool isOfPart =
            Of(nameof(ClusterHit.State)) == nameof(PresenceState.Split)
            && hit.Properties[nameof(ClusterHit.FoundInAllParts)] is null;
        return
        [
            Of(nameof(ClusterHit.Label)),
            Split(Values.Property(hit, nameof(ClusterHit.FoundInAllParts)) as int?),
            Listed(isOfPart ? "split, and not in this part" : "missing", Of(nameof(ClusterHit.MissingLabel))),
        ];
    }

    /// <summary>Genes that match go by the query's labels, and all others are in round brackets.</summary>
    private static string QueryLabel(ClusterHit hit)
    {
        var region = hit.Region;
        bool Matches(int index) => region.IsMember(index) && region.Table.MatchAt(region.Position(index)) is not null;
        string LabelAt(int index) => Matches(index) ? hit.SoughtLabelAt(index) : $"({hit.SoughtLabelAt(index)})";
        return string.Join(" ", Enumerable.Range(0, region.Length).Select(LabelAt));
    }

    private static string Split(int? inAllParts) =>
        inAllParts is { } all ? $"split, with {Wording.Number(all)} in all parts" : "";

    private static string Identities(ClusterHit hit) =>
        hit.Identity is { } mean ? $"{Wording.Digits(Wording.WholePerCent(mean))}% identical" : "";

    private static string Listed(string heading, string labels) => labels == "" ? "" : $"{heading}: {labels}";
}
