using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Reports.Margins;

/// <summary>
/// Finds the genomes that the tips of a tree, or the rows of a table, stand for. It tries ever looser spellings, each
/// on what is still unmatched. A spelling counts only if it fits one genome and one label, so nothing is guessed.
/// </summary>
internal sealed class GenomeMatcher
{
    private static readonly Regex Punctuation = new(@"[^\p{L}\p{N}\p{M}+]+");
    private static readonly Regex ProgramEnding = new(@"\.(ref|aln|msh|sig)$", RegexOptions.IgnoreCase);

    /// <summary>From the strictest to the loosest.</summary>
    private static readonly Spelling[] Spellings =
    [
        new(name => name, ReadsFiles: false),
        new(NamePattern.Composed, ReadsFiles: false),
        new(name => NamePattern.Composed(name).Replace(' ', '_'), ReadsFiles: false),
        new(name => NamePattern.Composed(name).Replace(' ', '_'), ReadsFiles: true),
        new(Plain, ReadsFiles: true),
        new(name => Plain(WithoutFolderAndEndings(name)), ReadsFiles: true),
        new(FileStem.Accession, ReadsFiles: true),
    ];

    private readonly Lazy<ILookup<string, string>>[] genomesBySpelling;

    /// <param name="genomes">Their names, which are distinct.</param>
    /// <param name="files">The paths of their files, as far as they are known.</param>
    public GenomeMatcher(IReadOnlyList<string> genomes, IReadOnlyDictionary<string, string> files)
    {
        IEnumerable<string> NamesOf(string genome, Spelling spelling) =>
            spelling.ReadsFiles && files.TryGetValue(genome, out string? path) ? [genome, FileStem.Of(path)] : [genome];

        ILookup<string, string> Index(Spelling spelling) =>
            (
                from genome in genomes
                from key in NamesOf(genome, spelling).Select(spelling.Of).Distinct()
                where !string.IsNullOrEmpty(key)
                select (Key: key, Genome: genome)
            ).ToLookup(entry => entry.Key, entry => entry.Genome);

        Genomes = genomes;
        genomesBySpelling = Array.ConvertAll(Spellings, spelling => new Lazy<ILookup<string, string>>(() =>
            Index(spelling)
        ));
    }

    public IReadOnlyList<string> Genomes { get; }

    /// <summary>For all the genomes that some results were searched in.</summary>
    public static GenomeMatcher For(IEnumerable<Result> groups)
    {
        var roster = new GenomeRoster();
        foreach (var group in groups)
            roster.Add(group);
        return roster.ToMatcher();
    }

    /// <summary>The genome of each label that has one. No two labels have the same.</summary>
    public Dictionary<string, string> Match(IEnumerable<string> labels, WorkContext context)
    {
        Dictionary<string, string> genomeOf = [];
        HashSet<string> taken = [];
        List<string> unmatched = [.. labels.Distinct()];
        for (int level = 0; level < Spellings.Length && taken.Count < Genomes.Count; level++)
        {
            context.Poll();
            var (spelling, index) = (Spellings[level], genomesBySpelling[level].Value);
            var claims =
                from label in unmatched
                let fitting = index[spelling.Of(label) ?? ""]
                where fitting.Count() == 1 && !taken.Contains(fitting.First())
                group label by fitting.First();
            foreach (var claim in claims.Where(claim => claim.Count() == 1).ToList())
            {
                genomeOf.Add(claim.First(), claim.Key);
                taken.Add(claim.Key);
            }

            unmatched.RemoveAll(genomeOf.ContainsKey);
        }

        return genomeOf;
    }

    /// <summary>Programs that build trees turn all punctuation into underscores.</summary>
    private static string Plain(string name) =>
        Punctuation.Replace(NamePattern.Composed(name), "_").Trim('_').ToUpperInvariant();

    /// <summary>'A' for assemblies/A.fna. In a name such as A/Hong Kong/1 the slashes are no folders.</summary>
    private static string WithoutFolderAndEndings(string name)
    {
        string bare = FileStem.Bare(ProgramEnding.Replace(name, ""));
        return bare == name ? name : bare.Substring(bare.LastIndexOfAny(['/', '\\']) + 1);
    }

    /// <param name="Of">Gives a name's key, or null if it has none.</param>
    /// <param name="ReadsFiles">Whether the name of a genome's file counts beside its own.</param>
    private sealed record Spelling(Func<string, string?> Of, bool ReadsFiles);
}
