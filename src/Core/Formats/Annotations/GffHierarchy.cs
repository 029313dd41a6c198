using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Follows the links between the rows of one sequence, in any order of rows, so that a gene takes in its transcripts
/// and CDS rows.
/// </summary>
internal sealed class GffHierarchy(TextSource source)
{
    private const int DeepestNesting = 32;
    private const int LargestSpareTable = 30_000;

    /// <summary>
    /// The table of a bacterial chromosome is a large object, and a new one for each file would set off full
    /// collections.
    /// </summary>
    [ThreadStatic]
    private static Dictionary<string, GffRow>? spareTable;

    /// <summary>The row of each id, or the gene that has taken it in.</summary>
    private readonly Dictionary<string, GffRow> byId = Interlocked.Exchange(ref spareTable, null)
        ?? new(StringComparer.Ordinal);

    /// <summary>The rows at the top, and those whose parent has not come yet.</summary>
    private readonly List<GffRow> loose = [];

    /// <summary>
    /// In GTF, the first row of each transcript whose gene has no row so far. It collects the parts of the others.
    /// </summary>
    private Dictionary<string, GffRow>? transcripts;

    /// <summary>Transcripts whose id stands at several places, as lifting an annotation over may leave it.</summary>
    private HashSet<GffRow>? copies;

    /// <summary>The ids of operons and their like, whose children are not one gene.</summary>
    private HashSet<string>? groups;

    private SharedIds? sharedIds;

    /// <summary>The entry of <see cref="byId"/> that a row made for itself last.</summary>
    private (string? Id, GffRow? Row) latest;

    public void AddGroup(string id) => (groups ??= new(StringComparer.Ordinal)).Add(id);

    /// <summary>False if an earlier row has taken in all that this one says, so that nothing refers to it.</summary>
    [MethodImpl(Compile.Optimized)]
    public bool Add(GffRow row)
    {
        if (!row.IsGene && row.DerivesFrom is null && Find(row.Parent) is { } parent)
        {
            parent.Absorb(row);
            PassIdOn(row, parent);
        }
        else if (row is { IsGtf: true, IsGene: false } && !StartsTranscript(row, out var first))
        {
            first.Absorb(row);
            first.AllParts.Add(row.FirstPart);
        }
        else if (Find(row.RowId) is { } same && (sharedIds ??= new()).WholeOf(row, same) is { } whole)
        {
            sharedIds.Join(whole, row);
        }
        else
        {
            Limits.Check(
                loose.Count + 1,
                2L * Limits.GenesPerGenome,
                "features on a sequence",
                source.Path,
                source.Line
            );
            loose.Add(row);
            if (row.RowId is not null && (row.IsGene || Find(row.RowId) is not { IsGene: true }))
                latest = (row.RowId, byId[row.RowId] = row);
            return true;
        }

        return false;
    }

    /// <summary>
    /// The features at the top, each with all that is below it. GFF3 rows whose common parent is missing make one root.
    /// Call it once, last.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public List<Feature> Roots()
    {
        var roots = new List<Feature>(loose.Count);
        var standIns = new Dictionary<string, GffRow>(StringComparer.Ordinal);
        foreach (var row in loose)
        {
            source.Context.Poll();
            var top = TopOf(row);
            var root = top;
            if (!top.IsGtf && MissingGene(top) is { } missing && !standIns.TryGetValue(missing, out root))
                root = standIns[missing] = top;
            if (root != row)
                root.Absorb(row);
            else if (row.Kind != FeatureKind.Polypeptide)
                roots.Add(row);
            if (root != top && top == row)
                root.AllParts.AddRange(row.AllParts);
        }

        foreach (GffRow root in roots)
        {
            source.Context.Poll();
            Identify(root);
        }

        if (byId.Count <= LargestSpareTable && spareTable is null)
            (spareTable = byId).Clear();
        return roots;
    }

    /// <summary>The roots that only an ID holds together, and that may be several genes.</summary>
    public List<GffRow> Doubtful(List<Feature> roots) =>
        sharedIds?.Doubtful(roots, row => row.DerivesFrom is null && (row.Parent is null || IsGroup(row.Parent))) ?? [];

