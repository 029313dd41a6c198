using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace NestedIntervals.Genomes.Naming;

/// <summary>
/// Finds the few genes that some names may mean, so that only those need their labels worked out. It lets through
/// every gene that <see cref="GeneLookup"/> would match, and some others. O(genes), and most genes cost no hashing.
/// </summary>
internal sealed class GeneSieve
{
    private readonly HashSet<string> names;

    /// <summary>Has a bit for the length of each name, modulo 64.</summary>
    private readonly ulong lengths;

    /// <summary>For each wildcard, a piece that is in all that it matches.</summary>
    private readonly string[] ofWildcards;

    /// <summary>The same for every pattern, since a label that is made from a product has only its words.</summary>
    private readonly string[] ofAll;

    public GeneSieve(NamePattern[] patterns)
    {
        names = new(patterns.Select(pattern => pattern.Plain), StringComparer.OrdinalIgnoreCase);

        // A name with an accent has another length in each of its Unicode forms.
        foreach (string name in names)
            lengths |= NamePattern.IsAscii(name) ? 1UL << name.Length : ulong.MaxValue;
        ofWildcards = [.. patterns.Where(pattern => pattern.HasWildcard).Select(LongestPiece).Distinct()];
        ofAll = [.. patterns.Select(LongestPiece).Distinct()];
    }

    /// <summary>The genes that pass, in their order.</summary>
    public IEnumerable<(GeneTable Table, int Position)> Sift(IReadOnlyList<GeneOrder> genomes, WorkContext context)
    {
        int longest = genomes.Select(genome => genome.GeneCount).DefaultIfEmpty().Max();
        int workers = Workers.CountForGenomes(genomes.Count, longest, context);
        var products = new Dictionary<string, bool>?[workers];
        var passed = new List<int>[genomes.Count];
        Workers.ForEach(genomes.Count, workers, context, (worker, genome, work) =>
            passed[genome] = Sift(genomes[genome].Table, products[worker] ??= new(new SameString()), work)
        );
        return genomes.SelectMany((genome, index) => passed[index].Select(position => (genome.Table, position)));
    }

    /// <summary>The longest run of plain letters and digits outside square brackets. It may be empty.</summary>
    private static string LongestPiece(NamePattern pattern) =>
        Regex.Split(pattern.Plain, @"(?s)\[.*\]|[^A-Za-z0-9]").OrderByDescending(piece => piece.Length).First();

    private static bool HasAny(string text, string[] pieces)
    {
        foreach (string piece in pieces)
        {
            if (text.IndexOf(piece, StringComparison.OrdinalIgnoreCase) >= 0)
                return true;
        }

        return false;
    }

    [MethodImpl(Compile.Optimized)]
    private List<int> Sift(GeneTable genes, Dictionary<string, bool> products, WorkContext context)
    {
        List<int> passed = [];
        for (int position = 0; position < genes.Count; position++)
        {
            context.PollAt(position);

            // A gene is often named by its id or by its symbol, and that string is tried once.
            string name = genes.NameAt(position);
            var (id, symbol) = (genes.Ids?[position], genes.SymbolAt(position));
            if (
                Passes(name)
                || (!ReferenceEquals(id, name) && Passes(id))
                || (!ReferenceEquals(symbol, name) && Passes(symbol))
                || (genes.ProductAt(position) is { } product && PassesAsProduct(product, products))
            )
                passed.Add(position);
        }

        return passed;
    }

    [MethodImpl(Compile.Inline)]
    private bool Passes(string? name) =>
        name is not null
        && (
            (((lengths >> name.Length) & 1) != 0 && names.Contains(NamePattern.Composed(name)))
            || HasAny(name, ofWildcards)
        );

    private bool PassesAsProduct(string product, Dictionary<string, bool> known)
    {
        if (!known.TryGetValue(product, out bool passes))
            known.Add(product, passes = HasAny(product, ofAll));
        return passes;
    }

    /// <summary>Equal products share one string, so their letters need not be hashed.</summary>
    private sealed class SameString : IEqualityComparer<string>
    {
        public bool Equals(string one, string other) => ReferenceEquals(one, other);

        public int GetHashCode(string text) => RuntimeHelpers.GetHashCode(text);
    }
}
