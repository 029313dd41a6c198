using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.PowerShell.Input;

/// <summary>The families that -ExcludeGene leaves out.</summary>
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
        var lookup = GeneLookup.For(patterns, [.. genomes], context);
        var excluded = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string pattern in patterns)
        {
            var families = lookup.FamiliesOf(pattern);
            string subject = $"-ExcludeGene {Wording.Quote(pattern)}";
            if (pattern == Gene.NoFamily)
                excluded.Add(Gene.NoFamily);
            else if (families.Count == 0)
                context.Warn($"{subject} matches no gene to leave out. {lookup.DescribeMiss(pattern)}");
            else
                context.Detail($"{subject} leaves out {Wording.Examples(families, 20)}.");
            excluded.UnionWith(families);
        }

        return excluded.Contains;
    }
}
