using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Genomes;
using NestedIntervals.Search.Hits;

namespace NestedIntervals.Families.Query;

/// <summary>The bases in and around a hit, in which its missing proteins are sought. Places in it count from 1.</summary>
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
            .Select(position => (Position: position, Place: PlaceOf(Table.Starts![position], Table.Ends![position])))
            .Where(gene => gene.Place.Last >= 1 && gene.Place.First <= Bases.Length);

    public GeneTable Table => Genome.Sighting.Order.Table;

    /// <summary>Null if the run has no coordinates, or its bases are not at hand.</summary>
    public static DnaWindow? Around(MatchedGenome genome, SoughtRun run, int[] missing, long margin, GenomeBases bases)
    {
        var chromosome = run.Stretch.Chromosome;
        if (run.Region.BasePairs() is not var (start, end) || bases.LengthOf(chromosome) is not { } length)
            return null;
        long span = (end < start ? end + length : end) - start + 1;
        long before = Math.Min(margin, chromosome.IsCircular ? (length - span) / 2 : start - 1);
        long after = Math.Min(margin, chromosome.IsCircular ? length - span - before : length - end);
        long first = Wrap(start - before, length);
        if (end > length || bases.Cut(chromosome, first, Wrap(end + after, length)) is not { } letters)
            return null;
        return new DnaWindow(genome, chromosome, first, length, letters) { Missing = missing };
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

    /// <summary>Where some bases of the chromosome lie, counted from the window's first.</summary>
    public Residues PlaceOf(long start, long end)
    {
        long length = (end < start ? end + chromosomeLength : end) - start + 1;
        long place = start - first + 1;
        if (Chromosome.IsCircular && place + length <= 1)
            place += chromosomeLength;
        else if (Chromosome.IsCircular && place > Bases.Length)
            place -= chromosomeLength;
        static int Near(long place) => (int)Math.Max(int.MinValue / 2, Math.Min(int.MaxValue / 2, place));
        return new Residues(Near(place), Near(place + length - 1));
    }

    private static long Wrap(long position, long length) => ((position - 1 + length) % length) + 1;
}
