using NestedIntervals.Genomes;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Strains.Islands;

/// <summary>
/// The different things that genomes have at one site. Two genomes have the same occupant if their islands there have
/// the same families, and equally many genes without one. A cut island counts only if it cannot be a piece of another,
/// so that broken assemblies do not make a site look varied.
/// </summary>
internal sealed class Occupants
{
    private readonly Dictionary<int, (SiteState State, Content Content)> byGenome = [];

    public Occupants(FoundSite site, FamilySites genes)
    {
        Dictionary<(SiteState, ulong), Content> known = [];
        foreach (var own in site.Islands.GroupBy(one => one.Island.Genome, one => one.Island))
        {
            bool hasSpan = site.Spans[own.Key].Stretch.Length > 0;
            var state = hasSpan || own.Any(island => island.IsWhole) ? SiteState.Occupied : SiteState.Cut;
            var content = new Content(own, genes) { IsCut = state == SiteState.Cut };
            if (known.TryGetValue((state, content.Key), out var same))
                content = same;
            known[(state, content.Key)] = content;
            content.Genomes++;
            byGenome.Add(own.Key, (state, content));
        }

        var holding = known
            .Values.SelectMany(content => content.Families, (content, family) => (family, content))
            .ToLookup(one => one.family, one => one.content);
        var distinct = known
            .Values.Where(content => !content.IsCut || !MayBePiece(content, holding))
            .OrderBy(content => content.IsCut)
            .ThenByDescending(content => (content.Genomes, content.Families.Count))
            .ThenBy(content => content.Key);
        foreach (var content in distinct)
            content.Number = ++Count;
        FamilyCount = holding.Count;
    }

    public int Count { get; }

    /// <summary>The number of different families in all the islands.</summary>
    public int FamilyCount { get; }

    /// <summary>Null for a genome without an island.</summary>
    public SiteState? StateOf(int genome) => byGenome.TryGetValue(genome, out var own) ? own.State : null;

    public int? NumberOf(int genome) => byGenome.TryGetValue(genome, out var own) ? own.Content.Number : null;

    /// <summary>Whatever holds all its families holds the rarest, so only those are compared.</summary>
    private static bool MayBePiece(Content piece, ILookup<int, Content> holding) =>
        piece.Families.Count > 0
        && piece
            .Families.Select(family => holding[family])
            .OrderBy(holders => holders.Count())
            .First()
            .Any(other => other != piece && piece.FitsIn(other));

    private sealed class Content
    {
        private readonly int withoutFamily;

        public Content(IEnumerable<FoundIsland> islands, FamilySites genes)
        {
            var road = genes.Road;
            foreach (var island in islands)
            {
                for (int index = 0; index < island.Stretch.Length; index++)
                {
                    int family = road.FamilyAt(road.Starts[island.Genome] + island.Stretch.Position(index));
                    if (family == road.Genomes.NoFamily)
                        Key += SplitMix64.At(withoutFamily++);
                    else if (Families.Add(family))
                        Key += genes.KeyOf(family);
                }
            }
        }

        public HashSet<int> Families { get; } = [];

        /// <summary>A hash of the families' names, in any order.</summary>
        public ulong Key { get; }

        public bool IsCut { get; init; }

        public int Genomes { get; set; }

        public int? Number { get; set; }

        public bool FitsIn(Content other) =>
            withoutFamily <= other.withoutFamily && Families.IsSubsetOf(other.Families);
    }
}
