using NestedIntervals.Families.Proteins;

namespace NestedIntervals.Query.Matching;

/// <summary>Some bases, read as codons. A codon is known by the place of its first base, from 1.</summary>
internal sealed class CodingStrand(string bases, GeneticCode code)
{
    public bool HasCodonAt(int place) => place >= 1 && place + 2 <= bases.Length;

    /// <summary>The first stop from a codon on, in steps of 3 or -3, or the first place beyond the bases.</summary>
    public int NextStop(int place, int step)
    {
        while (HasCodonAt(place) && code.Read(CodonAt(place)) != '*')
            place += step;
        return place;
    }

    /// <summary>The start codon that is nearest to a place, among those in frame from one codon up to a base.</summary>
    public int? StartNearest(int wanted, int from, int to) =>
        Enumerable
            .Range(0, (to - from + 1) / 3)
            .Select(codon => from + (3 * codon))
            .Where(place => code.IsStart(CodonAt(place)))
            .OrderBy(place => Math.Abs(place - wanted))
            .Cast<int?>()
            .FirstOrDefault();

    private int CodonAt(int place)
    {
        int SetAt(int offset) => Dna.SetOf(bases[place - 1 + offset], isComplemented: false);
        return (SetAt(0) << 8) | (SetAt(1) << 4) | SetAt(2);
    }
}
