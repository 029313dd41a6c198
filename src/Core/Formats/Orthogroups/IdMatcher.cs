using System.Runtime.CompilerServices;
using static NestedIntervals.Formats.Drafts.GeneIds;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// Finds a genome's genes in one index: by exact ids first, and then by rewritten ones where those leave no doubt.
/// </summary>
/// <param name="index">The table's ids.</param>
/// <param name="ids">All the ids of each gene.</param>
/// <param name="context">Cancellation.</param>
internal sealed class IdMatcher(FamilyIndex index, string[][] ids, WorkContext context)
{
    private readonly Member?[] matches = new Member?[ids.Length];

    /// <summary>The genes that a rewrite found in several families. A bolder one must not settle that.</summary>
    private readonly HashSet<int> doubtful = [];

    /// <summary>The numbers of the members that have matched. Most genomes never need them.</summary>
    private HashSet<int>? taken;
    private int matched;

    /// <summary>
    /// Gives a gene's <see cref="PlaceId"/>, which counts only if none of its own ids is in the table.
    /// </summary>
    public Func<int, string>? PlaceOf { get; init; }

    /// <summary>Whether nothing matched before the boldest rewrite, <see cref="IdRewrite.Piece"/>.</summary>
    public bool HasTriedPieces { get; private set; }

    /// <summary>Whether one side has nothing left, as a rule the table.</summary>
    private bool IsDone => matched == ids.Length || (matched >= index.Count && Taken.Count == index.Count);

    private HashSet<int> Taken => taken ??= [.. matches.OfType<Member>().Select(member => member.Number)];

    /// <summary>The member for each gene. Isoforms in several families take the table's first.</summary>
    public Member?[] Exact()
    {
        Fill(FindExactly);
        if (PlaceOf is not null)
            Fill(gene => index.Find(PlaceOf(gene)) is { } member && !IsTaken(member) ? member : null);
        return matches;
    }

    /// <summary>The same, with rewritten ids for the genes that are left.</summary>
    /// <param name="genomeNames">What the genome is called, which programs put before or after its ids.</param>
    public Member?[] All(string[] genomeNames)
    {
        Exact();
        if (index.Habits.Rewrite is { } habit)
            Apply(habit);
        if (IsDone)
            return matches;

        // Where ids carry their genome's name, the same id under another name is another gene.
        var plain = index.Under(IdRewrite.Punctuation, context);
        Member? UnderName(int gene)
        {
            Member? first = null;
            foreach (string id in ids[gene])
            {
                foreach (string name in genomeNames)
                {
                    first = First(first, First(plain(Unpunctuated($"{name}_{id}"))));
                    first = First(first, First(plain(Unpunctuated($"{id}_{name}"))));
                }
            }

            return first;
        }

        if (Fill(UnderName) > 0)
            return matches;
        foreach (var rewrite in new[] { IdRewrite.Punctuation, IdRewrite.Wrapper, IdRewrite.Isoform })
            Apply(rewrite);
        HasTriedPieces = matched == 0;
        if (HasTriedPieces)
            Apply(IdRewrite.Piece);
        return matches;
    }

    private static Member? First(Member? one, Member? other) => one is null || other?.Line < one.Line ? other : one;

    private static Member? First(Member[] members) =>
        members.Length == 0 ? null : members.Aggregate((Member?)null, First);

    /// <summary>
    /// Without its prefix, gene-2 looks like cds-2, which may be another gene's. So what has matched is not given away
    /// again.
    /// </summary>
    private bool IsTaken(Member member) => Taken.Contains(member.Number);

    [MethodImpl(Compile.Optimized)]
    private Member? FindExactly(int gene)
    {
        Member? first = null;
        foreach (string id in ids[gene])
            first = First(first, index.Find(id));
        return first;
    }

    private void Apply(IdRewrite rewrite)
    {
        if (IsDone)
            return;
        var table = index.Under(rewrite, context);
        var found = new Member?[ids.Length];
        ILookup<string, int>? genesByKey = null;
        int doubts = 0;
        for (int gene = 0; gene < ids.Length; gene++)
        {
            context.Poll();
            if (matches[gene] is not null || doubtful.Contains(gene))
                continue;
            foreach (string id in ids[gene])
            {
                string key = rewrite.OfGenome(id);
                var members = table(key);
                if (First(members) is not { } first || members.Any(IsTaken))
                    continue;
                bool areItsIsoforms =
                    rewrite == IdRewrite.Isoform
                    && members.All(member => member.Id.StartsWith(id, StringComparison.Ordinal));
                if (!areItsIsoforms && members.Any(member => member.Family.Name != first.Family.Name))
                {
                    doubts += doubtful.Add(gene) ? 1 : 0;
                    continue;
                }

                // Two genes may share a key only if they share the id, as copies of one protein do.
                if ((genesByKey ??= GenesUnder(rewrite))[key].All(other => ids[other].Contains(id)))
                    found[gene] = First(found[gene], first);
            }
        }

        if (genesByKey is null)
            return;

        // If many keys stand for genes of several genomes, one that stands for a single gene may be another genome's.
        if (index.Genome is not null || 4 * doubts <= found.Count(member => member is not null))
            Fill(gene => found[gene]);
    }

    private ILookup<string, int> GenesUnder(IdRewrite rewrite) =>
        ids.Map(own => Array.ConvertAll(own, id => rewrite.OfGenome(id)), context)
            .SelectMany((keys, gene) => keys.Select(key => (Key: key, Gene: gene)))
            .ToLookup(pair => pair.Key, pair => pair.Gene, StringComparer.OrdinalIgnoreCase);

    /// <summary>Asks for the genes that have no match, and counts those that get one.</summary>
    [MethodImpl(Compile.Optimized)]
    private int Fill(Func<int, Member?> find)
    {
        int count = 0;
        for (int gene = 0; gene < ids.Length; gene++)
        {
            context.Poll();
            if (matches[gene] is null && (matches[gene] = find(gene)) is { } member)
            {
                taken?.Add(member.Number);
                count++;
            }
        }

        matched += count;
        return count;
    }
}
