using System.Text;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Known;

/// <summary>Families that have their names already, read from FASTA files of their proteins.</summary>
internal sealed class KnownFamilies
{
    private readonly Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private readonly DistinctNames taken = DistinctNames.OfWords();
    private readonly List<string[]> neighbourNames = [];
    private readonly HashSet<(int Family, ulong Letters)> seen = [];

    /// <summary>A family of one name is the same in all the files.</summary>
    public KnownFamilies(IEnumerable<string> paths, WorkContext context)
    {
        foreach (var file in paths.Distinct().Select(path => new FastaFile(new InputFile(path))))
        {
            if (file.HasBases(context))
                throw Refused(
                    ErrorCode.NoProteins,
                    "It holds bases, and known families need proteins.",
                    file.File.Path
                );
            if (file.File.Read(context, source => Read(source, context)) == 0)
                throw Refused(ErrorCode.NoProteins, "There are no proteins in it.", file.File.Path);
        }

        int NumberOf(string name) => numbers.TryGetValue(name, out int number) ? number : -1;
        Neighbours = [.. neighbourNames.Select(names => names.Select(NumberOf).Where(number => number >= 0).ToArray())];
    }

    /// <summary>Each family's name. Of two that differ only in case, the later has a number added.</summary>
    public List<string> Names { get; } = [];

    /// <summary>For each family, those that lie near it in the genomes that it came from.</summary>
    public int[][] Neighbours { get; }

    /// <summary>The proteins, in ASCII.</summary>
    public List<byte[]> Letters { get; } = [];

    /// <summary>The family of each protein.</summary>
    public List<int> FamilyOf { get; } = [];

    /// <summary>The rule that made the families. Null for another program's file.</summary>
    public FamilyRule? Rule { get; private set; }

    /// <summary>The families' own rule, with any limits that the user gives in place of its own.</summary>
    public FamilyRule RuleWith(FamilyRule given) =>
        given.IsOfOrthologs && Rule is { IsOfOrthologs: false }
            ? throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "The known families hold paralogs together, since they were found without FamilyOptions.Orthologs. "
                    + "Leave it out here too, or find them again with it."
            )
            : new(
                given.IsOfOrthologs || Rule is { IsOfOrthologs: true },
                given.Identity ?? Rule?.Identity,
                given.Coverage ?? Rule?.Coverage
            );

    private static GeneOrderException Refused(ErrorCode code, string cause, string? path) => new(code, cause, path);

    private int Read(TextSource source, WorkContext context)
    {
        int count = 0;
        foreach (var (_, text, protein) in Fasta.ReadProteins(source))
        {
            context.PollAt(count++);
            if (KnownHeader.Parse(text) is not { } header)
                throw Refused(
                    ErrorCode.MalformedInput,
                    $"This version does not know the rule in {Wording.Quote(text)}.",
                    source.Path
                );
            if (header.Family is "" or Gene.NoFamily)
                throw Refused(
                    ErrorCode.MalformedInput,
                    $"Protein {Wording.Number(count)} has no name after its '>'.",
                    source.Path
                );
            if (header.Rule is not null && (Rule ??= header.Rule) != header.Rule)
                throw Refused(
                    ErrorCode.AmbiguousInput,
                    $"The known families were made by two rules, '{Rule}' and '{header.Rule}'. Use only "
                        + "families that were made by the same rule.",
                    source.Path
                );
            Add(header, Encoding.ASCII.GetBytes(protein));
        }

        return count;
    }

    private void Add(KnownHeader header, byte[] letters)
    {
        if (!numbers.TryGetValue(header.Family, out int family))
        {
            family = numbers[header.Family] = Names.Count;
            Names.Add(taken.Claim(header.Family));
            neighbourNames.Add(header.Neighbours);
        }

        if (!seen.Add((family, SameLetters.Hash(letters))))
            return;
        Letters.Add(letters);
        FamilyOf.Add(family);
    }
}
