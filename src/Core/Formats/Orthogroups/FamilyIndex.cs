using System.Runtime.CompilerServices;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The ids of one genome in a table of families, or of all genomes if the table does not tell them apart. Threads may
/// share it once it is filled.
/// </summary>
internal sealed class FamilyIndex(string? genome)
{
    private readonly MemberStore members = new();

    /// <summary>The members whose ids are not <see cref="GeneIds.IsPlain"/>. Most tables have few, or none.</summary>
    private readonly List<int> wrapped = [];

    /// <summary>For each rewrite, the members whose ids it changes by more than punctuation.</summary>
    private readonly Dictionary<IdRewrite, SortedHashes> rewritten = [];

    public string? Genome => genome;

    /// <summary>Whether only a genome of that name may use it, because the name may be no genome's at all.</summary>
    public bool NeedsName { get; init; }

    /// <summary>
    /// Of two columns without a header, the one that is taken for the genes, from 1. All genomes must agree on it.
    /// </summary>
    public int Side { get; init; }

    public IdHabits Habits { get; set; } = IdHabits.None;

    public string? FirstId { get; private set; }

    /// <summary>
    /// The fault of an id in two families. It counts only if a genome uses this column, which may be one of notes.
    /// </summary>
    public GeneOrderException? Conflict { get; set; }

    public int Count => members.Count;

    public IEnumerable<Member> Members => Enumerable.Range(0, Count).Select(number => members[number]);

    /// <summary>Adds an id, and gives the member that has it: another one if the id came before.</summary>
    [MethodImpl(Compile.Optimized)]
    public Member Add(Member member)
    {
        FirstId ??= member.Id;
        uint hash = IdHash.Of(member.Id);
        if (members.Find(member.Id, hash) is { } earlier)
            return earlier;
        if (!GeneIds.IsPlain(member.Id))
            wrapped.Add(Count);
        members.Add(member, hash);
        return member;
    }

    public Member? Find(string id) => members.Find(id, IdHash.Of(id));

    /// <summary>What finds the members whose ids a rewrite turns into a key, in the table's order.</summary>
    public Func<string, Member[]> Under(IdRewrite rewrite, WorkContext context)
    {
        SortedHashes? changed;
        lock (rewritten)
        {
            if (!rewritten.TryGetValue(rewrite, out changed))
                rewritten[rewrite] = changed = ChangedBy(rewrite, context);
        }

        return key =>
        {
            uint hash = IdHash.Of(key);
            List<int>? numbers = null;
            members.Gather(hash, ref numbers);
            for (var (place, end) = changed.Find(hash); place < end; place++)
                (numbers ??= []).Add((int)changed[place]);
            return numbers is null ? [] : Among(numbers, rewrite, key);
        };
    }

    private Member[] Among(List<int> numbers, IdRewrite rewrite, string key)
    {
        numbers.Sort();
        return Array.FindAll(numbers.Map(number => members[number], WorkContext.Silent), member =>
            rewrite.OfTable(member.Id).Contains(key, StringComparer.OrdinalIgnoreCase)
        );
    }

    [MethodImpl(Compile.Optimized)]
    private SortedHashes ChangedBy(IdRewrite rewrite, WorkContext context)
    {
        List<ulong> entries = [];
        var numbers = rewrite.Changes switch
        {
            ChangedIds.None => [],
            ChangedIds.Wrapped => wrapped,
            _ => Enumerable.Range(0, Count),
        };
        foreach (int number in numbers)
        {
            context.Poll();
            string id = members.IdAt(number);
            uint own = IdHash.Of(id);
            foreach (string key in rewrite.OfTable(id))
            {
                if (IdHash.Of(key) is var hash && hash != own)
                    entries.Add(SortedHashes.Entry(hash, (uint)number));
            }
        }

        return new SortedHashes(entries);
    }
}
