using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>The genes that -ExcludeGene leaves out, by name or wildcard.</summary>
internal static class GeneExclusion
{
    /// <summary>
    /// A test for names, or null without patterns. A pattern that matches no gene gets a warning, since it is likely a
    /// slip.
    /// </summary>
    public static Func<string, bool>? Of(string[] patterns, IEnumerable<GeneOrder> genomes, WorkContext context)
    {
        if (patterns.Length == 0)
            return null;
        var names = new HashSet<string>(
            genomes.SelectMany(genome => Enumerable.Range(0, genome.GeneCount).Select(genome.Table.NameAt)),
            StringComparer.OrdinalIgnoreCase
        );
        var excluded = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string pattern in patterns)
        {
            context.Poll();
            var matching = names.Where(NameFilter.Matcher(pattern)).ToList();
            if (matching.Count == 0)
                context.Warn(
                    $"-ExcludeGene {Wording.Quote(pattern)} matches no gene. The names are {Wording.Examples(names, 8)}."
                );
            excluded.UnionWith(matching);
        }

        return excluded.Contains;
    }
}
