using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>
/// What some DNA holds of one protein: the best alignment, and those that carry it on along the same strand, as the
/// pieces around an inserted element do.
/// </summary>
/// <param name="Place">The bases, from the lowest. Those of a whole gene run from its start codon to its stop.</param>
/// <param name="IsReversed">Whether it lies on the minus strand.</param>
/// <param name="Match">How good it is, and whether it is whole.</param>
/// <param name="Score">The raw score of all its pieces.</param>
internal sealed record GeneTrace(Residues Place, bool IsReversed, QueryMatch Match, int Score)
{
    private const int LongestInsertion = 10_000;

    /// <summary>Alignments run on a little past a break, so pieces may share this many residues.</summary>
    private const int MostSharedResidues = 20;

    /// <summary>An open frame that is shorter than this share of the protein has been cut short.</summary>
    private const double LeastShareOfWhole = 0.8;

    /// <param name="alignments">Those of blastx, between the bases and one protein.</param>
    /// <param name="bases">The DNA.</param>
    /// <param name="proteinLength">The protein's residues.</param>
    /// <param name="code">The genetic code.</param>
    public static GeneTrace Of(
        IEnumerable<LocalAlignment> alignments,
        string bases,
        int proteinLength,
        GeneticCode code
    )
    {
        static bool RunsBackwards(LocalAlignment alignment) => alignment.OnQuery.First > alignment.OnQuery.Last;
        var ranked = alignments.OrderBy(one => (-one.Score, one.OnQuery.First)).ToList();
        bool isReversed = RunsBackwards(ranked[0]);

        // From here on, places count along the gene's own strand.
        int Along(int place) => isReversed ? bases.Length + 1 - place : place;
        var pieces = Chain(
            ranked
                .Where(one => RunsBackwards(one) == isReversed)
                .Select(one => one with { OnQuery = new(Along(one.OnQuery.First), Along(one.OnQuery.Last)) })
        );
        var strand = new CodingStrand(isReversed ? Dna.ReverseComplement(bases) : bases, code);
        var whole = pieces is [var only] ? WholeGene(strand, only, proteinLength) : null;
        var (from, to) = whole ?? new Residues(pieces[0].OnQuery.First, pieces[^1].OnQuery.Last);

        int covered = pieces
            .SelectMany(one => Enumerable.Range(one.OnTarget.First, one.OnTarget.Length))
            .Distinct()
            .Count();
        double identity =
            pieces.Sum(one => (double)one.Identity * one.OnTarget.Length) / pieces.Sum(one => one.OnTarget.Length);
        var evidence = whole is null ? GeneEvidence.Broken : GeneEvidence.Unannotated;
        return new GeneTrace(
            isReversed ? new Residues(Along(to), Along(from)) : new Residues(from, to),
            isReversed,
            QueryMatch.Of(identity, covered, proteinLength) with
            {
                Evidence = evidence,
            },
            pieces.Sum(one => one.Score)
        );
    }

    /// <summary>Takes the alignments best first, and keeps each that lies before or after all those kept.</summary>
    private static List<LocalAlignment> Chain(IEnumerable<LocalAlignment> ranked)
    {
        static bool Precedes(LocalAlignment one, LocalAlignment next) =>
            one.OnTarget.First < next.OnTarget.First
            && one.OnTarget.Last - next.OnTarget.First < MostSharedResidues
            && one.OnQuery.Last - next.OnQuery.First is < 3 * MostSharedResidues and >= -LongestInsertion;
        List<LocalAlignment> pieces = [];
        foreach (var alignment in ranked)
        {
            if (pieces.Count == 0 || Precedes(pieces[^1], alignment))
                pieces.Add(alignment);
            else if (Precedes(alignment, pieces[0]))
                pieces.Insert(0, alignment);
        }

        return pieces;
    }

    /// <summary>
    /// The open frame around an alignment, from the start codon that best fits the protein's. Null if the alignment
    /// changes frame or holds a stop, or if the frame is too short. Where the DNA ends, the gene may go on unseen.
    /// </summary>
    private static Residues? WholeGene(CodingStrand strand, LocalAlignment alignment, int proteinLength)
    {
        var aligned = alignment.OnQuery;
        int stop = strand.NextStop(aligned.First, step: 3);
        if (aligned.Length % 3 != 0 || stop < aligned.Last)
            return null;
        int stopBefore = strand.NextStop(aligned.First, step: -3);
        int expected = aligned.First - (3 * (alignment.OnTarget.First - 1));
        bool startsUnseen = expected < 1 && !strand.HasCodonAt(stopBefore);
        int? start = startsUnseen ? stopBefore + 3 : strand.StartNearest(expected, stopBefore + 3, aligned.Last);
        if (start is not { } first)
            return null;

        bool endsUnseen = !strand.HasCodonAt(stop);
        int unseen =
            (startsUnseen ? first - expected : 0) + (endsUnseen ? 3 * (proteinLength - alignment.OnTarget.Last) : 0);
        var gene = new Residues(first, endsUnseen ? stop - 1 : stop + 2);
        return gene.Length + unseen >= LeastShareOfWhole * 3 * proteinLength ? gene : null;
    }
}
