using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>The bases in and around a hit, where its missing proteins are sought. Places count from 1.</summary>
internal sealed class DnaWindow
{
    /// <summary>Neighbours overlap a little, so this much of each end of a matched gene is not hidden.</summary>
    private const int EdgeBases = 90;

    private readonly long first;
    private readonly long chromosomeLength;

    private DnaWindow(MatchedGenome genome, Chromosome chromosome, long first, long chromosomeLength, string bases)
    {
        (Genome, Chromosome, Bases) = (genome, chromosome, bases);
        (this.first, this.chromosomeLength) = (first, chromosomeLength);
    }

    public MatchedGenome Genome { get; }

    public Chromosome Chromosome { get; }

    public string Bases { get; }

    /// <summary>The indexes of the query's names that the hit lacks.</summary>
    public int[] Missing { get; private init; } = [];

    /// <summary>The genes of the chromosome that reach into the window, whose places may lie beyond its ends.</summary>
    public IEnumerable<(int Position, Residues Place)> Genes =>
        Enumerable
            .Range(Chromosome.First, Chromosome.GeneCount)
            .Where(Table.HasCoordinatesAt)
            .SelectMany(at => PlacesOf(Table.Starts![at], Table.Ends![at]), (at, place) => (at, place));

    public GeneTable Table => Genome.SoughtGenes.Order.Table;

    /// <summary>Null if the run has no coordinates, or its bases are not at hand.</summary>
    public static DnaWindow? Around(IncompleteRun place, long margin, GenomeBases bases)
    {
        var (genome, run, missing) = place;
        var chromosome = run.Stretch.Chromosome;
        if (run.Region.BasePairs() is not var (start, end) || bases.LengthOf(chromosome) is not { } length)
            return null;
        if (Math.Max(start, end) > length)
            return null;
        var (first, last) = (Math.Max(1, start - margin), Math.Min(length, end + margin));
        if (chromosome.IsCircular && SpanOf(start, end, length) + (2 * margin) <= length)
        {
            (first, last) = (Wrap(start - margin, length), Wrap(end + margin, length));
        }
        else if (chromosome.IsCircular)
        {
            // A whole circle is opened inside a gene that matches, where no missing gene is cut in two.
            first = Wrap(start + EdgeBases, length);
            last = Wrap(first - 1, length);
        }

        return bases.Cut(chromosome, first, last) is { } letters
            ? new DnaWindow(genome, chromosome, first, length, letters) { Missing = missing }
            : null;
    }

    /// <summary>
    /// The bases with N over the genes that match already, which spares aligning those again, or finding a paralog's
    /// protein in them.
    /// </summary>
    public string Masked()
    {
        char[] letters = [.. Bases.Select(letter => letter is 'A' or 'C' or 'G' or 'T' ? letter : 'N')];
        foreach (var (_, place) in Genes.Where(gene => Table.MatchAt(gene.Position) is not null))
        {
            var hidden = new Residues(place.First + EdgeBases, place.Last - EdgeBases).Within(new(1, letters.Length));
            for (int at = hidden.First; at <= hidden.Last; at++)
                letters[at - 1] = 'N';
        }

        return new string(letters);
    }

    /// <summary>The chromosome's base at a place in the window.</summary>
    public long BaseAt(int place) => Wrap(first + place - 1, chromosomeLength);

    /// <summary>Where some bases of the chromosome reach into the window: on a circle, maybe at both ends.</summary>
    public IEnumerable<Residues> PlacesOf(long start, long end)
    {
        long span = SpanOf(start, end, chromosomeLength);
        int mostTurns = Chromosome.IsCircular ? 1 : 0;
        for (int turns = -mostTurns; turns <= mostTurns; turns++)
        {
            long place = start - first + 1 + (turns * chromosomeLength);
            if (place <= Bases.Length && place + span > 1)
                yield return new Residues((int)place, (int)(place + span - 1));
        }
    }

    private static long SpanOf(long start, long end, long length) => (end < start ? end + length : end) - start + 1;

    private static long Wrap(long position, long length) => ((position - 1 + length) % length) + 1;
}
