using System.Text.RegularExpressions;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>A family, with the symbol and product that its table gives it.</summary>
internal sealed record TableFamily(string Name, string? Symbol = null, string? Product = null)
{
    /// <summary>The lengths in bases of its shortest and longest gene, if the table gives them.</summary>
    public (long Least, long Most)? Lengths { get; init; }

    /// <summary>Prokka numbers the copies of a symbol, and Roary the families of one.</summary>
    public static string? WithoutCopyNumber(string? symbol) =>
        symbol?.Contains('_') == true ? Regex.Replace(symbol, "(?<=.)(?:_[0-9]{1,3})+$", "") : symbol;
}

/// <summary>One id in a table of families.</summary>
/// <param name="id">The id.</param>
/// <param name="family">Its family.</param>
/// <param name="line">Its line in the table.</param>
/// <param name="whole">Stands for the gene, if the table lists this id as one of its fragments.</param>
internal sealed class Member(string id, TableFamily family, long line, object? whole = null)
{
    public string Id => id;

    public TableFamily Family => family;

    public long Line => line;

    public object? Whole => whole;

    /// <summary>
    /// The bases that the gene has at least, if the table gives the length of its protein. Otherwise 0.
    /// </summary>
    public long LeastBases { get; init; }
}

/// <summary>
/// The ids of one genome in a table of families, or of all genomes if the table does not tell them apart. Threads may
/// share it once it is filled.
/// </summary>
internal sealed class FamilyIndex(string? genome)
{
    private readonly Dictionary<string, Member> byId = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<IdRewrite, ILookup<string, Member>> rewritten = [];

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

    public int Count => byId.Count;

    /// <summary>Adds an id, and gives the member that has it: another one if the id came before.</summary>
    public Member Add(Member member)
    {
        FirstId ??= member.Id;
        return byId.TryGetValue(member.Id, out var earlier) ? earlier : byId[member.Id] = member;
    }

    public Member? Find(string id) => byId.TryGetValue(id, out var member) ? member : null;

    /// <summary>The members by what a rewrite makes of their ids. It is worked out once, when first needed.</summary>
    public ILookup<string, Member> Under(IdRewrite rewrite, WorkContext context)
    {
        lock (rewritten)
        {
            if (!rewritten.TryGetValue(rewrite, out var lookup))
            {
                rewritten[rewrite] = lookup = byId
                    .Values.ToList()
                    .Map(member => (Member: member, Keys: rewrite.OfTable(member.Id)), context)
                    .SelectMany(entry => entry.Keys, (entry, key) => (entry.Member, Key: key))
                    .ToLookup(entry => entry.Key, entry => entry.Member, StringComparer.OrdinalIgnoreCase);
            }

            return lookup;
        }
    }
}
