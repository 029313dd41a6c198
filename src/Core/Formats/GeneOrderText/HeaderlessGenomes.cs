using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>
/// Finds the genomes in a text without headers. Genomes repeat one another's genes, while the lines and
/// chromosomes of one genome do not; a text that fits neither pattern is refused.
/// </summary>
internal sealed class HeaderlessGenomes(GeneRun run, TextSource source, WorkContext context)
{
    private const int FewestGenesToThin = 20_000;

    /// <summary>The first gene, after any line of counts.</summary>
    private readonly int first = CountsOnFirstLine(run);

    public List<GeneOrder> Split(bool hasSigns, bool isFormatGiven)
    {
        bool isBare = !isFormatGiven && run.HasNames;
        var lines = run.LineEnds.FindAll(end => end > first);
        var ends = lines.Count == 1 ? null : Candidates(lines).FirstOrDefault(AreGenomes);
        if (ends is not null)
        {
            Limits.CheckGenomes(ends.Count, source.Path);
            context.Detail(
                $"There are no headers, and {Wording.Number(ends.Count)} parts of the text share their genes, so each "
                    + "is a genome."
            );
            return Cut(ends, hasSigns);
        }

        if (isBare && run.Ends.Count == 0 && !hasSigns && lines.Count > 1 && lines.Count < run.Count)
            throw Unknown("its lines are neither genomes that share genes nor one genome with signs or terminators");
        if (lines.Count > 1 && lines.Count < run.Count && ShareOfRepeats() > 0.1)
            throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                "There are no headers, and the lines share too many genes to be one genome but too few to be one "
                    + "each. Put a '>name' line before each genome.",
                source.Path,
                1
            );
        return [run.Slice(source.Stem, first, run.Count, hasSigns)];
    }

    /// <summary>
    /// A first line may give the number of genes on the next, with or without the number of lines that follow.
    /// </summary>
    private static int CountsOnFirstLine(GeneRun run)
    {
        if (run.LineEnds is not [(1 or 2) and var counts, var next, ..] || next - counts <= counts)
            return 0;
        string genes = Wording.Digits(next - counts),
            lines = Wording.Digits(run.LineEnds.Count - 1),
            one = run.NameAt(0),
            other = run.NameAt(1);
        return (counts == 1 ? one == genes : (one == genes && other == lines) || (one == lines && other == genes))
            ? counts
            : 0;
    }

    /// <summary>
    /// In 'Human 1 -2 3', the one word before the numbers is the genome's name, if each genome has its own.
    /// </summary>
    private List<GeneOrder> Cut(List<int> ends, bool hasSigns)
    {
        int Start(int part) => part > 0 ? ends[part - 1] : first;
        bool IsLabelled(int part) =>
            ends[part] - Start(part) > 1
            && !run.IsNumberAt(Start(part))
            && Enumerable.Range(Start(part) + 1, ends[part] - Start(part) - 1).All(run.IsNumberAt);
        var labels = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        bool hasLabels =
            run.HasNames
            && Enumerable.Range(0, ends.Count).All(part => IsLabelled(part) && labels.Add(run.NameAt(Start(part))));

        if (
            !hasLabels
            && run.Count - first > 4 * ends.Count
            && StartWithOwnWords([.. Enumerable.Range(0, ends.Count).Select(Start)])
        )
            source.Warn(
                "each genome starts with a word that occurs nowhere else, such as "
                    + $"{Wording.Quote(run.NameAt(first))}. It was read as a gene. If it is the genome's name, put it "
                    + "on a '>name' line."
            );

        List<GeneOrder> genomes = [];
        for (int part = 0; part < ends.Count; part++)
        {
            context.Poll();
            genomes.Add(
                run.Slice(
                    hasLabels ? run.NameAt(Start(part)) : $"{source.Stem} {Wording.Digits(part + 1)}",
                    Start(part) + (hasLabels ? 1 : 0),
                    ends[part],
                    hasSigns
                )
            );
        }

        return genomes;
    }

    private bool StartWithOwnWords(List<int> starts)
    {
        if (starts.Exists(run.IsNumberAt))
            return false;
        var words = new HashSet<string>(starts.Select(run.NameAt), StringComparer.OrdinalIgnoreCase);
        return words.Count == starts.Count
            && Sample(first, run.Count, thins: false).Count(words.Contains) == starts.Count;
    }

    /// <summary>The ways to cut the text: at lines, at the terminators that end a line, or at blank lines.</summary>
    private IEnumerable<List<int>> Candidates(List<int> lines)
    {
        if (lines.Count < run.Count - first)
            yield return lines;
        var terminators = new HashSet<int>(run.Ends.Select(end => end.Position)) { run.Count };
        yield return lines.FindAll(terminators.Contains);
        yield return [.. run.ParagraphEnds.Where(end => end > first && end < run.Count), run.Count];
    }

    /// <summary>
    /// Whether each part shares with the first at least half of the smaller one's genes. Two parts in a row that
    /// have none of those in common are pieces of one genome.
    /// </summary>
    private bool AreGenomes(List<int> ends)
    {
        if (ends.Count < 2)
            return false;
        bool thins = ends[0] - first >= FewestGenesToThin;
        var lastPartWith = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (string gene in Sample(first, ends[0], thins))
            lastPartWith[gene] = 0;
        for (int part = 1; part < ends.Count; part++)
        {
            int shared = 0,
                count = 0;
            bool meetsPrevious = false;
            foreach (string gene in Sample(ends[part - 1], ends[part], thins))
            {
                count++;
                if (!lastPartWith.TryGetValue(gene, out int last))
                    continue;
                shared++;
                meetsPrevious |= last == part - 1;
                lastPartWith[gene] = part;
            }

            if ((!meetsPrevious && (shared > 0 || !thins)) || 2 * shared < Math.Min(count, lastPartWith.Count))
                return false;
        }

        return true;
    }

    /// <summary>
    /// The genes of a part. In a long one, a share that is the same in every part stands for all, which saves hashing
    /// them.
    /// </summary>
    private IEnumerable<string> Sample(int from, int to, bool thins)
    {
        for (int position = from; position < to; position++)
        {
            context.PollAt(position);
            if (!thins || run.IsSampled(position))
                yield return run.NameAt(position);
        }
    }

    private double ShareOfRepeats()
    {
        var sample = Sample(first, run.Count, run.Count >= FewestGenesToThin)
            .Where(gene => gene != Gene.NoFamily)
            .ToList();
        return sample.Count == 0
            ? 0
            : 1 - ((double)sample.Distinct(StringComparer.OrdinalIgnoreCase).Count() / sample.Count);
    }

    private GeneOrderException Unknown(string reason) =>
        new(
            ErrorCode.UnknownFormat,
            $"The format is not recognised. As gene orders without headers, {reason}. A table needs a header that "
                + "names its gene and genome columns; ReadOptions.Format names a format.",
            source.Path,
            1
        );
}