    private static List<BaseRange> FromFivePrime(List<BaseRange> parts) =>
        [.. parts.OrderBy(part => parts[0].IsReversed == true ? -part.Start : part.Start)];

    /// <summary>Rows for a whole transcript, as opposed to its parts, that have one id and lie apart.</summary>
    private static bool AreCopies(GffRow one, GffRow other) =>
        one.Kind == other.Kind
        && one.Kind is FeatureKind.Transcript or FeatureKind.Rna
        && !one.IsTransSpliced
        && one.PartNumber == 0
        && (one.End < other.Start || other.End < one.Start);

    /// <summary>
    /// Lets the rows below an absorbed one find its gene. Where copies of a gene repeat a transcript's id, they find
    /// the latest.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private void PassIdOn(GffRow row, GffRow gene)
    {
        string? id =
            row.IsGtf ? row.TranscriptId
            : row.Kind == FeatureKind.Cds ? null
            : row.RowId;
        if (id is null)
            return;
        if (!byId.TryGetValue(id, out var owner) || (row.Kind == FeatureKind.Transcript && owner.RowId != id))
            byId[id] = gene;
    }

    /// <summary>A transcript's row may have only its own id, and learn its gene's from the rows that follow.</summary>
    private bool StartsTranscript(GffRow row, out GffRow first)
    {
        string key = row.TranscriptId ?? row.Parent!;
        transcripts ??= new(StringComparer.Ordinal);
        if (transcripts.TryGetValue(key, out first!) && AreCopies(first, row))
        {
            (copies ??= []).Add(first);
            copies.Add(row);
        }
        else if (first is not null && (first.Parent == row.Parent || first.Parent == key || row.Parent == key))
        {
            first.AdoptGeneOf(row);
            return false;
        }

        transcripts[key] = row;
        return true;
    }

    [MethodImpl(Compile.Optimized)]
    private void Identify(GffRow root)
    {
        string? own = MissingGene(root) ?? root.RowId;
        string? id = root.Id is not null || own is null ? null : GeneIds.WithoutPrefix(own);
        string key = own == root.RowId || root.IsGtf ? root.IdKey : "Parent";
        if (root.TakeName(root.RowName == id ? null : root.RowName) && id is not null)
            root.Fallback = (id, key);
        else if (id is not null)
            (root.Id, root.IdentifiedBy) = (id, key);
        root.AddAlias(root.IsGene && root.RowId != root.Id ? root.RowId : MissingGene(root));
        root.IsIsoform = root.IsGtf && !root.IsGene && copies?.Contains(root) != true;

        // Rows come in any order, and only those of a trans-spliced gene mean something by it.
        if (!root.IsTransSpliced && root.PartNumber == 0 && root.Parts is [_, _, ..])
            root.Parts = FromFivePrime(root.Parts);
    }

    /// <summary>The id of the gene or transcript that a row at the top names as its parent.</summary>
    private string? MissingGene(GffRow top) =>
        top.IsGene || top.Parent is null || IsGroup(top.Parent) ? null : top.Parent;

    private bool IsGroup(string id) => groups?.Contains(id) == true;

    /// <summary>Most rows follow their parent, and have the very string of its id.</summary>
    [MethodImpl(Compile.Inline)]
    private GffRow? Find(string? id) =>
        id is null ? null
        : ReferenceEquals(id, latest.Id) ? latest.Row
        : byId.TryGetValue(id, out var row) ? row
        : null;

    private GffRow? ParentOf(GffRow row)
    {
        if (row.IsGene)
            return null;
        var origin = Find(row.DerivesFrom);
        return origin is { IsGene: true } ? origin : Find(row.Parent) ?? origin;
    }

    private GffRow TopOf(GffRow row)
    {
        var top = row;
        for (int depth = 0; ParentOf(top) is { } parent && parent != top; depth++)
        {
            if (depth == DeepestNesting)
                throw new GeneOrderException(
                    ErrorCode.MalformedInput,
                    $"The parents of {Wording.Quote(row.RowId ?? row.Parent ?? row.DerivesFrom!)} lead in a circle.",
                    source.Path,
                    row.Line,
                    row.RowId
                );
            top = parent;
        }

        return top;
    }
}
